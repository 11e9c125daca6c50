package hullfront.benchmarks;

import hullfront.runs.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times whole runs of {@code sen-yang}, which costs under a microsecond a design, so that what is
 * left is search and storage; then a resume, which replays them. Give it a heap of 1 GB. Arguments:
 * the algorithms, by default {@code auto}.
 */
public final class SearchOverhead {
  private static final String STUDY = "runs/studies/sen-yang.yaml";

  private SearchOverhead() {}

  public static void main(String[] args) throws IOException {
    System.out.println("algorithm  evaluations  run us/evaluation (CPU)  resume s (CPU)");
    for (String algorithm : args.length == 0 ? List.of("auto") : List.of(args)) {
      // The first is for the JIT, whose work would otherwise flatter the longer run.
      for (int evaluations : new int[] {100_000, 100_000, 1_000_000}) {
        measure(algorithm, evaluations);
      }
    }
  }

  private static void measure(String algorithm, int evaluations) throws IOException {
    Path folder = Files.createTempDirectory("hullfront-overhead");
    try {
      double[] run =
          seconds(
              "run",
              STUDY,
              "--out=" + folder,
              "--algorithm=" + algorithm,
              "--evaluations=" + evaluations);
      double[] resume = seconds("resume", folder.toString(), "--evaluations=" + (evaluations + 1));
      System.out.printf(
          Locale.ROOT,
          "%-10s %11d  %16.1f (%.1f)  %7.1f (%.1f)%n",
          algorithm,
          evaluations,
          1e6 * run[0] / evaluations,
          1e6 * run[1] / evaluations,
          resume[0],
          resume[1]);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Returns a command's time on the clock, and the processor time of all its threads. */
  private static double[] seconds(String... command) {
    var system =
        (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    StringWriter printed = new StringWriter();
    long cpu = system.getProcessCpuTime();
    long start = System.nanoTime();
    if (Main.run(new PrintWriter(printed), new PrintWriter(printed), command) != 0) {
      throw new IllegalStateException(Arrays.toString(command) + " failed: " + printed);
    }
    return new double[] {
      (System.nanoTime() - start) / 1e9, (system.getProcessCpuTime() - cpu) / 1e9
    };
  }
}
