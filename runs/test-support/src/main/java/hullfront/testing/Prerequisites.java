package hullfront.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a test needs beyond a JDK. Where it is missing the test is skipped, or fails under CI. */
public final class Prerequisites {
  private Prerequisites() {}

  /** Skips the test with the reason unless the thing is present; fails it when {@code CI=true}. */
  public static void require(boolean present, String reason) {
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(present, reason);
    }
    assumeTrue(present, reason);
  }

  /** Requires a program on the PATH. */
  public static void program(String name) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
    require(
        Arrays.stream(folders)
            .flatMap(dir -> Stream.of("", ".exe", ".cmd").map(end -> new File(dir, name + end)))
            .anyMatch(File::canExecute),
        "Needs " + name + " on the PATH");
  }

  /** Returns the top folder of the checkout. */
  public static Path checkout() {
    for (Path dir = Path.of("").toAbsolutePath(); dir != null; dir = dir.getParent()) {
      if (Files.isDirectory(dir.resolve("results-viewer"))) {
        return dir;
      }
    }
    throw new IllegalStateException("Tests must run inside the checkout");
  }

  /** Returns a file under {@code ../shared/reference}, such as {@code hulls/dtmb5415.stl}. */
  public static Path reference(String name) {
    Path file = checkout().resolveSibling("shared").resolve("reference").resolve(name);
    require(Files.exists(file), "Needs the reference data at ../shared/reference/" + name);
    return file;
  }

  /** Returns the rows of a reference CSV file by column name, less its comment lines. */
  public static List<Map<String, String>> referenceRows(String name) {
    List<String> lines;
    try {
      lines = Files.readAllLines(reference(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    lines = lines.stream().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    String[] header = lines.get(0).split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", header.length);
      Map<String, String> row = new LinkedHashMap<>();
      for (int i = 0; i < header.length; i++) {
        row.put(header[i], i < cells.length ? cells[i] : "");
      }
      rows.add(row);
    }
    return rows;
  }
}
