package org.camwright.internal.core.geometry.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** The exact curve, and what is measured on it, against closed forms. */
class CurveTest {
  private static final Offset<Double> CLOSE = within(1e-8);

  /** The ellipse with half axes 5 and 3, about (2, 1). */
  private static MovingPoint ellipse(Jet t) {
    return new MovingPoint(t.cos().times(5).plus(2), t.sin().times(3).plus(1));
  }

  private static final Curve ELLIPSE =
      Curve.of(
          List.of(
              new Piece.Smooth(
                  t -> CurvePoint.onPath(ellipse(Jet.variable(t))), 0, 2 * Math.PI, 60)));

  /** The peanut r = 10 + 4 cos 2t, whose waist is at a quarter turn. */
  private static final Curve PEANUT =
      Curve.of(
          List.of(
              new Piece.Smooth(
                  t ->
                      CurvePoint.onPath(
                          MovingPoint.polar(
                              Jet.variable(t).times(2).cos().times(4).plus(10), Jet.variable(t))),
                  0,
                  2 * Math.PI,
                  60)));

  @Test
  void anEllipseHasItsBoundsCurvatureAndMoments() {
    Box box = ELLIPSE.bounds();
    assertThat(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()})
        .containsExactly(new double[] {-3, -2, 7, 4}, CLOSE);
    assertThat(Curvature.smallestConvexRadius(ELLIPSE).value()).isCloseTo(9.0 / 5, CLOSE);
    assertThat(Curvature.smallestHollowRadius(ELLIPSE)).isEmpty();
    Section section = Section.of(ELLIPSE);
    assertThat(section.area()).isCloseTo(15 * Math.PI, CLOSE);
    assertThat(section.centroid().distance(new Vec(2, 1))).isLessThan(1e-8);
    assertThat(section.polarMoment()).isCloseTo(15 * Math.PI * (34.0 / 4 + 5), CLOSE);
    Section less = section.less(Section.of(Curve.circle(new Vec(3, 1), 2)).times(0.5));
    assertThat(less.area()).isCloseTo(13 * Math.PI, CLOSE);
    assertThat(less.moment().x()).isCloseTo(24 * Math.PI, CLOSE);
    assertThat(less.polarMoment()).isCloseTo(section.polarMoment() - 2 * Math.PI * (2 + 10), CLOSE);
  }

  /** A sector of half angle a has its centroid 2 r sin(a) / 3a from its centre. */
  @ParameterizedTest
  @ValueSource(doubles = {360, 359, 270, 180, 40})
  void aCircleAndItsSectorsHaveTheirMoments(double degrees) {
    Vec centre = new Vec(30, -11);
    double half = Math.toRadians(degrees) / 2;
    Piece arc = new Piece.Round(centre, 7, 1 - half, 2 * half);
    boolean whole = degrees == 360;
    Section section =
        Section.of(
            Curve.of(
                whole
                    ? List.of(arc)
                    : List.of(
                        arc,
                        new Piece.Straight(arc.at(1).point(), centre),
                        new Piece.Straight(centre, arc.at(0).point()))));
    double area = 49 * half;
    Vec lever = Vec.polar(14 * Math.sin(half) / (3 * half), 1);
    assertThat(section.area()).isCloseTo(area, CLOSE);
    assertThat(section.perimeter()).isCloseTo(14 * half + (whole ? 0 : 14), CLOSE);
    assertThat(section.centroid().distance(centre.plus(lever))).isLessThan(1e-8);
    assertThat(section.polarMoment())
        .isCloseTo(area * (49.0 / 2 + centre.dot(centre) + 2 * centre.dot(lever)), CLOSE);
  }

  /** At the waist r = 6 and r'' = 16, so the radius is r² / (r - r''). */
  @Test
  void aHollowHasItsRadius() {
    assertThat(Math.abs(Curvature.smallestHollowRadius(PEANUT).orElseThrow().value()))
        .isCloseTo(3.6, CLOSE);
    assertThat(Curvature.smallestHollowRadius(PEANUT.offset(1)).orElseThrow().value())
        .isCloseTo(2.6, CLOSE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.07, 0.4, 0.81})
  void everyRateOfAPointIsTheRateOfItsNeighbours(double at) {
    double step = 1e-6;
    Curve parallel = ELLIPSE.offset(1.5).placed(new Pose(new Vec(1, 2), 0.3));
    CurvePoint here = parallel.at(at);
    CurvePoint before = parallel.at(at - step);
    CurvePoint after = parallel.at(at + step);
    Offset<Double> near = within(1e-4);
    double length = after.point().distance(before.point());
    assertThat(here.speed()).isCloseTo(length / 2 / step, near);
    assertThat(here.speedRate()).isCloseTo((after.speed() - before.speed()) / 2 / step, near);
    assertThat(here.turn()).isCloseTo((after.normal() - before.normal()) / 2 / step, near);
    assertThat(here.turnRate()).isCloseTo((after.turn() - before.turn()) / 2 / step, near);
    for (int order = 0; order < 3; order++) {
      Vec rate =
          after
              .alongLength()
              .derivative(order)
              .minus(before.alongLength().derivative(order))
              .times(1 / length);
      assertThat(here.alongLength().derivative(order + 1).distance(rate)).isLessThan(1e-6);
      assertThat(here.support().derivative(order + 1))
          .isCloseTo(
              (after.support().derivative(order) - before.support().derivative(order))
                  / (after.normal() - before.normal()),
              near);
    }
    CurvePoint flipped = here.flipped();
    assertThat(
            flipped.tangent().times(flipped.speed()).distance(here.tangent().times(here.speed())))
        .isLessThan(1e-9);
    assertThat(flipped.speedRate()).isEqualTo(-here.speedRate());
  }

  @Test
  void aLineEnvelopesTheCurveThatItTouches() {
    Jet normal = Jet.variable(0.7).square();
    Jet support = normal.cos().square().times(25).plus(normal.sin().square().times(9)).sqrt();
    CurvePoint touch = CurvePoint.onEnvelope(normal, support);
    assertThat(Math.pow(touch.point().x() / 5, 2) + Math.pow(touch.point().y() / 3, 2))
        .isCloseTo(1, CLOSE);
    assertThat(touch.radius()).isCloseTo(225 / Math.pow(support.value(), 3), CLOSE);
    assertThat(touch.support().d3()).isCloseTo(support.against(normal).d3(), CLOSE);
  }

  /** Three half circles: two small ones are bitten out of a large one, or added to it. */
  @Test
  void aCuspIsAHornBetweenHollowsAndACleftBetweenBulges() {
    Segment top = new Segment.Arc(Vec.ORIGIN, 4, 0, Math.PI);
    Curve heart =
        Curve.of(
            new Contour(
                List.of(
                    top,
                    new Segment.Arc(new Vec(-2, 0), 2, Math.PI, Math.PI),
                    new Segment.Arc(new Vec(2, 0), 2, Math.PI, Math.PI)),
                true));
    Curve arbelos =
        Curve.of(
            new Contour(
                List.of(
                    top,
                    new Segment.Arc(new Vec(-2, 0), 2, Math.PI, -Math.PI),
                    new Segment.Arc(new Vec(2, 0), 2, Math.PI, -Math.PI)),
                true));
    assertThat(heart.corners())
        .singleElement()
        .satisfies(cleft -> assertThat(cleft.sweep()).isCloseTo(-Math.PI, CLOSE));
    assertThat(arbelos.corners())
        .hasSize(3)
        .allSatisfy(horn -> assertThat(horn.sweep()).isCloseTo(Math.PI, CLOSE));
  }

  /**
   * The hull's flat joins the two highest points, where y = 6 sin t + 8 sin t cos² t is greatest:
   * at sin² t = 7 / 12.
   */
  @Test
  void aFaceLeapsAcrossAHollowWhereItTouchesBothSides() {
    double sin = Math.sqrt(7.0 / 12);
    double radius = 14 - 8 * sin * sin;
    Cycle support = Sweep.support(PEANUT.placed(new Pose(Vec.ORIGIN, 0.123)));
    assertThat(support.at(Math.PI / 2 + 0.123).value()).isCloseTo(radius * sin, CLOSE);
    List<Cycle.Jump> leaps = support.velocityJumps();
    assertThat(leaps.stream().mapToDouble(Cycle.Jump::at).toArray())
        .containsExactly(new double[] {Math.PI / 2 + 0.123, 3 * Math.PI / 2 + 0.123}, within(1e-7));
    assertThat(leaps)
        .allSatisfy(
            leap ->
                assertThat(leap.size()).isCloseTo(2 * radius * Math.sqrt(5.0 / 12), within(1e-6)));
  }

  @Test
  void theSupportOfAPolygonIsThatOfItsFurthestCorner() {
    List<Vec> corners = List.of(new Vec(9, 1), new Vec(-2, 7), new Vec(-5, -6));
    Curve triangle = Curve.of(Contour.through(corners, true));
    Cycle support = Sweep.support(triangle);
    for (double angle = 0.05; angle < 6.3; angle += 0.37) {
      Vec out = Vec.polar(1, angle);
      assertThat(support.at(angle).value())
          .isCloseTo(corners.stream().mapToDouble(out::dot).max().orElseThrow(), CLOSE);
    }
    assertThat(support.velocityJumps()).hasSize(3);
    assertThat(triangle.nearest(new Vec(12, 1)).distance()).isCloseTo(3, CLOSE);
    assertThat(triangle.offset(2).nearest(new Vec(12, 1)).distance()).isCloseTo(1, CLOSE);
    assertThat(triangle.nearest(Vec.ORIGIN).distance()).isCloseTo(-49 / Math.sqrt(245), CLOSE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.0001})
  void aPolygonKeepsWithinItsSagWithFewSides(double sag) {
    Coordinate[] ring = Polygons.of(Curve.circle(Vec.ORIGIN, 40), sag).getCoordinates();
    double deepest =
        IntStream.range(1, ring.length)
            .mapToDouble(
                i -> 40 - Math.hypot(ring[i].x + ring[i - 1].x, ring[i].y + ring[i - 1].y) / 2)
            .max()
            .orElseThrow();
    assertThat(deepest).isBetween(sag / 10, sag);
  }

  @Test
  void aLoopIsFoundAndLeftOut() {
    assertThat(Polygons.crossing(PEANUT.offset(3), 0.001)).isEmpty();
    assertThat(Polygons.crossing(PEANUT.offset(6), 0.001).orElseThrow().x())
        .isCloseTo(0, within(0.01));
    Curve trimmed = Polygons.withoutLoops(PEANUT.offset(6), 0.001);
    assertThat(Polygons.crossing(trimmed, 0.001)).isEmpty();
    assertThat(trimmed.bounds().maxX()).isCloseTo(20, within(0.002));
  }
}
