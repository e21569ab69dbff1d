package org.camwright.internal.export.format;

/** Keeps any text as text in XML. A character that XML cannot hold becomes "?". */
final class XmlText {
  private XmlText() {}

  /** Returns the text for an element's content. */
  static String content(String text) {
    StringBuilder xml = new StringBuilder();
    text.codePoints()
        .forEach(
            code ->
                xml.append(
                    switch (code) {
                      case '&' -> "&amp;";
                      case '<' -> "&lt;";
                      case '>' -> "&gt;";
                      default -> isLegal(code) ? Character.toString(code) : "?";
                    }));
    return xml.toString();
  }

  /** Returns the text for a value between double quotes. It serves as content too. */
  static String attribute(String text) {
    return content(text).replace("\"", "&quot;");
  }

  private static boolean isLegal(int code) {
    return code >= ' '
        && code != 0xFFFE
        && code != 0xFFFF
        && Character.getType(code) != Character.SURROGATE;
  }
}
