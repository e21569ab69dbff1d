package org.camwright.internal.core.mechanism.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.mechanism.OutputMotion;

/**
 * A move's peak rates divided by h / βⁿ, for a lift h over an angle β, as Rothbart compares laws.
 *
 * @param acceleration infinite if it has no bound, as where the velocity jumps in the move or at
 *     its ends
 */
public record NormalisedPeaks(Run move, boolean rises, double velocity, double acceleration) {
  /** A jump this near to a move's end, in radians, is at that end. */
  private static final double AT_END = 1e-7;

  /** Takes the program's rises and falls, or none to take them from between the dwells. */
  public static List<NormalisedPeaks> of(OutputMotion motion, List<Run> stated) {
    Cycle cycle = motion.cycle();
    List<NormalisedPeaks> peaks = new ArrayList<>();
    for (Run move : stated.isEmpty() ? between(motion.dwells()) : stated) {
      double lift = cycle.at(move.to()).value() - cycle.at(move.from()).value();
      if (Math.abs(lift) > (stated.isEmpty() ? motion.range() / 2 : 0)) {
        Grid grid = cycle.grid().within(move);
        double velocity = Extremes.largest(angle -> cycle.at(angle).d1(), grid).value();
        Cycle.Peak acceleration = cycle.peakAcceleration(grid);
        boolean struck =
            acceleration.soars()
                || cycle.jumps(1, velocity).stream()
                    .anyMatch(jump -> move.holds(jump.at(), AT_END));
        peaks.add(
            new NormalisedPeaks(
                move,
                lift > 0,
                velocity * move.length() / Math.abs(lift),
                struck
                    ? Double.POSITIVE_INFINITY
                    : acceleration.value() * move.length() * move.length() / Math.abs(lift)));
      }
    }
    return peaks;
  }

  /**
   * Returns a whole motion's peaks as if it made its stroke in half a turn, as Aygahoglu's thesis
   * compares cams of constant breadth. An output that stands still has none.
   */
  public static Optional<NormalisedPeaks> overHalfTurn(OutputMotion motion) {
    if (motion.dwells().stream().anyMatch(Run::isWholeTurn)) {
      return Optional.empty();
    }
    Cycle cycle = motion.cycle();
    double velocity = cycle.peak(1).value();
    double from = motion.lowest().at();
    return Optional.of(
        new NormalisedPeaks(
            new Run(from, from + Math.PI),
            true,
            velocity * Math.PI / motion.range(),
            cycle.jumps(1, velocity).isEmpty() && motion.spike().isEmpty()
                ? motion.extreme(2).value() * Math.PI * Math.PI / motion.range()
                : Double.POSITIVE_INFINITY));
  }

  private static List<Run> between(List<Run> dwells) {
    List<Run> moves = new ArrayList<>();
    for (int i = 0; dwells.size() > 1 && i < dwells.size(); i++) {
      double from = Angles.positive(dwells.get(i).to());
      moves.add(
          new Run(from, from + Angles.positive(dwells.get((i + 1) % dwells.size()).from() - from)));
    }
    return moves;
  }
}
