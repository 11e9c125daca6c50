package hullfront.runs.console;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * A progress bar with the time left. In a terminal it redraws one line; in a log it adds a plain
 * line now and then. It may be updated from any thread, as often as wished.
 */
public final class Progress implements AutoCloseable {
  private static final double REDRAW_SECONDS = 0.1;
  private static final double FIRST_LOG_SECONDS = 2;
  private static final double LONGEST_LOG_SECONDS = 60;
  private static final int BAR = 20;

  /** A line that wraps cannot be redrawn. */
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final String things;
  private final long total;
  private final boolean terminal;
  private final LongSupplier nanos;
  private final long start;
  private long inherited;
  private long done;
  private String detail = "";
  private double nextShow;
  private int drawn;
  private boolean closed;

  Progress(PrintWriter err, String things, long total, boolean terminal, LongSupplier nanos) {
    this.err = err;
    this.things = things;
    this.total = total;
    this.terminal = terminal;
    this.nanos = nanos;
    start = nanos.getAsLong();
    nextShow = terminal ? 0 : FIRST_LOG_SECONDS;
  }

  /** Counts work that was done before this process started, so that it does not seem quick. */
  public synchronized void skip(long already) {
    inherited += already;
    done = Math.max(done, inherited);
  }

  /**
   * Reports how many are done in all.
   *
   * @param detail a few words, such as "front 112"; may be empty
   */
  public synchronized void update(long done, String detail) {
    this.done = done;
    this.detail = detail;
    double now = seconds();
    if (now >= nextShow && !closed) {
      double pause = Math.min(LONGEST_LOG_SECONDS, Math.max(FIRST_LOG_SECONDS, now / 2));
      nextShow = now + (terminal ? REDRAW_SECONDS : pause);
      show(false);
    }
  }

  /** Prints a line that stays, above the bar. */
  public synchronized void say(String line) {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      drawn = 0;
      nextShow = 0;
    }
    err.print(Console.harmless(line) + "\n");
    err.flush();
  }

  /** Shows the last state and the time taken, and ends the line. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      show(true);
    }
  }

  /** Returns a duration for people: 8 s, 3 min 05 s, 7 h 20 min. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
  }

  private void show(boolean last) {
    StringBuilder line = new StringBuilder();
    if (total > 0) {
      double share = Math.max(0, Math.min(1, (double) done / total));
      int filled = (int) (share * BAR);
      line.append(terminal ? "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " : "");
      line.append((int) (share * 100)).append("% ").append(done).append('/').append(total);
    } else {
      line.append(done);
    }
    line.append(' ').append(things);
    if (last) {
      line.append(" in ").append(duration(seconds()));
    } else if (total > done && hasSettled()) {
      double left = seconds() * (total - done) / (done - inherited);
      line.append(", ").append(duration(left)).append(" left");
    }
    String text = Console.harmless(detail.isEmpty() ? line.toString() : line + ", " + detail);
    if (terminal) {
      text = text.substring(0, Math.min(text.length(), WIDTH));
      err.print("\r" + text + " ".repeat(Math.max(0, drawn - text.length())) + (last ? "\n" : ""));
      drawn = last ? 0 : text.length();
    } else {
      err.print(text + "\n");
    }
    err.flush();
  }

  /** The first few items also pay for starting up, and would foretell hours for a short job. */
  private boolean hasSettled() {
    long own = done - inherited;
    return own > 0 && seconds() > 1 && (own >= (total - inherited) / 50 || seconds() > 20);
  }

  private double seconds() {
    return (nanos.getAsLong() - start) / 1e9;
  }
}
