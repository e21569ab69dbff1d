package org.camwright.internal.core.geometry.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Span;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Contact with curves whose support function is known. */
class SweepTest {
  private final AtomicInteger evaluations = new AtomicInteger();

  private Sweep face(Curve curve) {
    return new Sweep(
        curve,
        here -> {
          evaluations.incrementAndGet();
          return here.normal();
        },
        here -> here.point().dot(here.outward()));
  }

  private static Curve ellipse(int cells) {
    DoubleFunction<CurvePoint> shape =
        t ->
            CurvePoint.onPath(
                new MovingPoint(Jet.variable(t).cos().times(31), Jet.variable(t).sin().times(12)));
    return Curve.of(List.of(new Piece.Smooth(shape, 0.3, 0.3 + Angles.TURN, cells)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 300})
  void aFaceTouchesAnEllipseAtItsSupportHoweverFewTheCells(int cells) {
    Sweep sweep = face(ellipse(cells));
    for (double angle = -1; angle < 7; angle += 0.13) {
      assertThat(sweep.touch(angle).point().point().dot(Vec.polar(1, angle)))
          .isCloseTo(Math.hypot(31 * Math.cos(angle), 12 * Math.sin(angle)), within(1e-9));
    }
  }

  @Test
  void cellsAreHalvedNoFurtherThanTheAngleNeeds() {
    face(ellipse(3));
    assertThat(evaluations.get()).isBetween(63, 160);
  }

  @Test
  void theParameterOfATouchCountsThePiecesBeforeIt() {
    Curve circle =
        Curve.of(
            List.of(
                new Piece.Round(Vec.ORIGIN, 9, 0, 2),
                new Piece.Round(Vec.ORIGIN, 9, 2, Angles.TURN - 2)));
    assertThat(face(circle).touch(3).parameter())
        .isCloseTo(1 + 1 / (Angles.TURN - 2), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 4e-8, 7e-8})
  void aGapOfRoundingBetweenTwoPiecesIsBridged(double into) {
    Curve circle =
        Curve.of(
            List.of(
                new Piece.Round(Vec.ORIGIN, 9, 0, 2),
                new Piece.Round(Vec.ORIGIN, 9, 2 + 8e-8, Angles.TURN - 2 - 8e-8)));
    assertThat(face(circle).touch(2 + into).point().point().distance(Vec.polar(9, 2)))
        .isLessThan(1e-6);
  }

  /** A search of the motion would otherwise step over detail that the outline has. */
  @Test
  void theGridIsAsFineAsThePieceThatTouches() {
    DoubleFunction<CurvePoint> circle = new Piece.Round(Vec.ORIGIN, 9, 0, 1)::at;
    Curve curve =
        Curve.of(
            List.of(
                new Piece.Smooth(circle, 4, Angles.TURN, 300),
                new Piece.Smooth(circle, 0, 1.5, 170),
                new Piece.Smooth(circle, 1.5, 4, 230)));
    assertThat(face(curve).grid().spans()).extracting(Span::cells).containsExactly(170, 230, 300);
  }

  /** A face bridges the notch in a rectangle's side when it lies along that side. */
  @ParameterizedTest
  @ValueSource(doubles = {0.37, 2.9, 5.123})
  void theGridBreaksWhereTheContactLeaps(double turned) {
    Grid grid = face(Examples.notched().placed(new Pose(Vec.ORIGIN, turned))).grid();
    assertThat(grid.spans()).anyMatch(span -> Math.abs(span.from() - turned) < 1e-10);
    assertThat(grid.spans()).hasSizeLessThan(10);
  }
}
