package hullfront.runs.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import hullfront.engine.problem.Declaration;
import hullfront.engine.problem.Input;
import hullfront.engine.problem.Inputs;
import hullfront.engine.problem.Problem;
import hullfront.engine.problem.Scores;
import hullfront.runs.text.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Scores a design by a command: its inputs go in as one JSON object and its outputs come back. */
public final class ExternalProblem implements Problem {
  /** What a study writes after {@code problem:}. */
  public static final String NAME = "external";

  public static final String DESCRIPTION = "Your own command, such as a CFD script, scores designs";

  private static final JsonFactory JSON = new JsonFactory();

  private final Declaration declaration;
  private final @Nullable ExternalCommand command;

  /**
   * Joins a study's own names to its command.
   *
   * @param command null for a study that is only being looked at, which then can start nothing
   */
  public ExternalProblem(Declaration declaration, @Nullable ExternalCommand command) {
    this.declaration = declaration;
    this.command = command;
  }

  @Override
  public Declaration declaration() {
    return declaration;
  }

  @Override
  public Scores evaluate(Inputs inputs) {
    if (command == null) {
      throw new IllegalStateException("A stored run's command is started only by resume");
    }
    return Reply.scores(declaration, command.run(request(inputs, null)));
  }

  private byte[] request(Inputs inputs, @Nullable Path stl) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      // ASCII survives whatever code page the command reads with.
      json.setHighestNonEscapedChar(127);
      json.writeStartObject();
      for (Input input : declaration.inputs()) {
        json.writeFieldName(input.name());
        switch (input.kind()) {
          case CHOICE -> json.writeString(inputs.choice(input));
          case FLAG -> json.writeBoolean(inputs.flag(input));
          default -> json.writeNumber(Numbers.format(inputs.get(input)));
        }
      }
      if (stl != null) {
        json.writeStringField("stl_file", stl.toString());
      }
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
