package org.camwright.internal.core.report.outline;

import java.util.Optional;
import org.camwright.internal.core.geometry.outline.PointFit;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.Setting;

/**
 * Says when a table's scatter fills the dwell band, so that a ripple in the fit may end a dwell.
 */
final class DwellDoubt {
  /** Noise spans this many standard deviations, in nineteen readings of twenty. */
  private static final double DEVIATIONS = 4;

  /**
   * A band of this many times the scatter holds a fit that ripples both ways and overshoots. More
   * takes more of the flanks for dwell.
   */
  private static final double ROOM = 3;

  /** The widest band that a job may set, in percent. */
  private static final double WIDEST = 20;

  private DwellDoubt() {}

  /** Returns the height of a table's noise, or its step if that is more. */
  static double scatter(PointFit.Quality quality) {
    return Math.max(quality.step(), DEVIATIONS * quality.noise());
  }

  /**
   * Returns the warning, if one is due. A stroke within the scatter is a circle's, and has none.
   */
  static Optional<String> of(double scatter, double stroke, Setting setting) {
    if (setting.dwellBand() * stroke > scatter || stroke <= scatter) {
      return Optional.empty();
    }
    double share = 100 * scatter / stroke;
    double enough = Decimals.up(ROOM * share, Decimals.places(ROOM * share, 2, 1));
    return Optional.of(
        "the dwells cannot be trusted, since their band of "
            + Decimals.trimmed(100 * setting.dwellBand(), 4)
            + " % of the stroke is no wider than the table's noise or step of "
            + Decimals.significant(share, 2)
            + " %: "
            + (enough <= WIDEST
                ? "set dwell_band = " + Decimals.trimmed(enough, 6) + " in [limits], or "
                : "")
            + "measure more finely");
  }
}
