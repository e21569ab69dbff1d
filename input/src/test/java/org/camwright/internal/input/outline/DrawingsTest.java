package org.camwright.internal.input.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.UnsoundDesign;
import org.camwright.internal.core.geometry.curve.Curvature;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.geometry.outline.PointFit;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.profile.OutlineProfile;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.junit.jupiter.api.Test;

/** Small drawings written here, whose areas have closed forms. */
class DrawingsTest {
  private static final double PI = Math.PI;

  private final Findings findings = new Findings("outline");
  private OptionalInt contour = OptionalInt.empty();
  private String layer = "";

  private OutlineProfile profile(Sketch sketch) throws BadInput, UnsoundDesign {
    double scale = sketch.millimetres().orElse(1);
    return new DrawnOutline(
            "drawing",
            contour,
            layer,
            0.05,
            true,
            Optional.empty(),
            new PointFit(0, OptionalDouble.empty(), 0.002, Units.MM),
            0.002,
            Units.MM)
        .of(sketch.scaled(scale), "", findings);
  }

  /** Takes groups as words, code and value by turns. */
  private static RawFile file(String header, String blocks, String entities) {
    String words =
        "0 SECTION 2 HEADER "
            + header
            + " 0 ENDSEC 0 SECTION 2 BLOCKS "
            + blocks
            + " 0 ENDSEC 0 SECTION 2 ENTITIES "
            + entities
            + " 0 ENDSEC 0 EOF";
    return RawFile.of("cam.dxf", String.join("\n", words.strip().split("\\s+")));
  }

  private static Sketch read(RawFile file) throws BadInput {
    return DxfReader.read(file, "");
  }

  private OutlineProfile dxf(String entities) throws BadInput, UnsoundDesign {
    return profile(read(file("", "", entities)));
  }

  private static String line(double x1, double y1, double x2, double y2) {
    return " 0 LINE 10 " + x1 + " 20 " + y1 + " 11 " + x2 + " 21 " + y2;
  }

  private static String circle(double x, double radius) {
    return " 0 CIRCLE 10 " + x + " 20 0 40 " + radius;
  }

  private static void assertArea(OutlineProfile profile, double area) {
    assertThat(Section.of(profile.curve()).area()).isCloseTo(area, within(1e-5 * area));
  }

  @Property(seed = "17", tries = 30)
  void looseLinesAndArcsJoinInAnyOrderWithDuplicatesGapsAndCentreLines(@ForAll long seed)
      throws BadInput, UnsoundDesign {
    List<String> entities =
        new ArrayList<>(
            List.of(
                line(0, 10, 30, 10),
                line(0.004, -10, 30, -10),
                line(30, 10, 0, 10),
                " 0 ARC 10 0 20 0 40 10 50 90 51 270",
                " 0 ARC 10 -30 20 0 40 10 50 90 51 270 210 0 220 0 230 -1",
                circle(0, 3),
                circle(0, 3),
                line(-20, 0, 50, 0),
                line(0, 10, 0, 25),
                " 0 TEXT 10 0 20 0 1 cam",
                " 0 CIRCLE 6 CENTER 10 0 20 0 40 6"));
    Collections.shuffle(entities, new Random(seed));
    OutlineProfile profile = dxf(String.join("", entities));
    assertThat(Section.of(profile.curve()).area()).isCloseTo(600 + 100 * PI, within(0.004 * 10));
    assertThat(profile.curve().pieces()).noneMatch(Piece.Smooth.class::isInstance);
    assertThat(profile.holes())
        .singleElement()
        .satisfies(hole -> assertThat(((Hole.Round) hole).diameter()).isCloseTo(6, within(1e-9)));
  }

