package org.camwright.internal.input.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.outline.Sketch;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that a browser shows otherwise than they are read, and what is said of each. */
class SvgDoubtsTest {
  private static final String CAM = "<circle r='25' fill='none' stroke='black'/>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<style>g circle{display:none}</style><g><circle r='25'/></g>",
        "<clipPath id='c'><rect x='40' width='5' height='5'/></clipPath><circle r='25' clip-path='url(#c)'/>"
      })
  void aFileThatShowsNothingStillOpensWithAWarning(String content) throws BadInput {
    var sketch = Svgs.read(Svgs.page(content));
    assertThat(sketch.strokes()).hasSize(1);
    assertThat(sketch.doubts())
        .anyMatch(doubt -> doubt.what().contains("a browser shows no shape"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        // The place must lie on the circle of this radius about (x, 0).
        "<circle r='25'/><circle cx='5' r='4'/>|the <circle> on line 1 was read, but a picture|5|4",
        "<path d='M25 0A25 25 0 1 1 25-.01ZM9 0A4 4 0 1 1 9-.01Z'/>|the <path> on line 1 was read, but a picture|5|4",
        "<circle cx='5' r='4' fill='red'/><circle r='25'/>|does not show its edge|5|4",
        "<circle r='25'/><circle cx='25' r='5' fill='#fff'/>|does not show its edge|0|25",
        "<circle r='25' fill='none' stroke='red'/><circle r='4' fill='none' stroke='blak'/>|does not show its edge|0|4",
        "<circle r='25'/><mask id='m'><circle r='30' fill='#fff'/><circle r='4'/></mask><g mask='url(#m)'><circle r='25' fill='red'/></g>|an edge that was not read|0|4",
        "<clipPath id='c'><rect x='-50' y='-50' width='70' height='100'/></clipPath><circle r='25' clip-path='url(#c)'/>|<clipPath> on line 1 cuts it|25|0",
        "<clipPath id='c'><rect x='-50' y='-50' width='74.9' height='100'/></clipPath><circle r='25' clip-path='url(#c)'/>|cuts it|25|0",
        "<clipPath id='c'><path clip-rule='evenodd' d='M-50-50H50V50H-50ZM9 0A4 4 0 1 1 9-.01Z'/></clipPath><circle r='25' clip-path='url(#c)'/>|cuts it|5|4",
        "<svg y='-30' x='-30' width='50' height='60'><circle cx='30' cy='30' r='25'/></svg>|the edge of the <svg> on line 1 cuts it|25|0",
        "<circle cx='40' r='25'/>|run off the page|65|0",
        "<circle r='15' fill='none' stroke='red' stroke-width='20'/>|wide stroke|0|15"
      })
  void aDifferenceIsNamedWithItsPlace(String content, String words, double x, double radius)
      throws BadInput {
    assertThat(Svgs.read(Svgs.page(content)).doubts())
        .anySatisfy(
            doubt -> {
              assertThat(doubt.what()).contains(words);
              assertThat(doubt.at().orElseThrow().distance(new Vec(x, 0)))
                  .isCloseTo(radius, within(0.5));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<style>@import url(other.css);</style>|outside the file was not loaded",
        "<style>@media (min-width:9px){circle{r:9px}}</style>|\"@media (min-width:9px)\" was not applied",
        "<style>@supports (fill:red){circle{r:9px}}</style>|@supports",
        "<style>svg:has(g) circle{r:9px}</style>|svg:has(g) circle",
        "<style>svg{circle{r:9px}}</style>|nested in",
        "<circle style='r:calc(2px + 1px)' r='4' fill='red'/>|calc(2px + 1px)",
        "<circle style='transform:perspective(9px)' r='4'/>|perspective(9px)",
        "<circle style='clip-path:inset(1px)' r='4'/>|the clip-path of the <circle>",
        "<circle filter='url(#f)' r='4'/>|\"filter\" of the <circle>",
        "<clipPath id='c' clip-path='url(#c)'><circle r='9'/></clipPath><circle clip-path='url(#c)' r='4'/>|clip-path of",
        "<circle r='4'><animate attributeName='r' to='9'/></circle>|scripts and animations",
        "<path d='M0 0H9' stroke='red' marker-end='url(#m)'/>|markers",
        "<circle r='4,5'/>|the length \"4,5\"",
        "<use href='#gone'/>|clones with no original",
        "<circle r='4' systemLanguage='de'/>|language"
      })
  void whatIsNotFollowedIsSaid(String extra, String words) throws BadInput {
    Sketch sketch = Svgs.read(Svgs.page(CAM + extra));
    assertThat(Svgs.doubts(sketch) + " " + sketch.skipped()).contains(words);
  }

  @Test
  void aFileWithNothingPaintedIsStillRead() throws BadInput {
    Sketch sketch = Svgs.read(Svgs.page("<circle r='25' fill='none'/>"));
    assertThat(Svgs.shapes(sketch)).containsExactly("0 0 25");
    assertThat(Svgs.doubts(sketch)).singleElement().asString().contains("a browser shows nothing");
  }

  @Test
  void aFillClosesItsPathUnlessAnotherGoesOnFromIt() throws BadInput {
    String arc = "<path d='M-20 0A20 20 0 0 1 20 0'/>";
    Sketch half = Svgs.read(Svgs.page(arc));
    assertThat(half.strokes().get(0).edges()).hasSize(2);
    assertThat(half.doubts()).isEmpty();
    assertThat(Svgs.read(Svgs.page(arc + arc.replace("0 0 1", "0 0 0"))).strokes())
        .allMatch(stroke -> stroke.edges().size() == 1);
  }

  @Test
  void oldInkscapeHasNinetyUnitsAnInchUnlessTheJobSays() throws BadInput {
    String old =
        "<svg xmlns:i='http://www.inkscape.org/namespaces/inkscape' i:version='0.48.4' width='210mm' height='297mm'><circle cx='654' cy='90' r='90'/></svg>";
    assertThat(Svgs.shapes(Svgs.read(old))).containsExactly("184.573 25.4 25.4");
    assertThat(Svgs.doubts(Svgs.read(old))).singleElement().asString().contains("90 units");
    assertThat(Svgs.shapes(Svgs.read(old.replace("0.48.4", "0.92.1"))))
        .singleElement()
        .asString()
        .endsWith(" 23.813");
    Sketch settled = SvgReader.read(TextFile.of("old.svg", old), OptionalDouble.of(72));
    assertThat(Svgs.shapes(settled.scaled(settled.millimetres().orElseThrow())))
        .singleElement()
        .asString()
        .endsWith(" 31.75");
  }

  @Test
  void aDrawingTooLargeToRenderIsReadAndSaysSo() throws BadInput {
    Sketch sketch = Svgs.read(Svgs.page(CAM.repeat(600)));
    assertThat(sketch.strokes()).hasSize(600);
    assertThat(Svgs.doubts(sketch)).singleElement().asString().contains("too much to check");
  }

  @Test
  void aPageOfManyShapesInOneClipIsNoDoubt() throws BadInput {
    String dots =
        IntStream.range(0, 1600)
            .mapToObj(
                i ->
                    "<circle r='0.6' cx='"
                        + (i % 40 * 2 - 40)
                        + "' cy='"
                        + (i / 40 * 2 - 40)
                        + "'/>")
            .collect(Collectors.joining());
    assertThat(
            Svgs.read(
                    Svgs.page(
                        "<clipPath id='c'><path d='M-50-50H50V50H-50Z'/></clipPath><g clip-path='url(#c)'>"
                            + dots
                            + "</g>"))
                .doubts())
        .isEmpty();
  }

  @Test
  void clonesThatMultiplyAndVariablesThatGrowAreAnsweredQuickly() throws BadInput {
    String doubling =
        IntStream.range(0, 19)
            .mapToObj(
                i -> "<g id='g" + i + "'>" + ("<use href='#g" + (i + 1) + "'/>").repeat(9) + "</g>")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> Svgs.read(Svgs.page(doubling)))
        .hasMessageContaining("limit of 200000");
    String blank = "<path id='p' d='" + " ".repeat(100_000) + "'/>";
    assertThatThrownBy(() -> Svgs.read(Svgs.page(blank + "<use href='#p'/>".repeat(100))))
        .hasMessageContaining("limit of 8000000 characters");
    String star =
        IntStream.range(0, 150)
            .mapToObj(i -> Vec.polar(45, 2.9 * i))
            .map(point -> point.x() + "," + point.y())
            .collect(Collectors.joining(" "));
    assertThat(
            Svgs.doubts(
                Svgs.read(
                    Svgs.page(
                        "<clipPath id='c'><polygon points='"
                            + star
                            + "'/></clipPath><circle r='2' clip-path='url(#c)'/>"))))
        .anyMatch(doubt -> doubt.contains("too much to check"));
    assertThat(
            Svgs.shapes(
                Svgs.read(
                    Svgs.page("<circle r='9' style='--a:var(--a) var(--a);fill:var(--a)'/>"))))
        .containsExactly("0 0 9");
  }

  /** The same disc and bore, whatever way the file has of moving them, and never a false alarm. */
  @Property(seed = "15", tries = 25)
  void everyWayOfWritingAMoveReadsTheSame(@ForAll long seed) throws BadInput {
    Random random = new Random(seed);
    int x = random.nextInt(21) - 10;
    int y = random.nextInt(21) - 10;
    double scale = (4 + random.nextInt(17)) / 8.0;
    int turn = random.nextInt(360);
    String cam = "<circle r='10' fill='gray'/><circle r='2' fill='white'/>";
    String move = "translate(" + x + "px," + y + "px) rotate(" + turn + "deg) scale(" + scale + ")";
    String content =
        switch (random.nextInt(4)) {
          case 0 ->
              "<g transform='" + move.replace("px", "").replace("deg", "") + "'>" + cam + "</g>";
          case 1 -> "<style>svg > .m{transform:" + move + "}</style><g class='m'>" + cam + "</g>";
          case 2 ->
              "<g style='transform-box:fill-box;transform-origin:center;transform:"
                  + move
                  + "'>"
                  + cam
                  + "</g>";
          default ->
              "<symbol id='s' viewBox='-10 -10 20 20'>"
                  + cam
                  + "</symbol><use href='#s' x='"
                  + (x - 10 * scale)
                  + "' y='"
                  + (y - 10 * scale)
                  + "' width='"
                  + 20 * scale
                  + "' height='"
                  + 20 * scale
                  + "'/>";
        };
    Sketch sketch = Svgs.read(Svgs.page(content));
    assertThat(Svgs.shapes(sketch))
        .containsExactly(
            x + " " + y + " " + Decimals.trimmed(10 * scale, 3),
            x + " " + y + " " + Decimals.trimmed(2 * scale, 3));
    assertThat(sketch.doubts()).isEmpty();
  }
}
