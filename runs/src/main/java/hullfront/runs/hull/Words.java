package hullfront.runs.hull;

import hullfront.runs.text.BadInput;
import hullfront.runs.text.Numbers;
import hullfront.runs.text.TextFile;

/** The words of one line of a mesh file, taken in turn. */
final class Words {
  private final String line;
  private final TextFile source;
  private int at;

  Words(String line, TextFile source) {
    this.line = line;
    this.source = source;
  }

  /** Returns the next word, or "" after the last. */
  String next() {
    while (at < line.length() && isSpace(line.charAt(at))) {
      at++;
    }
    int start = at;
    while (at < line.length() && !isSpace(line.charAt(at))) {
      at++;
    }
    return line.substring(start, at);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00a0';
  }

  /** Spaces part the numbers, so a comma within one is the decimal mark of its writer's locale. */
  double coordinate() {
    String word = next();
    if (word.isEmpty()) {
      throw source.error("a vertex needs three coordinates. The file may be truncated.");
    }
    double value =
        Numbers.tryParse(word.replace(',', '.'))
            .orElseThrow(() -> source.error(BadInput.quote(word) + " is not a number."));
    return Reading.coordinate(value, source::error);
  }
}