  @Test
  void polylinesEllipsesAndSplinesAreExact() throws BadInput, UnsoundDesign {
    assertArea(
        dxf("0 LWPOLYLINE 70 1 10 0 20 0 10 0 20 20 42 -1 10 10 20 20 10 10 20 0"),
        200 + 12.5 * PI);
    assertArea(
        dxf("0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 20 20 0 42 1 0 SEQEND"), 100 * PI);
    assertArea(
        dxf("0 ELLIPSE 10 5 20 5 11 30 21 40 40 0.5 41 0 42 6.283185307179586"), 50 * 25 * PI);
    assertArea(
        dxf(
            "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 10 20 30 10 20 20 0"
                + line(0, 0, 20, 0)),
        2.0 / 3 * 20 * 15);
    OutlineProfile quadrant =
        dxf(
            "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 10 10 20 0 10 10 20 10 10 0 20 10"
                + line(0, 0, 10, 0)
                + line(0, 0, 0, 10));
    assertArea(quadrant, 25 * PI);
    assertThat(quadrant.curve().pieces()).noneMatch(Piece.Smooth.class::isInstance);
    assertArea(
        dxf(
            "0 SPLINE 70 1 71 3"
                + IntStream.range(0, 72)
                    .mapToObj(i -> Vec.polar(20, i * PI / 36))
                    .map(point -> " 11 " + point.x() + " 21 " + point.y())
                    .collect(Collectors.joining())),
        400 * PI);
  }

  @Test
  void blocksAreMirroredScaledAndNestedAndUnitsConverted() throws BadInput, UnsoundDesign {
    String blocks =
        "0 BLOCK 2 half 10 1 20 0 0 ARC 10 1 20 0 40 1 50 270 51 90"
            + line(1, -1, 1, 1)
            + " 0 ENDBLK 0 BLOCK 2 outer 0 INSERT 2 HALF 41 -2 42 3 0 ENDBLK";
    OutlineProfile profile =
        profile(read(file("9 $INSUNITS 70 1", blocks, "0 INSERT 2 outer 10 10 20 0 50 90")));
    assertArea(profile, 3 * PI * 25.4 * 25.4);
    assertThat(
            Section.of(profile.curve()).centroid().distance(new Vec(10, -8 / (3 * PI)).times(25.4)))
        .isLessThan(1e-5);
  }

  @Test
  void anOpenContourGetsThePlaceAndSizeOfItsGapEvenIfItsBoreIsClosed() {
    assertThatThrownBy(
            () ->
                dxf(
                    line(-20, -20, 20, -20)
                        + line(20, -20, 0, 25)
                        + line(0, 25, -20, -19.5)
                        + circle(0, 4)))
        .hasMessageContainingAll("gap of 0.50 mm", "(-20, -19.5)", "max_gap");
    assertThatThrownBy(() -> dxf("0 ARC 10 0 20 0 40 20 50 0 51 300" + circle(0, 4)))
        .hasMessageContaining("gap of 20.00 mm");
    assertThatThrownBy(() -> dxf(circle(0, 20) + " 0 ARC 10 0 20 0 40 4 50 0 51 350"))
        .hasMessageContaining("inside the cam is open");
  }

  @Test
  void severalPartsOrAFrameAreListedForContourOrLayerToPick() throws BadInput, UnsoundDesign {
    String frame =
        "0 LWPOLYLINE 8 Frame 70 1 10 -140 20 -95 10 137 20 -95 10 137 20 95 10 -140 20 95";
    String cam = " 0 CIRCLE 8 Cam 10 0 20 0 40 30" + circle(5, 4);
    assertThatThrownBy(() -> dxf(frame + cam))
        .hasMessageContainingAll("frame", "contour = 2: 60 x 60 mm", "layer \"Cam\", inside 1");
    assertThatThrownBy(() -> dxf(frame + circle(0, 30))).hasMessageContaining("frame");
    assertThatThrownBy(() -> dxf(cam + circle(80, 20))).hasMessageContaining("several parts");
    contour = OptionalInt.of(2);
    assertArea(dxf(frame + cam), 900 * PI);
    contour = OptionalInt.empty();
    layer = "cam";
    assertThat(dxf(frame + cam).holes()).hasSize(1);
  }

