package org.camwright.internal.input.svg;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of an SVG file. The parser loads nothing from outside the file: no DTD and no entity.
 */
record SvgElement(
    String file,
    int line,
    String name,
    Map<String, String> attributes,
    List<SvgElement> children,
    StringBuilder text) {
  static final int DEEPEST = 100;

  static SvgElement parse(TextFile file) throws BadInput {
    Builder builder = new Builder(file.name());
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "5000000");
      parser.setProperty("jdk.xml.entityExpansionLimit", "20000");
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(file.text().stripLeading())), builder);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new BadInput(
          file.name(),
          e instanceof SAXParseException located ? located.getLineNumber() : 0,
          "this cannot be read as SVG: " + e.getMessage() + " Save it again as plain SVG");
    }
    SvgElement root = builder.open.getFirst().children.get(0);
    if (!root.name.equals("svg")) {
      throw root.fault("is not <svg>, so this is no SVG file. Save the drawing as plain SVG");
    }
    return root;
  }

  private static final class Builder extends DefaultHandler {
    private final String file;
    private final Deque<SvgElement> open = new ArrayDeque<>();
    private @Nullable Locator locator;
    private int count;

    Builder(String file) {
      this.file = file;
      open.push(new SvgElement(file, 0, "", Map.of(), new ArrayList<>(), new StringBuilder()));
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public InputSource resolveEntity(String publicId, String systemId) {
      return new InputSource(new StringReader(""));
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes)
        throws SAXException {
      if (open.size() > DEEPEST || ++count > Sketch.MOST_EDGES) {
        throw new SAXParseException(
            "it is past the limit of "
                + DEEPEST
                + " levels of groups or "
                + Sketch.MOST_EDGES
                + " elements.",
            locator);
      }
      Map<String, String> values = new HashMap<>();
      for (int i = 0; i < attributes.getLength(); i++) {
        values.put(attributes.getQName(i), attributes.getValue(i));
      }
      SvgElement element =
          new SvgElement(
              file,
              locator == null ? 0 : locator.getLineNumber(),
              name.startsWith("svg:") ? name.substring(4) : name,
              Map.copyOf(values),
              new ArrayList<>(0),
              new StringBuilder(0));
      open.getFirst().children.add(element);
      open.push(element);
    }

    @Override
    public void characters(char[] letters, int start, int length) {
      if (open.getFirst().name.equals("style")) {
        open.getFirst().text.append(letters, start, length);
      }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      open.pop();
    }
  }

  String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  SvgNumbers numbers(String key) {
    return new SvgNumbers(attribute(key), this);
  }

  /** Returns a length in user units, of which an inch has 96, or zero if it is absent. */
  double length(String key) throws BadInput {
    if (attribute(key).isEmpty() || attribute(key).equals("auto")) {
      return 0;
    }
    SvgNumbers numbers = numbers(key);
    double value = numbers.number();
    String unit = numbers.word();
    return value
        * (unit.isEmpty() || unit.equals("px")
            ? 1
            : 96
                / 25.4
                * millimetres(unit)
                    .orElseThrow(
                        () ->
                            fault(
                                "has "
                                    + key
                                    + " in "
                                    + unit
                                    + ", which is no fixed length. Convert the shape to a path")));
  }

  /** Returns the length of a physical unit. */
  static OptionalDouble millimetres(String unit) {
    return unit.equals("pt")
        ? OptionalDouble.of(25.4 / 72)
        : unit.equals("pc")
            ? OptionalDouble.of(25.4 / 6)
            : java.util.Arrays.stream(FileUnit.values())
                .filter(known -> known.name().equalsIgnoreCase(unit))
                .mapToDouble(FileUnit::millimetres)
                .findFirst();
  }

  BadInput fault(String what) {
    return new BadInput(file, line, "this <" + name + "> " + what);
  }
}
