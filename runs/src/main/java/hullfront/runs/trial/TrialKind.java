package hullfront.runs.trial;

import hullfront.naval.trials.TrialLog;
import hullfront.naval.trials.TrialSetup;
import hullfront.runs.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The five standard trials. */
enum TrialKind {
  TURNING("Turning circle"),
  ZIGZAG("Zig-zag"),
  SPIRAL("Direct spiral"),
  PULLOUT("Pull-out"),
  STOPPING("Crash stop");

  final String title;

  TrialKind(String title) {
    this.title = title;
  }

  /** Finds a trial by its name, with or without a hyphen. */
  static TrialKind named(String given) {
    List<String> keys = Arrays.stream(values()).map(TrialKind::key).toList();
    String name =
        switch (Names.canonical(given).replace("_", "")) {
          case "turningcircle" -> "turning";
          case "zigzag" -> "zigzag";
          case "pullout" -> "pullout";
          case "crashstop" -> "stopping";
          default -> given;
        };
    return values()[keys.indexOf(Names.require(name, keys, "trial"))];
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Reduction reduce(TrialLog log, TrialSetup setup) {
    return switch (this) {
      case TURNING -> Reductions.turning(log, setup);
      case ZIGZAG -> Reductions.zigZag(log, setup);
      case SPIRAL -> Reductions.spiral(log, setup);
      case PULLOUT -> Reductions.pullOut(log, setup);
      case STOPPING -> Reductions.stopping(log, setup);
    };
  }
}
