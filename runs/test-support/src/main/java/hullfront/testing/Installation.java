package hullfront.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The distribution's zip, unpacked as a user would. For tests that run after it is packaged. */
public record Installation(Path home) {
  public static final boolean WINDOWS = File.separatorChar == '\\';

  public static Installation unpack(Path home) throws IOException {
    List<Path> zips = list(Prerequisites.checkout().resolve("runs/target"), "hullfront-.*\\.zip");
    assertEquals(1, zips.size(), "Zips in runs/target; mvn clean verify leaves one");
    try (FileSystem zip = FileSystems.newFileSystem(zips.get(0))) {
      copy(list(zip.getPath("/"), ".*").get(0), home, file -> true);
    }
    return new Installation(home);
  }

  /** Copies the wanted files under a folder. */
  public static void copy(Path from, Path to, Predicate<Path> wanted) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).filter(wanted).toList()) {
        Path target = to.resolve(from.relativize(file).toString());
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }

  /** Returns a folder's entries whose names match, in order. */
  public static List<Path> list(Path folder, String regex) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(p -> String.valueOf(p.getFileName()).matches(regex)).sorted().toList();
    }
  }

  /** Returns a command for a launcher, named without .cmd, on the Java of this test. */
  public static ProcessBuilder launch(Path launcher, Path folder, List<?> args) {
    List<String> words =
        new ArrayList<>(WINDOWS ? List.of(launcher + ".cmd") : List.of("sh", launcher.toString()));
    args.forEach(arg -> words.add(String.valueOf(arg)));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }

  /** Returns {@code bin/hullfront} with arguments, to be run in a folder. */
  public ProcessBuilder command(Path folder, Object... args) {
    return launch(home.resolve("bin/hullfront"), folder, List.of(args));
  }

  public Finished run(Path folder, Object... args) {
    return Running.finish(command(folder, args));
  }
}
