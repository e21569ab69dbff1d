package org.camwright.internal.input.svg;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/** Reads small files that the tests write. */
final class Svgs {
  private Svgs() {}

  /** Returns a file whose page is 100 mm square about the origin. */
  static String page(String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='100mm' height='100mm' viewBox='-50 -50 100 100'>"
        + content
        + "</svg>";
  }

  /** Returns the drawing in millimetres. */
  static Sketch read(String text) throws BadInput {
    Sketch sketch = SvgReader.read(TextFile.of("cam.svg", text), OptionalDouble.empty());
    return sketch.scaled(sketch.millimetres().orElseThrow());
  }

  static List<String> doubts(Sketch sketch) {
    return sketch.doubts().stream().map(Sketch.Doubt::what).toList();
  }

  /** Returns the centre, with y down, and the half width of each stroke, to 0.001 mm. */
  static List<String> shapes(Sketch sketch) {
    return sketch.strokes().stream()
        .map(
            stroke ->
                stroke.edges().stream()
                    .flatMap(
                        edge ->
                            IntStream.rangeClosed(0, 720)
                                .mapToObj(i -> Box.around(edge.at(i / 720.0))))
                    .reduce(Box::with)
                    .orElseThrow())
        .map(
            box ->
                Stream.of(box.centre().x(), -box.centre().y(), box.width() / 2)
                    .map(value -> Decimals.trimmed(value, 3))
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
