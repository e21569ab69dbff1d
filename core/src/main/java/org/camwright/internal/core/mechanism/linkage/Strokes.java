package org.camwright.internal.core.mechanism.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.mechanism.OutputMotion;

/**
 * An output's strokes in one turn of the input. A stroke ends where the output turns back; if it
 * rests there, or ripples between equal extremes, in the middle of that.
 *
 * @param count how many times it goes out and back
 * @param outward the input angle that all the outward strokes take together
 * @param lowDeadPoint the input angle at which it turns back at its lowest
 */
public record Strokes(int count, double outward, double lowDeadPoint, double highDeadPoint) {
  /**
   * An output within this share of its range of an extreme is at it: the band in which a dead point
   * is a rest.
   */
  private static final double DEAD = 1e-10;

  /** A retreat of less than this share of the whole range is a ripple in a dwell, and no stroke. */
  private static final double RIPPLE = 0.1;

  /** Returns the strokes, or nothing for an output that stands still or goes right round. */
  public static Optional<Strokes> of(OutputMotion output) {
    if (output.dwells().isEmpty() || output.stroke() < Cycle.STILL) {
      return Optional.empty();
    }
    List<Double> turns = turningPoints(output.cycle(), output.range());
    // The first two may rest on where the walk began. From there on, the even ones are high.
    int count = 0;
    double outward = 0;
    for (int low = 3;
        low + 1 < turns.size() && !new Run(turns.get(3), turns.get(low)).isWholeTurn();
        low += 2) {
      count++;
      outward += turns.get(low + 1) - turns.get(low);
    }
    List<Run> rests = output.cycle().dwells(DEAD, output.lowest(), output.highest());
    return Optional.of(
        new Strokes(
            count, outward, deadPoint(output.lowest(), rests), deadPoint(output.highest(), rests)));
  }

  private static double deadPoint(Extremum extreme, List<Run> rests) {
    return rests.stream()
        .filter(run -> run.holds(extreme.at(), Cycle.STILL))
        .findFirst()
        .map(Run::middle)
        .orElse(extreme.at());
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
  public double timeRatio() {
    return Math.max(outward, Angles.TURN - outward) / Math.min(outward, Angles.TURN - outward);
  }
}
