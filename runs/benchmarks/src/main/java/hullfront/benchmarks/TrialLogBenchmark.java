package hullfront.benchmarks;

import hullfront.runs.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** {@code trial turning} on a noisy log of a million lines, once in each fresh JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 3, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class TrialLogBenchmark {
  private static final double RADIUS = 400;
  private static final double SPEED = 6;
  private static final double METRES_A_MINUTE_OF_ARC = 1852;

  @Param({"nmea", "csv"})
  public String format = "nmea";

  @Param("1000000")
  public int lines;

  private final Random random = new Random(1);
  private Path file = Path.of("");

  @Setup
  public void writeLog() throws IOException {
    file = Files.createTempFile("trial", "." + format);
    boolean nmea = format.equals("nmea");
    int samples = nmea ? lines / 4 : lines;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(nmea ? "" : "time_s,x_m,y_m,heading_deg,yaw_rate_deg_s,rudder_deg,speed_kn\n");
      for (int i = 0; i < samples; i++) {
        out.write(sample(i / 100.0, 0.7 * samples / 100, nmea));
      }
    }
  }

  @TearDown
  public void deleteLog() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public String reduceTurningCircle() {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    if (Main.run(out, out, "trial", "turning", file.toString(), "--lpp", "200") != 0) {
      throw new IllegalStateException(text.toString());
    }
    return text.toString();
  }

  private String sample(double time, double order, boolean nmea) {
    double turned = Math.max(0, time - order) * SPEED / RADIUS;
    double north =
        Math.min(time, order) * SPEED + RADIUS * Math.sin(turned) + random.nextGaussian();
    double east = RADIUS * (1 - Math.cos(turned)) + random.nextGaussian();
    double heading = round((360 + Math.toDegrees(turned) + 0.1 * random.nextGaussian()) % 360, 100);
    double rate = round(time < order ? 0 : Math.toDegrees(SPEED / RADIUS), 1000);
    double rudder =
        round(Math.min(35, Math.max(0, 2.3 * (time - order))) + 0.1 * random.nextGaussian(), 10);
    if (!nmea) {
      return time
          + ","
          + round(north, 100)
          + ","
          + round(east, 100)
          + ","
          + heading
          + ","
          + rate
          + ","
          + rudder
          + ",11.7\n";
    }
    double clock =
        100_000 + Math.floor(time / 3600) * 10_000 + Math.floor(time / 60) % 60 * 100 + time % 60;
    return sentence(
            "GPGGA,"
                + round(clock, 100)
                + ","
                + arc(north)
                + ",N,"
                + arc(east)
                + ",E,1,09,0.9,12.0,M,0.0,M,,")
        + sentence("HEHDT," + heading + ",T")
        + sentence("TIROT," + round(60 * rate, 10) + ",A")
        + sentence("AGRSA," + rudder + ",A,,V");
  }

  /** Returns ddmm.mmmmm for a distance from the first degree. */
  private static double arc(double metres) {
    double minutes = 61 + metres / METRES_A_MINUTE_OF_ARC;
    return round(Math.floor(minutes / 60) * 100 + minutes % 60, 100_000);
  }

  private static String sentence(String body) {
    int sum = body.chars().reduce(0, (a, b) -> a ^ b);
    return "$"
        + body
        + "*"
        + Character.forDigit(sum >> 4, 16)
        + Character.forDigit(sum & 15, 16)
        + "\n";
  }

  private static double round(double value, double steps) {
    return Math.rint(value * steps) / steps;
  }
}
