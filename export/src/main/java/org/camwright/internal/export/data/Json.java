package org.camwright.internal.export.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;

/**
 * One JSON document, written in order through Jackson's generator, which refuses a key or a value
 * that is out of place. The text is plain ASCII, so that it reads the same through any terminal or
 * pipe, and its numbers have no exponent.
 */
public final class Json {
  /** More digits would show the rounding of the calculation, which differs between machines. */
  private static final int DIGITS = 10;

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new AsciiEscapes())
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
          .build();

  private interface Step {
    void run() throws IOException;
  }

  private final StringWriter text = new StringWriter();
  private final JsonGenerator generator;

  /** Takes the depth to which containers are laid out on lines: 0 for all on one. */
  public Json(int brokenTo) {
    try {
      generator = FACTORY.createGenerator(text).setPrettyPrinter(new JsonLayout(brokenTo));
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A string cannot fail to be written to, so any fault is the caller's. */
  private Json write(Step step) {
    try {
      step.run();
      return this;
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  public Json key(String key) {
    return write(() -> generator.writeFieldName(key));
  }

  public Json object(Runnable members) {
    write(generator::writeStartObject);
    members.run();
    return write(generator::writeEndObject);
  }

  public Json array(Runnable items) {
    write(generator::writeStartArray);
    items.run();
    return write(generator::writeEndArray);
  }

  /** Writes an array with one object for each item. */
  public <T> Json objects(List<T> items, Consumer<T> members) {
    return array(() -> items.forEach(item -> object(() -> members.accept(item))));
  }

  public Json value(String value) {
    return write(() -> generator.writeString(value));
  }

  /** Writes a number to ten digits, or null if it is not finite. */
  public Json value(double value) {
    return value(value, DIGITS);
  }

  public Json value(double value, int digits) {
    return Double.isFinite(value)
        ? write(() -> generator.writeNumber(Decimals.significant(value, digits)))
        : write(generator::writeNull);
  }

  public Json value(boolean value) {
    return write(() -> generator.writeBoolean(value));
  }

  /** Writes a point as an array that stays on one line at any depth. */
  public Json value(Vec point) {
    String x = Decimals.significant(point.x(), DIGITS);
    String y = Decimals.significant(point.y(), DIGITS);
    return write(() -> generator.writeRawValue("[" + x + ", " + y + "]"));
  }

  /** Ends the document, and returns it with a last line break. */
  public String text() {
    write(generator::close);
    return text + "\n";
  }
}
