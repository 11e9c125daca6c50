package hullfront.runs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hullfront.testing.ShellLine;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class MainTest {
  private static CommandLine parser() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return Syntax.parser(Main.allCommands(), nowhere, nowhere);
  }

  static Stream<String> commands() {
    return parser().getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpGivesExamplesThatParse(String command) {
    String help = Cli.run(command, "--help").assertDone().out();
    List<String> examples =
        help.substring(help.indexOf("Example:"))
            .lines()
            .filter(line -> line.contains("hullfront " + command))
            .toList();

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String line = example.replaceAll(".*?hullfront |\\)$", "");
      assertThat(parser().parseArgs(ShellLine.of(line).words().toArray(String[]::new)).unmatched())
          .isEmpty();
    }
    assertThat(Cli.run("help", command).out()).isEqualTo(help);
    assertThat(Cli.run().assertDone().out()).contains("  " + command + " ");
    assertThat(Cli.run("completion").out()).contains("_hullfront_" + command);
  }

  @Test
  void tellsItsVersion() {
    assertThat(Cli.run("--version").assertDone().out()).matches("Hullfront \\S+ on Java \\d+\\R");
  }

  @Test
  void suggestsTheCommandOrOptionThatWasMeant() {
    Cli.run("hydrostatic").assertRefused("Did you mean hydrostatics?");
    Cli.run("completion", "--debgu").assertRefused("Did you mean --debug?");
    Cli.run("completion", "my", "hull").assertRefused("'my' was not expected", "quotes");
  }

  @Test
  void respellsNamesButNeverValues() {
    assertThat(Syntax.respell("Maneuver", "Draft.yaml", "--DRAFT=Draft", "--", "--draft"))
        .containsExactly("manoeuvre", "Draft.yaml", "--draught=Draft", "--", "--draft");
  }

  @Test
  void ourOwnFaultExitsWithOneAndShowsATraceOnlyOnRequest() {
    Throwable fault = new ExecutionException(new IllegalStateException("oops"));
    StringWriter quiet = new StringWriter();
    StringWriter debug = new StringWriter();

    assertThat(Failures.report(fault, false, new PrintWriter(quiet))).isEqualTo(1);
    assertThat(Failures.report(fault, true, new PrintWriter(debug))).isEqualTo(1);

    assertThat(quiet.toString()).contains("oops", "--debug").doesNotContain("\tat ");
    assertThat(debug.toString()).contains("\tat ");
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();

    assertThat(Main.run(closed, new PrintWriter(Writer.nullWriter()), "--version")).isEqualTo(1);
  }

  @Test
  void aWindowsConsoleGetsPlainSignsForThoseItLacks() throws IOException {
    StringWriter shown = new StringWriter();

    Streams.plainWhereNeeded(shown, Charset.forName("windows-1252")).write("m³ m⁴ ≥ São");

    assertThat(shown).hasToString("m³ m4 >= São");
  }
}
