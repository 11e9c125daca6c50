package hullfront.runs.study;

import hullfront.engine.problem.Declaration;
import hullfront.runs.external.ExternalProblem;
import hullfront.runs.text.BadInput;
import hullfront.runs.text.Names;
import hullfront.runs.text.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Declares an external problem from the names and values that its study uses. */
final class ExternalNames {
  /** Well inside SQLite's 2,000 columns, beside the variables and the margins. */
  private static final int MOST_OUTPUTS = 400;

  private static final int MOST_INPUTS = 2_000;
  private static final Set<String> UNITS =
      Set.of("m", "mm", "t", "kg", "kn", "kN", "N", "kW", "W", "s", "h", "nm", "Pa", "kPa", "MPa");
  private static final Map<String, String> SYMBOLS =
      Map.of("_kg_m3", "kg/m³", "_m_s", "m/s", "_deg_s", "°/s");
  private static final Map<String, String> POWERS = Map.of("m2", "m²", "m3", "m³", "deg", "°");

  private final Declaration.Builder declaration =
      Declaration.builder(ExternalProblem.NAME, ExternalProblem.DESCRIPTION);
  private final Set<String> taken = new HashSet<>(Set.of("id", "status"));

  private ExternalNames() {}

  static Declaration declare(Map<String, Node> inputs, Map<String, Node> variables, Node outputs) {
    if (outputs.items().isEmpty() || outputs.items().size() > MOST_OUTPUTS) {
      throw outputs.error("list from 1 to " + MOST_OUTPUTS + " names, as in [drag_kN, mass_t].");
    }
    ExternalNames names = new ExternalNames();
    variables.forEach(
        (name, entry) -> {
          List<Node> samples = new ArrayList<>();
          if (entry.isMap()) {
            entry.find("values").filter(Node::isList).ifPresent(x -> samples.addAll(x.items()));
          }
          if (!samples.isEmpty() && inputs.containsKey(name)) {
            samples.add(inputs.get(name));
          }
          names.input(name, entry, samples);
        });
    inputs.forEach(
        (name, value) -> {
          if (!variables.containsKey(name)) {
            names.input(name, value, List.of(value));
          }
        });
    for (Node output : outputs.items()) {
      names.claim(output.text(), output);
      names.declaration.output(output.text(), unit(output.text()), output.text());
    }
    return names.declaration.build();
  }

  /** The values that the study gives decide between a number, a flag and a choice of words. */
  private void input(String name, Node place, List<Node> samples) {
    claim(name, place);
    Set<String> words = new LinkedHashSet<>();
    samples.forEach(sample -> words.add(sample.text()));
    List<Object> plain = samples.stream().map(Node::plain).toList();
    if (plain.stream().allMatch(Number.class::isInstance)) {
      declaration.number(name, unit(name), name).add();
    } else if (plain.stream().allMatch(Boolean.class::isInstance)) {
      declaration.flag(name, name, false);
    } else {
      declaration.choice(name, name, List.copyOf(words));
    }
  }

  private void claim(String name, Node place) {
    if (!name.matches("[\\p{L}_][\\p{L}\\p{N}_. -]{0,99}")) {
      throw place.error(
          BadInput.quote(name) + " cannot be a name. Use letters, digits and _, as in drag_kN.");
    }
    if (!taken.add(Names.canonical(name))) {
      throw place.error(
          BadInput.quote(name)
              + " is taken. Inputs and outputs need names that differ by more than letter case,"
              + " other than id and status.");
    }
    if (taken.size() > MOST_INPUTS + MOST_OUTPUTS) {
      throw place.error("is past the limit of " + MOST_INPUTS + " inputs.");
    }
  }

  /** A key carries its unit after its last underscore; an ending that we do not know gives none. */
  private static String unit(String name) {
    for (Map.Entry<String, String> symbol : SYMBOLS.entrySet()) {
      if (name.endsWith(symbol.getKey())) {
        return symbol.getValue();
      }
    }
    String ending = name.substring(name.lastIndexOf('_') + 1);
    if (ending.equals(name) || name.contains("_per_")) {
      return "";
    }
    return UNITS.contains(ending) ? ending : POWERS.getOrDefault(ending, "");
  }
}
