package org.camwright.internal.cli.proof;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small files of other programs, for cams of type "outline". */
final class Sketches {
  private Sketches() {}

  static Toml job(String file) {
    return Toml.MM.with("cam", "type = 'outline'; file = '%s'", file);
  }

  /** Returns a DXF that states no units. Codes and values are parted by spaces. */
  static String unitless(String... entities) {
    return ("0 SECTION 2 ENTITIES " + String.join(" ", entities) + " 0 ENDSEC 0 EOF ")
        .replace(' ', '\n');
  }

  static String dxf(String... entities) {
    return "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC ".replace(' ', '\n') + unitless(entities);
  }

  static String circle(String layer, double x, double radius) {
    return "0 CIRCLE 8 %s 10 %s 20 0 40 %s".formatted(layer, x, radius);
  }

  /** Returns loose lines from each point to the next. */
  static String lines(List<Xy> points) {
    return IntStream.range(1, points.size())
        .mapToObj(
            i ->
                "0 LINE 8 0 10 %s 20 %s 11 %s 21 %s"
                    .formatted(
                        points.get(i - 1).x(),
                        points.get(i - 1).y(),
                        points.get(i).x(),
                        points.get(i).y()))
        .collect(Collectors.joining(" "));
  }

  /** Returns a table with a row for every so many degrees, which the function takes. */
  static String table(String headings, int step, DoubleFunction<Xy> row) {
    return headings
        + IntStream.range(0, 360 / step)
            .mapToObj(i -> row.apply(i * step))
            .map(pair -> String.format(Locale.ROOT, "%.5f,%.5f\n", pair.x(), pair.y()))
            .collect(Collectors.joining());
  }
}
