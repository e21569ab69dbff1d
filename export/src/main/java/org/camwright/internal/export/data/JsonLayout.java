package org.camwright.internal.export.data;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;

/**
 * The white space of a JSON document.
 *
 * @param brokenTo containers down to this depth put each member on its own line, and deeper ones
 *     stay on one. With 0 there is no white space at all.
 */
record JsonLayout(int brokenTo) implements PrettyPrinter {
  private static final String INDENT = "  ";

  @Override
  public void writeRootValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw('\n');
  }

  @Override
  public void writeStartObject(JsonGenerator out) throws IOException {
    out.writeRaw('{');
  }

  @Override
  public void beforeObjectEntries(JsonGenerator out) throws IOException {
    beforeMember(out, "");
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(':');
    out.writeRaw(space());
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
    betweenMembers(out);
  }

  @Override
  public void writeEndObject(JsonGenerator out, int members) throws IOException {
    close(out, members, '}');
  }

  @Override
  public void writeStartArray(JsonGenerator out) throws IOException {
    out.writeRaw('[');
  }

  @Override
  public void beforeArrayValues(JsonGenerator out) throws IOException {
    beforeMember(out, "");
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
    betweenMembers(out);
  }

  @Override
  public void writeEndArray(JsonGenerator out, int members) throws IOException {
    close(out, members, ']');
  }

  private String space() {
    return brokenTo > 0 ? " " : "";
  }

  private void betweenMembers(JsonGenerator out) throws IOException {
    out.writeRaw(',');
    beforeMember(out, space());
  }

  private void beforeMember(JsonGenerator out, String withinLine) throws IOException {
    int depth = out.getOutputContext().getNestingDepth();
    out.writeRaw(depth <= brokenTo ? "\n" + INDENT.repeat(depth) : withinLine);
  }

  private void close(JsonGenerator out, int members, char bracket) throws IOException {
    int depth = out.getOutputContext().getNestingDepth();
    if (members > 0 && depth <= brokenTo) {
      out.writeRaw("\n" + INDENT.repeat(depth - 1));
    }
    out.writeRaw(bracket);
  }
}
