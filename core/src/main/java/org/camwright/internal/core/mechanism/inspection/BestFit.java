package org.camwright.internal.core.mechanism.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Finds the lie with the least sum of squared deviations, by Gauss and Newton's method.
 *
 * <p>It starts from angles all round the turn, on a few of the points and with Cauchy's loss, so
 * that neither a large turn nor a stray leads it off. Of lies that fit alike, as on a symmetric
 * cam, the smallest turn wins. A freedom that the points cannot tell, such as a circle's turn, is
 * left at zero. The last steps are plain least squares, on all working points but the strays. A
 * minimum that is narrower than the step between starts can be missed.
 *
 * @param anySize whether an even deviation all round is to be disregarded
 */
record BestFit(Measurement measurement, Alignment alignment, boolean anySize, double band) {
  /** More starts, points and steps find a narrower lobe, and take longer in proportion. */
  private static final int STARTS = 36;

  private static final int FEW_POINTS = 90;
  private static final int FIRST_STEPS = 5;

  /** This many of the best starts are followed to their ends, beside those at no turn. */
  private static final int FOLLOWED = 10;

  private static final int MOST_STEPS = 30;

  /** Lawson's method is then within a few hundredths of the minimum zone. */
  private static final int REWEIGHTINGS = 40;

  /** In radians. A longer step could leap from one lobe to the next. */
  private static final double LONGEST_TURN = 0.2;

  /** Past this share of the cam's size, a deviation counts for less and less in the search. */
  private static final double FAR = 0.005;

  /** Lies fit alike if their losses differ by less than this share of the near points' loss. */
  private static final double ALIKE = 0.1;

  /** A freedom that moves the surface by less than this share of what it might is not told. */
  private static final double UNTOLD = 1e-4;

  /** A step below this share of the size is the last. The next would be about its square. */
  private static final double SETTLED = 1e-7;

  Lie find() {
    Lie lie = Lie.AS_DRAWN;
    if (alignment != Alignment.NONE) {
      lie = new BestFit(measurement.thinned(FEW_POINTS), alignment, anySize, band).search();
    } else if (!anySize) {
      return lie;
    }
    List<Deviation> all = measurement.deviations(lie.pose());
    Set<Deviation> strays = new HashSet<>(Strays.among(all, band, size()));
    double[] weights =
        all.stream().mapToDouble(one -> one.works() && !strays.contains(one) ? 1 : 0).toArray();
    return descend(lie, MOST_STEPS, errors -> weights);
  }

  /**
   * Returns a lie near another whose largest deviation is about the least that can be had: the
   * minimum zone, by Lawson's reweighting. It closes in slowly, so it may stop a little short.
   */
  Lie tightest(Lie start) {
    double[] weights =
        measurement.deviations(start.pose()).stream()
            .mapToDouble(one -> one.works() ? 1 : 0)
            .toArray();
    Lie lie = start;
    for (int i = 0; i < REWEIGHTINGS; i++) {
      lie = descend(lie, 1, errors -> reweighted(weights, errors));
    }
    return lie;
  }

  private static double[] reweighted(double[] weights, double[] errors) {
    Arrays.setAll(weights, i -> weights[i] * Math.abs(errors[i]));
    double sum = Math.max(Double.MIN_NORMAL, Arrays.stream(weights).sum());
    Arrays.setAll(weights, i -> weights[i] / sum);
    return weights;
  }

  private double size() {
    return measurement.nominal().size();
  }

  /** A lie, with its loss over all points and over the near ones. */
  private record Tried(Lie lie, double loss, double nearLoss) {}

  private Lie search() {
    List<Tried> starts = new ArrayList<>();
    List<Tried> ends = new ArrayList<>();
    for (int i = 0; i < STARTS; i++) {
      double angle = Angles.signed(i * Angles.TURN / STARTS);
      for (Vec shift :
          alignment == Alignment.BEST ? measurement.likelyShifts(angle) : List.of(Vec.ORIGIN)) {
        (i == 0 ? ends : starts)
            .add(tried(new Lie(new Pose(shift, angle), 0), i == 0 ? MOST_STEPS : FIRST_STEPS));
      }
    }
    starts.sort(Comparator.comparingDouble(Tried::loss));
    starts.subList(0, FOLLOWED).forEach(start -> ends.add(tried(start.lie, MOST_STEPS)));
    Tried best = Collections.min(ends, Comparator.comparingDouble(Tried::loss));
    double enough = best.loss + ALIKE * best.nearLoss + Tolerances.SLIGHT;
    // A cam of many like lobes has more equal lies than were followed.
    ends.addAll(starts);
    return ends.stream()
        .filter(end -> end.loss <= enough)
        .map(Tried::lie)
        .min(Comparator.comparingDouble(lie -> Math.abs(lie.turn())))
        .orElse(best.lie);
  }

  private Tried tried(Lie start, int steps) {
    Lie lie = descend(start, steps, this::cauchy);
    double loss = 0;
    double nearLoss = 0;
    for (Deviation one : measurement.deviations(lie.pose())) {
      double far = (one.error() - lie.oversize()) / (FAR * size());
      loss += Math.log1p(far * far);
      nearLoss += Math.abs(far) < 1 ? Math.log1p(far * far) : 0;
    }
    return new Tried(lie, loss, nearLoss);
  }

  private double[] cauchy(double[] errors) {
    double scale = Math.max(FAR * size(), 2 * Strays.median(Arrays.stream(errors).map(Math::abs)));
    return Arrays.stream(errors).map(error -> 1 / (1 + Math.pow(error / scale, 2))).toArray();
  }

  private Lie descend(Lie start, int steps, UnaryOperator<double[]> weighing) {
    Lie lie = start;
    for (int i = 0; i < steps; i++) {
      double[] step = step(lie, weighing);
      double turn = step[3] / size();
      double share = Math.min(1, LONGEST_TURN / Math.abs(turn));
      lie =
          new Lie(
              new Pose(
                  lie.pose().shift().plus(new Vec(step[1], step[2]).times(share)),
                  lie.pose().angle() + share * turn),
              lie.oversize() + share * step[0]);
      if (Arrays.stream(step).allMatch(length -> Math.abs(length) < SETTLED * size())) {
        break;
      }
    }
    return lie;
  }

  /** Returns the changes of oversize, x, y and the turn times the size. */
  private double[] step(Lie lie, UnaryOperator<double[]> weighing) {
    List<Deviation> all = measurement.deviations(lie.pose());
    double[] errors = all.stream().mapToDouble(one -> one.error() - lie.oversize()).toArray();
    double[] weights = weighing.apply(errors);
    NormalEquations equations = new NormalEquations(4);
    for (int i = 0; i < errors.length; i++) {
      Place place = all.get(i).place();
      Vec shift =
          alignment == Alignment.BEST ? place.normal().rotated(lie.pose().angle()) : Vec.ORIGIN;
      double turn = alignment == Alignment.NONE ? 0 : place.point().cross(place.normal()) / size();
      equations.add(
          new double[] {anySize ? 1 : 0, shift.x(), shift.y(), turn}, errors[i], weights[i]);
    }
    return equations.solve(UNTOLD);
  }
}
