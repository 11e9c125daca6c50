package hullfront.naval.forms;

import hullfront.naval.NavalException;
import hullfront.naval.geometry.Hull;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A family of hulls. Implementations are stateless. */
public interface Form {
  /** Returns the built-in forms. */
  static List<Form> all() {
    return List.of(new Wigley(), new Box(), new Prism(), new HardChine(), new Merchant());
  }

  /** Returns the built-in form of this name. */
  static Optional<Form> named(String name) {
    return all().stream().filter(form -> form.name().equals(name)).findFirst();
  }

  /** Returns the name by which a hull file asks for this form. */
  String name();

  /** Returns the controls. Every form has {@code draught_m}, its design draught. */
  List<Parameter> parameters();

  /**
   * Builds a hull.
   *
   * @param values by the parameters' keys; those left out keep their defaults
   * @throws NavalException if a value is missing or out of range, or together they make no hull
   */
  Hull hull(Map<String, Double> values);
}
