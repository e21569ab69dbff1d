package org.camwright.internal.input.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files written here, whose areas have closed forms. */
class SvgShapesTest {
  private static Sketch svg(String size, String content) throws BadInput {
    return SvgReader.read(
        TextFile.of(
            "cam.svg",
            "<svg xmlns='http://www.w3.org/2000/svg' " + size + ">" + content + "</svg>"),
        OptionalDouble.empty());
  }

  /** Returns the area of the only contour, in square millimetres, from a fine polygon. */
  private static double area(Sketch sketch) {
    assertThat(sketch.strokes()).hasSize(1);
    int steps = 2000;
    return Math.abs(
        sketch.scaled(sketch.millimetres().orElseThrow()).strokes().get(0).edges().stream()
            .flatMapToDouble(
                edge ->
                    IntStream.range(0, steps)
                        .mapToDouble(
                            i -> edge.at((double) i / steps).cross(edge.at((i + 1.0) / steps)) / 2))
            .sum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<circle cx='50' cy='50' r='40'/>|5026.548246",
        "<path d='M10 50a40 40 0 1080 0 40 40 0 10-80 0z'/>|5026.548246",
        "<ellipse rx='4' ry='2' transform='rotate(30 1 1) scale(10) skewX(20)'/>|2513.274123",
        "<rect width='40' height='20' rx='5'/>|778.539816",
        "<polygon points='0,0 30,0 0,2e1'/>|300",
        "<path d='m0 0q10 30 20 0Z'/>|200",
        "<path d='M0 0C0 10 10 10 10 0S20-10 20 0V-20H0z'/>|400",
        "<defs><circle id='c' r='1cm'/></defs><g transform='matrix(.5 0 0 .5 9 9)'><use href='#c'/></g><circle r='90' style='display:none'/>|1121.929",
        "<path d='M0 0A10 5 0 0 1 40 0Z'/>|314.159265"
      })
  void svgShapesAreExact(String content, double area) throws BadInput {
    assertThat(area(svg("width='10cm' height='100mm' viewBox='0 0 100 100'", content)))
        .isCloseTo(area, within(1e-5 * area));
  }

  @Test
  void svgHasYDownAndAPixelOfA96thOfAnInch() throws BadInput {
    Sketch line = svg("", "<line y1='96' stroke='red'/>");
    assertThat(line.strokes().get(0).sketch().get(0).y() * line.millimetres().orElseThrow())
        .isCloseTo(-25.4, within(1e-9));
    assertThat(
            SvgReader.read(
                    TextFile.of("a.svg", "<!-- Generator: Adobe Illustrator --><svg/>"),
                    OptionalDouble.empty())
                .guess())
        .contains("72");
  }

  @Test
  void svgLoadsNothingFromOutside(@TempDir Path folder) throws IOException, BadInput {
    Path other = Files.writeString(folder.resolve("other.xml"), "<circle r='5'/>");
    String text =
        "<!DOCTYPE svg SYSTEM '"
            + folder.resolve("absent.dtd").toUri()
            + "' [<!ENTITY other SYSTEM '"
            + other.toUri()
            + "'>]><svg>&other;</svg>";
    assertThat(SvgReader.read(TextFile.of("a.svg", text), OptionalDouble.empty()).strokes())
        .isEmpty();
    assertThatThrownBy(() -> svg("", "<use href='other.xml#c'/>"))
        .hasMessageContaining("nothing outside");
    assertThatThrownBy(() -> svg("", "<g id='g'><use href='#g'/></g>"))
        .hasMessageContaining("uses itself");
    assertThatThrownBy(() -> svg("", "<g>".repeat(5000))).hasMessageContaining("limit of 100");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<circle r='5' fill='none' stroke='red' stroke-dasharray='4 1'/>",
        "<g style='fill:none'><circle r='5' stroke='none'/></g>",
        "<circle r='50' style='opacity:0'/>",
        "<style>.c{fill:none;stroke-dasharray:2,2}</style><circle class='c' r='5'/>"
      })
  void whatIsUnpaintedOrDashedInAnSvgIsNoMetal(String extra) throws BadInput {
    Sketch sketch = svg("width='100mm' viewBox='0 0 100 100'", "<circle r='20'/>" + extra);
    assertThat(area(sketch)).isCloseTo(400 * Math.PI, within(0.01));
  }
}
