package hullfront.runs.cli;

import hullfront.runs.afloat.HydrostaticsCommand;
import hullfront.runs.afloat.StabilityCommand;
import hullfront.runs.batch.BatchCommand;
import hullfront.runs.compare.CompareCommand;
import hullfront.runs.console.Exit;
import hullfront.runs.design.EvaluateCommand;
import hullfront.runs.export.ExportCommand;
import hullfront.runs.incline.InclineCommand;
import hullfront.runs.resistance.ResistanceCommand;
import hullfront.runs.resistance.WavesCommand;
import hullfront.runs.search.ResumeCommand;
import hullfront.runs.search.RunCommand;
import hullfront.runs.size.SizeCommand;
import hullfront.runs.study.ListCommand;
import hullfront.runs.study.NewCommand;
import hullfront.runs.study.SchemaCommand;
import hullfront.runs.text.BadInput;
import hullfront.runs.text.Names;
import hullfront.runs.trial.ManoeuvreCommand;
import hullfront.runs.trial.TrialCommand;
import hullfront.runs.view.ViewCommand;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The {@code hullfront} command. See {@link hullfront.runs.console} for how to write one. */
public final class Main {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          "run",
          "resume",
          "batch",
          "compare",
          "view",
          "evaluate",
          "export",
          "list",
          "new",
          "schema",
          "hydrostatics",
          "stability",
          "resistance",
          "waves",
          "size",
          "incline",
          "trial",
          "manoeuvre",
          "completion");

  private Main() {}

  /** A switch, so that only the chosen command's classes are loaded. */
  private static @Nullable Class<?> command(String name) {
    return switch (name) {
      // Searching
      case "run" -> RunCommand.class;
      case "resume" -> ResumeCommand.class;
      case "batch" -> BatchCommand.class;
      case "list" -> ListCommand.class;
      case "new" -> NewCommand.class;
      case "schema" -> SchemaCommand.class;
      case "evaluate" -> EvaluateCommand.class;

      // Comparing fronts
      case "compare" -> CompareCommand.class;

      // Viewing results
      case "view" -> ViewCommand.class;

      // One hull afloat, and its files
      case "hydrostatics" -> HydrostaticsCommand.class;
      case "stability" -> StabilityCommand.class;
      case "export" -> ExportCommand.class;

      // One hull under way
      case "resistance" -> ResistanceCommand.class;
      case "waves" -> WavesCommand.class;

      // Sizing a ship
      case "size" -> SizeCommand.class;

      // Tests and trials
      case "incline" -> InclineCommand.class;
      case "trial" -> TrialCommand.class;
      case "manoeuvre" -> ManoeuvreCommand.class;

      // The shell
      case "completion" -> CompletionCommand.class;
      default -> null;
    };
  }

  public static void main(String[] args) {
    // Libraries format and change case by the default locale.
    Locale.setDefault(Locale.ROOT);
    System.exit(run(Streams.open(FileDescriptor.out), Streams.open(FileDescriptor.err), args));
  }

  /** Runs a command in this process and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    List<String> words = Syntax.respell(args);
    int code;
    try {
      code = execute(Syntax.parser(commandsFor(words), out, err), words);
    } catch (Exception | VirtualMachineError | LinkageError | AssertionError failure) {
      code = Failures.report(failure, words.contains("--debug"), err);
    }
    if (out.checkError() && code == Exit.DONE) {
      err.print("Error: standard output could not be written.\n");
      code = Exit.FAILED;
    }
    err.flush();
    return code;
  }

  static List<Class<?>> allCommands() {
    return NAMES.stream().<Class<?>>map(Main::command).filter(Objects::nonNull).toList();
  }

  private static List<Class<?>> commandsFor(List<String> words) {
    for (String word : words) {
      if (!word.startsWith("-")) {
        Class<?> chosen = command(word);
        if (chosen == null) {
          throw new BadInput(Names.unknown(word, NAMES, "command"));
        }
        return List.of(chosen);
      }
    }
    return words.contains("--version") ? List.of() : allCommands();
  }

  private static int execute(CommandLine parser, List<String> words) {
    return new CommandLine.RunLast().execute(parser.parseArgs(words.toArray(String[]::new)));
  }
}
