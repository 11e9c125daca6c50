<?xml version="1.0" encoding="UTF-8"?>
<!-- The folder that gives a distribution Spark. With its jars/ it also serves as a SPARK_HOME. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>spark</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <files>
    <file>
      <source>src/main/distribution/java.options</source>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
    </file>
  </files>

  <dependencySets>
    <dependencySet>
      <outputDirectory>jars</outputDirectory>
      <scope>runtime</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>hullfront:*</exclude>
        <exclude>org.moeaframework:*</exclude>
        <exclude>io.jenetics:*</exclude>
        <exclude>net.objecthunter:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
