package org.camwright.internal.export.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;

class SidesTest {
  /** Returns r = 30 + height cos(lobes t), in pieces of uneven length. */
  private static Curve flower(int lobes, double height, int count) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      pieces.add(
          new Piece.Smooth(
              t -> {
                Jet angle = Jet.variable(t);
                Jet radius = angle.times(lobes).cos().times(height).plus(30);
                return CurvePoint.onPath(
                    new MovingPoint(radius.times(angle.cos()), radius.times(angle.sin())));
              },
              2 * Math.PI * Math.pow((double) i / count, 3),
              2 * Math.PI * Math.pow((i + 1.0) / count, 3),
              16 * lobes));
    }
    return Curve.of(pieces);
  }

  /** Evaluates the knots and control points that a file would hold, by de Boor's recurrence. */
  private static Vec at(Spline spline, List<Vec> controls, int span, double share) {
    int last = spline.nodes().size() - 1;
    double[] knots = new double[6];
    for (int i = 0; i < 6; i++) {
      knots[i] = spline.nodes().get(Math.max(0, Math.min(last, span + i - 2))).knot();
    }
    double t = knots[2] + share * (knots[3] - knots[2]);
    List<Vec> work = new ArrayList<>(controls.subList(span, span + 4));
    for (int level = 1; level <= 3; level++) {
      for (int i = 3; i >= level; i--) {
        double weight = (t - knots[i - 1]) / (knots[i + 3 - level] - knots[i - 1]);
        work.set(i, work.get(i - 1).towards(work.get(i), weight));
      }
    }
    return work.get(3);
  }

  @Property(tries = 25, seed = "214")
  void aSmoothWallIsAFewSplinesWellWithinTheTolerance(
      @ForAll @IntRange(min = 2, max = 9) int lobes,
      @ForAll @DoubleRange(min = 0.5, max = 12) double height,
      @ForAll @IntRange(min = 1, max = 5) int pieces,
      @ForAll @IntRange(min = 2, max = 4) int decimals) {
    Curve curve = flower(lobes, height, pieces);
    double tolerance = Math.pow(10, -decimals);
    List<Side> sides = Sides.of(curve, tolerance);
    assertThat(sides).hasSizeBetween(2, 32);
    for (int i = 0; i < sides.size(); i++) {
      Spline spline = (Spline) sides.get(i);
      assertThat(spline.end()).isEqualTo(sides.get((i + 1) % sides.size()).start());
      List<Vec> controls = spline.controls();
      for (int step = 0; step < 5 * (spline.nodes().size() - 1); step++) {
        Vec point = at(spline, controls, step / 5, step % 5 / 5.0);
        assertThat(Math.abs(curve.nearest(point).distance())).isLessThan(tolerance / 5);
      }
    }
  }

  @Example
  void linesInARowAreOneSideAndASliverIsNone() {
    List<Vec> corners =
        List.of(
            new Vec(4, 0), new Vec(9, 0), new Vec(9, 5), new Vec(9 - 1e-6, 5 + 1e-6), Vec.ORIGIN);
    List<Side> sides = Sides.of(Curve.of(Contour.through(corners, true)), 0.002);
    assertThat(sides)
        .extracting(Side::start)
        .containsExactly(Vec.ORIGIN, corners.get(1), corners.get(3));
    assertThat(sides)
        .extracting(Side::end)
        .containsExactly(corners.get(1), corners.get(3), Vec.ORIGIN);
  }
}
