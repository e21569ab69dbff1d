package org.camwright.internal.input.svg;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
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
 * Parses an SVG file, and loads nothing from outside it: no DTD and no entity. Prefixes are
 * resolved here, not by the XML parser, which would refuse the many files that leave one
 * undeclared.
 */
final class SvgParser extends DefaultHandler {
  static final String SVG = "http://www.w3.org/2000/svg";
  private static final int DEEPEST = 100;
  private static final Map<String, String> USUAL_PREFIXES =
      Map.of(
          "http://www.w3.org/1999/xlink",
          "xlink",
          "http://www.inkscape.org/namespaces/inkscape",
          "inkscape");

  /** An element that is not closed yet, and the namespaces that it declares by prefix. */
  private record Open(SvgElement element, Map<String, String> namespaces) {}

  private final String file;
  private final Doubts doubts;
  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable Locator locator;
  private @Nullable SvgElement root;
  private String rootNamespace = SVG;
  private int count;

  private SvgParser(String file, Doubts doubts) {
    this.file = file;
    this.doubts = doubts;
  }

  static SvgElement parse(TextFile file, Doubts doubts) throws BadInput {
    SvgParser handler = new SvgParser(file.name(), doubts);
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
      parser.parse(new InputSource(new StringReader(file.text().stripLeading())), handler);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new BadInput(
          file.name(),
          e instanceof SAXParseException located ? located.getLineNumber() : 0,
          "this cannot be read as SVG: " + e.getMessage() + " Save it again as plain SVG");
    }
    SvgElement root = Objects.requireNonNull(handler.root);
    if (!root.name().equals("svg")) {
      throw root.fault("is not <svg>, so this is no SVG file. Save the drawing as plain SVG");
    }
    return root;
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
  public void processingInstruction(String target, String data) {
    if (target.equals("xml-stylesheet")) {
      doubts.add(StyleSheet.OUTSIDE);
    }
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (open.size() >= DEEPEST || ++count > Sketch.MOST_EDGES) {
      throw new SAXParseException(
          "it is past the limit of "
              + DEEPEST
              + " levels of groups or "
              + Sketch.MOST_EDGES
              + " elements.",
          locator);
    }
    Map<String, String> declared = new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      String key = attributes.getQName(i);
      if (key.equals("xmlns") || key.startsWith("xmlns:")) {
        declared.put(key.equals("xmlns") ? "" : local(key), attributes.getValue(i));
      }
    }
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      String key = attributes.getQName(i);
      String usual = key.indexOf(':') < 0 ? null : USUAL_PREFIXES.get(namespace(key, declared));
      values.put(usual == null ? key : usual + ":" + local(key), attributes.getValue(i));
    }
    // A file whose root has the wrong namespace, or none, is still read as it was meant.
    String namespace = namespace(name, declared);
    rootNamespace = open.isEmpty() ? namespace : rootNamespace;
    boolean ours = namespace.equals(SVG) || namespace.equals(rootNamespace);
    SvgElement element =
        new SvgElement(
            file,
            locator == null ? 0 : locator.getLineNumber(),
            ours ? local(name) : "{" + local(name) + "}",
            values,
            open.isEmpty() ? null : open.getFirst().element());
    root = open.isEmpty() ? element : root;
    open.push(new Open(element, declared));
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private String namespace(String name, Map<String, String> declared) {
    String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
    String found = declared.get(prefix);
    for (Open outer : open) {
      if (found != null) {
        break;
      }
      found = outer.namespaces().get(prefix);
    }
    return found != null ? found : prefix.equals("svg") ? SVG : prefix;
  }

  @Override
  public void characters(char[] letters, int start, int length) {
    if (open.getFirst().element().name().equals("style")) {
      open.getFirst().element().text().append(letters, start, length);
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    open.pop();
  }
}
