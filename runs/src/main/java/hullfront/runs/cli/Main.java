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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;

/** The {@code hullfront} command. See {@link hullfront.runs.console} for how to write one. */
public final class Main {
  /** In the order of the help. Named here, so that only the chosen one's annotations are read. */
  private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("run", RunCommand.class);
    COMMANDS.put("resume", ResumeCommand.class);
    COMMANDS.put("batch", BatchCommand.class);
    COMMANDS.put("compare", CompareCommand.class);
    COMMANDS.put("view", ViewCommand.class);
    COMMANDS.put("evaluate", EvaluateCommand.class);
    COMMANDS.put("export", ExportCommand.class);
    COMMANDS.put("list", ListCommand.class);
    COMMANDS.put("new", NewCommand.class);
    COMMANDS.put("schema", SchemaCommand.class);
    COMMANDS.put("hydrostatics", HydrostaticsCommand.class);
    COMMANDS.put("stability", StabilityCommand.class);
    COMMANDS.put("resistance", ResistanceCommand.class);
    COMMANDS.put("waves", WavesCommand.class);
    COMMANDS.put("size", SizeCommand.class);
    COMMANDS.put("incline", InclineCommand.class);
    COMMANDS.put("trial", TrialCommand.class);
    COMMANDS.put("manoeuvre", ManoeuvreCommand.class);
    COMMANDS.put("completion", CompletionCommand.class);
  }

  private Main() {}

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
    return List.copyOf(COMMANDS.values());
  }

  private static List<Class<?>> commandsFor(List<String> words) {
    for (String word : words) {
      if (!word.startsWith("-")) {
        Class<?> chosen = COMMANDS.get(word);
        if (chosen == null) {
          throw new BadInput(Names.unknown(word, COMMANDS.keySet(), "command"));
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
