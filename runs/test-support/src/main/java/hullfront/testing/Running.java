package hullfront.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process that a test started. Closing it kills it and its children. */
public final class Running implements AutoCloseable {
  /** Only turns a hang into a failure; no test depends on it to pass. */
  private static final Duration PATIENCE = Duration.ofMinutes(8);

  private static final Duration POLL = Duration.ofMillis(20);

  private final String command;
  private final Path out;
  private final Path err;
  private final Process process;

  public Running(ProcessBuilder builder) {
    command = String.join(" ", builder.command());
    try {
      out = Files.createTempFile("hullfront", ".out");
      err = Files.createTempFile("hullfront", ".err");
      process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a process to its end. */
  public static Finished finish(ProcessBuilder builder) {
    try (Running running = new Running(builder)) {
      return running.finish();
    }
  }

  public Finished finish() {
    await(() -> !process.isAlive());
    return new Finished(command, process.exitValue(), read(out), read(err));
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** Returns standard output and error so far. */
  public String printed() {
    return read(out) + read(err);
  }

  /** Waits for the condition, and fails if the process ends without it. */
  public void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    for (boolean alive = true; !condition.getAsBoolean(); alive = process.isAlive()) {
      assertTrue(alive, () -> command + " ended early:\n" + printed());
      assertTrue(
          System.nanoTime() - start < PATIENCE.toNanos(), () -> command + " hangs:\n" + printed());
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  /** Kills the process and its children without warning. */
  public void kill() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    kill();
    out.toFile().deleteOnExit();
    err.toFile().deleteOnExit();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
