package hullfront.viewer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object under construction. It is written with Jackson's streaming generator, since loading
 * its object mapper would add a quarter of a second to every command that writes a page.
 */
final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Sets a member; null leaves it out. */
  Json put(String key, @Nullable Object value) {
    if (value != null) {
      members.put(key, value);
    }
    return this;
  }

  /** Coordinates to be drawn, cut to a hundred-thousandth of their spread to keep pages small. */
  static double[] drawn(double[] values) {
    var finite = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double spread = finite.getMax() - finite.getMin();
    if (!(spread > 1e-12)) {
      return values.clone();
    }
    double scale = Math.pow(10, Math.max(0, Math.ceil(5 - Math.log10(spread))));
    return Arrays.stream(values).map(v -> Math.rint(v * scale) / scale).toArray();
  }

  /**
   * The JSON text. It holds no {@code <}, so no text in it can end the script element around it.
   */
  @Override
  public String toString() {
    var text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(out, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof Json object) {
      out.writeStartObject();
      for (var member : object.members.entrySet()) {
        out.writeFieldName(member.getKey());
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Block<?> block) {
      write(out, block.json());
    } else if (value instanceof Iterable<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      out.writeStartArray();
      for (double number : numbers) {
        writeNumber(out, number);
      }
      out.writeEndArray();
    } else if (value instanceof Number number) {
      writeNumber(out, number.doubleValue());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else {
      out.writeString(value.toString());
    }
  }

  private static void writeNumber(JsonGenerator out, double number) throws IOException {
    if (!Double.isFinite(number)) {
      out.writeNull();
    } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      out.writeNumber((long) number);
    } else {
      out.writeNumber(number);
    }
  }
}
