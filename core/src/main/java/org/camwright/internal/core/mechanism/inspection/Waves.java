package org.camwright.internal.core.mechanism.inspection;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.follower.Contact;

/**
 * The errors of a follower's velocity and acceleration, a radian of the shaft, as far as the points
 * support them. Differences of measured points are mostly noise, so the error of position is split
 * into its Fourier waves, and only those count that have several points to a wave and stand clear
 * of the scatter. Shorter or fainter waves are not seen, so the true peaks may be higher.
 *
 * @param highestOrder the most waves a turn that were looked for
 * @param resolution the acceleration of a wave of that order which the scatter would just hide
 */
public record Waves(double velocity, double acceleration, int highestOrder, double resolution) {
  /** With this many points to a wave, straight lines between them keep 95 % of its height. */
  private static final int POINTS_A_WAVE = 8;

  /** With fewer orders than this, nothing is said. */
  private static final int FEWEST_ORDERS = 3;

  /**
   * A follower's own spring filters out higher orders, which multiply the noise by their square.
   */
  private static final int MOST_ORDERS = 36;

  /** In standard errors. Noise alone passes this in one wave of about 3,000. */
  private static final double CLEAR = 4;

  static Optional<Waves> of(Survey survey, Gauge gauge) {
    double[] errors = new double[Sampled.COUNT];
    // How much each step between two points weighs in the turn, and for how many samples it lasts.
    double[] weights = new double[survey.points().size()];
    int[] samples = new int[weights.length];
    for (int i = 0; i < errors.length; i++) {
      double angle = i * Angles.TURN / errors.length;
      Contact contact = gauge.contact(angle);
      double station = gauge.place(survey.wall(), contact, 1, angle).station();
      errors[i] = survey.at(station) / contact.lever();
      weights[survey.before(station)] += 1 / contact.lever() / errors.length;
      samples[survey.before(station)]++;
    }
    int longest = Arrays.stream(samples).max().orElseThrow();
    int orders = Math.min(MOST_ORDERS, errors.length / (POINTS_A_WAVE * longest));
    if (orders < FEWEST_ORDERS) {
      return Optional.empty();
    }
    double faintest =
        CLEAR
            * survey.scatter()
            * Math.sqrt(2 * Arrays.stream(weights).map(weight -> weight * weight).sum());
    // Each wave as the factors of its cosine and its sine.
    Map<Integer, Vec> clear = new TreeMap<>();
    for (int order = 1; order <= orders; order++) {
      Vec wave = Vec.ORIGIN;
      for (int i = 0; i < errors.length; i++) {
        wave =
            wave.plus(
                Vec.polar(2 * errors[i] / errors.length, order * i * Angles.TURN / errors.length));
      }
      if (wave.length() > faintest) {
        clear.put(order, wave);
      }
    }
    return Optional.of(
        new Waves(peak(clear, 1), peak(clear, 2), orders, faintest * orders * orders));
  }

  private static double peak(Map<Integer, Vec> waves, int derivative) {
    return Extremes.largest(
            angle ->
                waves.entrySet().stream()
                    .mapToDouble(
                        wave ->
                            wave.getValue()
                                .dot(
                                    Vec.polar(
                                        Math.pow(wave.getKey(), derivative),
                                        wave.getKey() * angle + derivative * Math.PI / 2)))
                    .sum(),
            Grid.turn(Sampled.COUNT))
        .value();
  }
}
