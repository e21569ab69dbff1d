package org.camwright.internal.input.svg;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.camwright.internal.input.text.TextFile;

/** Names what a browser would draw or do for a figure, and the reader does not. */
final class Unread {
  private static final List<String> MARKERS =
      List.of("marker", "marker-start", "marker-mid", "marker-end");
  private static final Set<String> WITH_MARKERS = Set.of("path", "line", "polyline", "polygon");

  private Unread() {}

  static void name(Figure figure, Doubts doubts) {
    Style style = figure.style();
    String name = figure.element().name();
    if (!style.isVisible() || name.equals("text")) {
      return;
    }
    if (name.equals("image") || name.equals("foreignObject")) {
      doubts.skip(name.equals("image") ? "bitmap images" : "foreign objects");
    }
    for (String key : SvgShapes.NAMES.contains(name) ? Lengths.KEYS : List.<String>of()) {
      for (String text : List.of(style.get(key), figure.element().attribute(key))) {
        if (!text.isEmpty()
            && !text.equals("auto")
            && figure.lengths().parse(text, 1, style).isEmpty()) {
          doubts.add(
              "the length "
                  + TextFile.quoted(text)
                  + " of "
                  + figure.element().mention()
                  + " was not understood");
        }
      }
    }
    if (WITH_MARKERS.contains(name) && MARKERS.stream().anyMatch(style::uses)) {
      doubts.skip("markers such as arrowheads");
    }
    Stream.concat(Stream.of("filter"), Declaration.UNFOLLOWED.stream().sorted())
        .filter(style::uses)
        .forEach(
            property ->
                doubts.add(
                    "the property "
                        + TextFile.quoted(property)
                        + " of "
                        + figure.element().mention()
                        + " was not applied"));
  }
}
