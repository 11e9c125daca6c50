package hullfront.runs.report;

import hullfront.engine.study.Study;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Short names for people, made from what a problem declares: beam_m becomes "Beam". */
final class Labels {
  /** What fits over an axis of the parallel coordinates, in two lines. */
  private static final int LONGEST = 28;

  private static final Pattern CLAUSE_END = Pattern.compile("[;:,(].*");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(_(m[234]?|mm|nm|t|kg|g|kn|kw|s|h|deg|rad|usd|musd|percent|per))+$");
  private static final Pattern INITIALS =
      Pattern.compile("\\b(g[mzt]|k[gbm]|[ltv]c[gbf]|eedi|mcr|co2|nt|imo)\\b");

  private final Map<String, String> labels = new HashMap<>();

  Labels(Study study) {
    Map<String, String> clauses = new LinkedHashMap<>();
    study.variables().forEach(v -> clauses.put(v.name(), clause(v.input().description())));
    study.outputs().forEach(output -> clauses.put(output.name(), clause(output.description())));
    study.derived().keySet().forEach(name -> clauses.put(name, ""));
    Map<String, String> units = new HashMap<>();
    study.variables().forEach(variable -> units.put(variable.name(), variable.input().unit()));
    study.outputs().forEach(output -> units.put(output.name(), output.unit()));
    clauses.forEach(
        (name, clause) -> {
          boolean apt =
              !clause.isEmpty()
                  && clause.length() <= LONGEST
                  && Collections.frequency(clauses.values(), clause) == 1;
          labels.put(name, apt ? clause : spoken(name, units.getOrDefault(name, "")));
        });
    List<String> all = List.copyOf(labels.values());
    labels.replaceAll((name, label) -> Collections.frequency(all, label) > 1 ? name : label);
  }

  /** Returns the label of a variable, an output or a requirement. */
  String of(String name) {
    return labels.getOrDefault(name, spoken(name, ""));
  }

  /** Returns a label as it is written inside a sentence. */
  String inSentence(String name) {
    String label = of(name);
    return label.matches("\\p{Lu}\\p{Ll}{2}.*")
        ? label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1)
        : label;
  }

  /** Returns a key in words. It loses its unit only where that is shown beside it. */
  static String spoken(String name, String unit) {
    String words = (unit.isEmpty() ? name : UNIT.matcher(name).replaceFirst("")).replace('_', ' ');
    words = INITIALS.matcher(words.strip()).replaceAll(m -> m.group().toUpperCase(Locale.ROOT));
    return words.isEmpty()
        ? name
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** Returns a count with its digits grouped by a thin space, as the page writes numbers. */
  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count).replace(",", count < 10_000 ? "" : "\u202f");
  }

  private static String clause(String description) {
    return CLAUSE_END.matcher(description).replaceFirst("").strip();
  }
}
