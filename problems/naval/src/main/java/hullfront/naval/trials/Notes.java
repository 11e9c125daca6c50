package hullfront.naval.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The warnings that gather while a trial is reduced. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the library.
final class Notes {
  private final List<String> notes = new ArrayList<>();

  void add(String pattern, Object... figures) {
    notes.add(String.format(Locale.ROOT, pattern, figures));
  }

  void addIf(boolean applies, String pattern, Object... figures) {
    if (applies) {
      add(pattern, figures);
    }
  }

  /** Says so if a moment that a figure depends on falls where samples are missing. */
  void addIfInGap(Series series, double time, String event) {
    int i = series.indexAt(time);
    double usual = (series.end() - series.start()) / (series.size() - 1);
    if (i + 1 < series.size() && time > series.time(i)) {
      double gap = series.time(i + 1) - series.time(i);
      addIf(gap > 5 * usual, "%s falls in a gap of %.0f s and is interpolated", event, gap);
    }
  }

  List<String> list() {
    return notes.stream().distinct().toList();
  }
}
