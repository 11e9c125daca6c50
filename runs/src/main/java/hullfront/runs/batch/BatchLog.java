package hullfront.runs.batch;

import hullfront.runs.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** The batch's diary, which every sitting adds to. For any thread. */
final class BatchLog {
  static final String FILE = "batch.log";

  private final Path file;
  private volatile boolean incomplete;

  BatchLog(Path folder) {
    file = folder.resolve(FILE);
  }

  /** A line that cannot be written is dropped, since the runs matter more than their diary. */
  synchronized void add(String line) {
    String time =
        OffsetDateTime.now(ZoneId.systemDefault())
            .truncatedTo(ChronoUnit.SECONDS)
            .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    String text = time + "  " + Console.harmless(line).replace("\n", "\n    ") + "\n";
    try {
      Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      incomplete = true;
    }
  }

  boolean isIncomplete() {
    return incomplete;
  }
}
