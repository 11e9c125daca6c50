package hullfront.runs.search;

import java.util.ArrayList;
import java.util.List;

/** The notes and warnings that gather in one sitting. */
record Remarks(List<String> notes, List<String> warnings) {
  Remarks() {
    this(new ArrayList<>(), new ArrayList<>());
  }
}
