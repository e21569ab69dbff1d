package org.camwright.internal.core.mechanism.linkage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** Words the {@code assembly} check of a linkage. */
final class Assembly {
  static final Check HOLDS =
      Check.of("assembly", Status.PASS, "the input makes a full turn on one branch");

  /** A loop that comes this near to folding, as a share of its size, folds. */
  private static final double FLAT = 1e-9;

  private Assembly() {}

  /**
   * Returns how far a cure stays from the length at which a linkage of some size folds flat: a
   * round figure near a thousandth of it.
   */
  static double margin(double size, Units units) {
    return Math.max(Math.pow(10, -units.decimals()), Decimals.roundStep(size / 1000));
  }

  /** Judges a margin of length that must stay positive all the way round. */
  static Check of(DoubleUnaryOperator margin, double size, String cure, Units units) {
    Grid grid = Grid.turn(360);
    Extremum least = Extremes.min(margin, grid);
    if (least.value() > FLAT * size) {
      return HOLDS;
    }
    if (least.value() > -FLAT * size) {
      return Check.of(
              "assembly",
              Status.FAIL,
              "the links lie in one line at "
                  + Quantity.direction(least.at())
                  + ", where the linkage can lock or change branch: "
                  + cure)
          .measured(0, 0)
          .at(least.at());
    }
    return unreachable(
            Run.above(angle -> -margin.applyAsDouble(angle), grid, least.at()),
            ", where the loop is open by up to " + units.length(-least.value()),
            cure)
        .measured(least.value(), 0);
  }

  static Check unreachable(List<Run> runs, String how, String cure) {
    boolean never = runs.get(0).length() > Angles.TURN - 1e-6;
    String ranges =
        runs.stream()
            .map(run -> Quantity.direction(run.from()) + " to " + Quantity.direction(run.to()))
            .collect(Collectors.joining(" and "));
    return Check.of(
            "assembly",
            Status.FAIL,
            (never
                    ? "the linkage cannot be put together at any angle"
                    : "the input cannot reach " + ranges)
                + how
                + ": "
                + cure)
        .at(runs.get(0).middle());
  }
}
