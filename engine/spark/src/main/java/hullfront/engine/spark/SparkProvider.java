package hullfront.engine.spark;

import hullfront.engine.cluster.Cluster;
import hullfront.engine.cluster.ClusterException;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Connects to Spark. Its settings are defaults: {@code -Dspark.*} options and {@code spark-submit}
 * override them. Public only for {@link java.util.ServiceLoader}.
 */
public final class SparkProvider implements Cluster.Provider {
  private static final Pattern LOCAL = Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})\\])?");
  private static final Pattern HOST_AND_PORT = Pattern.compile("(.+):(\\d{1,5})");
  private static final int CONNECT_TIMEOUT_MS = 5000;

  @Override
  public Cluster open(String url) {
    // spark-submit sends the jars, and brings the classes for YARN and Kubernetes.
    boolean submitted = System.getProperty("spark.submit.deployMode") != null;
    boolean local = LOCAL.matcher(url).matches();
    boolean standalone = url.startsWith("spark://");
    if (!local && !standalone && !submitted) {
      throw refusal(url, "write local[*], local[N] or spark://HOST:PORT.", null);
    }
    boolean loopback = local || (standalone && reachMaster(url).isLoopbackAddress());
    SparkConf conf = new SparkConf().setMaster(url);
    if (loopback) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    if (!local && !submitted) {
      conf.setIfMissing("spark.jars", String.join(",", ownJars()));
    }
    conf.setIfMissing("spark.app.name", "Hullfront")
        .setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // A task or a result can be a whole run folder.
        .setIfMissing("spark.rpc.message.maxSize", "1024")
        .setIfMissing("spark.driver.maxResultSize", "0")
        .setIfMissing("spark.locality.wait", "0");
    long patience = conf.getTimeAsSeconds("spark.hullfront.workerTimeout", "120s");
    JavaSparkContext context;
    try {
      context = new JavaSparkContext(conf);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw refusal(url, "Spark did not start: " + e.getMessage(), e);
    }
    SparkCluster cluster = new SparkCluster(context, patience);
    if (!cluster.awaitWorkers()) {
      cluster.close();
      throw refusal(
          url,
          "no worker joined within "
              + patience
              + " s. Check that workers are running, have free cores and memory, run Spark "
              + context.version()
              + " and can reach this machine.",
          null);
    }
    return cluster;
  }

  /** Spark itself would try a wrong address for a minute and then not say what was wrong. */
  private static InetAddress reachMaster(String url) {
    IOException failure = null;
    for (String master : url.substring("spark://".length()).split(",", -1)) {
      Matcher parts = HOST_AND_PORT.matcher(master);
      if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xffff) {
        throw refusal(url, "write spark://HOST:PORT. A master's usual port is 7077.", null);
      }
      try (Socket socket = new Socket()) {
        int port = Integer.parseInt(parts.group(2));
        socket.connect(new InetSocketAddress(parts.group(1), port), CONNECT_TIMEOUT_MS);
        return socket.getInetAddress();
      } catch (IOException e) {
        failure = e;
      }
    }
    throw refusal(url, "no Spark master answers there. Start it, or check the address.", failure);
  }

  /** The jars on the class path other than Spark's, which the workers have. */
  private static List<String> ownJars() {
    List<Path> jars =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath())
            .filter(Files::isRegularFile)
            .toList();
    List<Path> sparkFolders =
        jars.stream()
            .filter(jar -> String.valueOf(jar.getFileName()).startsWith("spark-core"))
            .map(jar -> jar.resolveSibling(""))
            .toList();
    return jars.stream()
        .filter(jar -> !sparkFolders.contains(jar.resolveSibling("")))
        .map(jar -> jar.toUri().toString().replace(",", "%2C"))
        .toList();
  }

  private static ClusterException refusal(String url, String problem, @Nullable Throwable cause) {
    return new ClusterException("--spark " + url + ": " + problem, true, cause);
  }
}