  @Test
  void aCuspAndAHairsOverlapAreTakenButAFigureOfEightIsNot() throws BadInput, UnsoundDesign {
    assertArea(
        dxf(
            "0 LWPOLYLINE 70 1"
                + " 10 10 20 0 42 B 10 0 20 10 42 B 10 -10 20 0 42 B 10 0 20 -10 42 B"
                    .replace("B", String.valueOf(-Math.tan(PI / 8)))),
        400 - 100 * PI);
    assertArea(
        dxf("0 LWPOLYLINE 70 1 10 0 20 0 10 10.0005 20 0 10 10 20 0 10 20 20 0 10 0 20 20"), 200);
    assertThatThrownBy(() -> dxf("0 LWPOLYLINE 70 1 10 0 20 0 10 30 20 30 10 30 20 0 10 0 20 15"))
        .hasMessageContaining("crosses itself or doubles back near (10, 10)");
  }

  @Test
  void shortLinesAreACurveOnlyIfThatChangesNothing() throws BadInput, UnsoundDesign {
    IntFunction<String> polygon =
        count ->
            "0 LWPOLYLINE 70 1"
                + IntStream.range(0, count)
                    .mapToObj(i -> Examples.threeLobeAt(i * 2 * PI / count, 0))
                    .map(point -> " 10 " + point.x() + " 20 " + point.y())
                    .collect(Collectors.joining());
    assertThat(dxf(polygon.apply(500)).curve().corners()).hasSize(500);
    assertThat(Curvature.smallestConvexRadius(dxf(polygon.apply(2000)).curve()).value())
        .isCloseTo(9, within(0.05));
  }

  @Test
  void aKinkThatIsOnlyRoundingIsNoCorner() throws BadInput, UnsoundDesign {
    OutlineProfile slot =
        dxf("0 LWPOLYLINE 70 1 10 0 20 0 10 30 20 0 42 1.0001 10 30 20 20 10 0 20 20 42 0.9999");
    assertThat(Curvature.smallestConvexRadius(slot.curve()).value()).isCloseTo(10, within(0.2));
  }

  @Test
  void blocksThatMultiplyOrHoldThemselvesAndACutFileAreRefused() {
    String doubling =
        IntStream.range(0, 19)
                .mapToObj(
                    i -> " 0 BLOCK 2 b" + i + (" 0 INSERT 2 b" + (i + 1)).repeat(9) + " 0 ENDBLK")
                .collect(Collectors.joining())
            + " 0 BLOCK 2 b19 0 ENDBLK";
    assertThatThrownBy(() -> read(file("", doubling, "0 INSERT 2 b0")))
        .hasMessageContaining("limit of 200000");
    assertThatThrownBy(() -> read(file("", "0 BLOCK 2 a 0 INSERT 2 a 0 ENDBLK", "0 INSERT 2 a")))
        .hasMessageContaining("holds itself");
    assertThatThrownBy(
            () -> read(RawFile.of("cam.dxf", "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n40\n1")))
        .hasMessageContaining("ends early");
    assertThatThrownBy(() -> dxf(circle(0, 3) + " 210 1 220 0 230 0"))
        .hasMessageContaining("not in the XY plane");
  }

  @Test
  void aBlockPassesOnItsDashesAndATiltIsNamed() throws BadInput {
    Sketch sketch =
        read(
            file(
                "",
                "0 BLOCK 2 b 0 CIRCLE 6 BYBLOCK 10 0 20 0 40 5 0 ENDBLK",
                "0 INSERT 6 CENTER 2 b 0 LINE 10 0 20 0 30 0 11 4 21 0 31 3"));
    assertThat(sketch.strokes()).hasSize(1);
    assertThat(String.join(" ", sketch.skipped())).contains("dashed", "tilted");
  }
}
