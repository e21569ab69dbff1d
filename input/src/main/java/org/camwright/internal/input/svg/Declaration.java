package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A value that CSS gives to a property which bears on what is drawn. */
record Declaration(String property, String value, boolean important) {
  /** These pass from an element to its children, and may be written as attributes. */
  static final Set<String> INHERITED =
      Set.of(
          "fill",
          "fill-opacity",
          "fill-rule",
          "stroke",
          "stroke-opacity",
          "stroke-width",
          "stroke-dasharray",
          "stroke-linecap",
          "stroke-linejoin",
          "color",
          "visibility",
          "clip-rule",
          "font-size",
          "marker-start",
          "marker-mid",
          "marker-end",
          "paint-order");

  /** These do not pass on, and may be written as attributes. */
  static final Set<String> OWN =
      Set.of(
          "display",
          "opacity",
          "overflow",
          "clip-path",
          "mask",
          "mask-type",
          "filter",
          "stop-color",
          "transform-origin",
          "vector-effect");

  /** These set a shape's geometry in place of its attributes. */
  static final Set<String> GEOMETRY =
      Set.of("x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "d");

  /** These can move or hide a shape in ways that are not followed. */
  static final Set<String> UNFOLLOWED =
      Set.of(
          "animation",
          "animation-name",
          "offset",
          "offset-path",
          "mask-image",
          "-webkit-mask",
          "-webkit-mask-image",
          "all",
          "zoom");

  private static final Set<String> OTHERS =
      Set.of("transform", "transform-box", "translate", "rotate", "scale", "marker");

  /** Returns those of a rule's block or of a style attribute, which has no comments. */
  static List<Declaration> listed(String block) {
    List<Declaration> found = new ArrayList<>();
    for (String text : CssText.split(block, ";")) {
      int colon = text.indexOf(':');
      String written = text.substring(0, Math.max(0, colon)).strip();
      String property = written.startsWith("--") ? written : CssText.lower(written);
      int mark = text.lastIndexOf('!');
      boolean important =
          mark > colon && text.substring(mark + 1).strip().equalsIgnoreCase("important");
      String value = text.substring(colon + 1, important ? mark : text.length()).strip();
      if (!value.isEmpty() && matters(property)) {
        found.add(new Declaration(property, value, important));
      }
    }
    return found;
  }

  private static boolean matters(String property) {
    return property.startsWith("--")
        || Stream.of(INHERITED, OWN, GEOMETRY, UNFOLLOWED, OTHERS)
            .anyMatch(names -> names.contains(property));
  }
}
