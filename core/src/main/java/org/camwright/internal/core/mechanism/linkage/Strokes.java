package org.camwright.internal.core.mechanism.linkage;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Run;

/**
 * An output's strokes in one turn of the input. A stroke ends where the output turns back; if it
 * rests there, or ripples between equal extremes, in the middle of that.
 *
 * @param count how many times it goes out and back
 * @param outward the input angle that all the outward strokes take together
 */
record Strokes(int count, double outward) {
  /** A retreat of less than this share of the whole range is a ripple in a dwell, and no stroke. */
  private static final double RIPPLE = 0.1;

  /** Takes an output that moves, and its range. */
  static Strokes of(Cycle output, double range) {
    List<Double> turns = turningPoints(output, range);
    // The first two may rest on where the walk began. From there on, the even ones are high.
    int count = 0;
    double outward = 0;
    for (int low = 3;
        low + 1 < turns.size() && turns.get(low) < turns.get(3) + Angles.TURN - 1e-6;
        low += 2) {
      count++;
      outward += turns.get(low + 1) - turns.get(low);
    }
    return new Strokes(count, outward);
  }

  /** Returns the high and the low turning points in turn, over several turns of the input. */
  private static List<Double> turningPoints(Cycle output, double range) {
    double still = Cycle.STILL * range;
    List<Double> ends = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      for (Run run : Run.above(angle -> sign * output.at(angle).d1() - still, output.grid())) {
        ends.addAll(List.of(run.from(), Angles.positive(run.to())));
      }
    }
    ends.sort(null);
    List<Double> turns = new ArrayList<>();
    double sign = 1;
    double furthest = Double.NEGATIVE_INFINITY;
    double first = 0;
    double last = 0;
    for (int i = 0; i < 5 * ends.size(); i++) {
      double angle = ends.get(i % ends.size()) + Angles.TURN * Math.floorDiv(i, ends.size());
      double value = output.at(angle).value();
      if (sign * value < furthest - RIPPLE * range) {
        turns.add((first + last) / 2);
        sign = -sign;
        furthest = Double.NEGATIVE_INFINITY;
      }
      if (sign * value > furthest + still) {
        furthest = sign * value;
        first = angle;
      }
      last = sign * value >= furthest - still ? angle : last;
    }
    return turns;
  }

  /** Returns the time of the slow strokes over that of the quick ones. */
  double timeRatio() {
    return Math.max(outward, Angles.TURN - outward) / Math.min(outward, Angles.TURN - outward);
  }
}
