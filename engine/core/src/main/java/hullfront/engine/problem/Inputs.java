package hullfront.engine.problem;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The immutable values of one design's inputs. Start from {@link Declaration#defaults}. */
public final class Inputs {
  private final Declaration declaration;
  // NaN marks an optional input that is unset.
  private final double[] values;
  private final Map<Input, Object> files;
  private final Set<String> wanted;

  Inputs(Declaration declaration) {
    this(
        declaration,
        declaration.inputs().stream()
            .mapToDouble(input -> input.defaultValue().orElse(Double.NaN))
            .toArray(),
        Map.of(),
        Set.of());
  }

  private Inputs(
      Declaration declaration, double[] values, Map<Input, Object> files, Set<String> wanted) {
    this.declaration = declaration;
    this.values = values;
    this.files = files;
    this.wanted = wanted;
  }

  public Declaration declaration() {
    return declaration;
  }

  /** Tells whether an input has a value, given or by default, or a file attached. */
  public boolean isSet(Input input) {
    return !Double.isNaN(values[input.index()]) || files.containsKey(input);
  }

  /**
   * Returns the value of an input.
   *
   * @throws InvalidInput if it is unset
   */
  public double get(Input input) {
    double value = values[input.index()];
    if (Double.isNaN(value)) {
      throw new InvalidInput(input.name(), input.name() + " needs a value");
    }
    return value;
  }

  /** Returns the value of an optional input, or the fallback where it is unset. */
  public double getOr(Input input, double fallback) {
    double value = values[input.index()];
    return Double.isNaN(value) ? fallback : value;
  }

  /** Returns the value of a whole-number input. */
  public int integer(Input input) {
    return (int) get(input);
  }

  /** Returns the value of a flag. */
  public boolean flag(Input input) {
    return get(input) != 0;
  }

  /** Returns the word of a choice. */
  public String choice(Input input) {
    return input.text(get(input));
  }

  /** Returns the constant of a choice that was declared from this enum. */
  public <E extends Enum<E>> E choice(Input input, Class<E> type) {
    return type.getEnumConstants()[integer(input)];
  }

  /** Returns what the application read from a file input, if the user named a file. */
  public <T> Optional<T> attachment(Input input, Class<T> type) {
    return Optional.ofNullable(files.get(input)).map(type::cast);
  }

  /** Tells whether an output is to be computed: always, unless it is on demand and unasked. */
  public boolean wants(Output output) {
    return !output.onDemand() || wanted.contains(output.name());
  }

  /**
   * Returns these inputs with one changed.
   *
   * @throws InvalidInput if the value is not allowed
   */
  public Inputs with(Input input, double value) {
    return with(List.of(input), new double[] {value});
  }

  /**
   * Returns these inputs with several changed.
   *
   * @throws InvalidInput if a value is not allowed
   */
  public Inputs with(List<Input> inputs, double[] newValues) {
    double[] changed = values.clone();
    for (int i = 0; i < newValues.length; i++) {
      Input input = inputs.get(i);
      input.require(newValues[i]);
      changed[input.index()] = newValues[i];
    }
    return new Inputs(declaration, changed, files, wanted);
  }

  /** Returns these inputs with the named number changed. */
  public Inputs with(String name, double value) {
    return with(named(name), value);
  }

  /** Returns these inputs with the named choice or flag changed. */
  public Inputs with(String name, String word) {
    Input input = named(name);
    return with(input, input.valueOf(word));
  }

  /** Returns these inputs with the immutable content of a file input. */
  public Inputs attach(Input input, Object content) {
    Map<Input, Object> changed = new HashMap<>(files);
    changed.put(input, content);
    return new Inputs(declaration, values, Map.copyOf(changed), wanted);
  }

  /** Returns these inputs asking for the given on-demand outputs, and for no others. */
  public Inputs wanting(Collection<Output> outputs) {
    Set<String> names = outputs.stream().map(Output::name).collect(Collectors.toUnmodifiableSet());
    return new Inputs(declaration, values, files, names);
  }

  private Input named(String name) {
    return declaration
        .input(name)
        .orElseThrow(() -> new InvalidInput(name, declaration.name() + " has no input " + name));
  }
}
