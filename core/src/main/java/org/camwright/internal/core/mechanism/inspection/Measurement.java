package org.camwright.internal.core.mechanism.inspection;

import java.util.List;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Vec;

/**
 * What was measured on a made cam, in the job's units, with the drawing that it is held against.
 */
public sealed interface Measurement permits Scan, Dial {
  Nominal nominal();

  /**
   * Returns a deviation for each point, always in one order.
   *
   * @param lie carries the drawing to where the cam lay as it was measured
   */
  List<Deviation> deviations(Pose lie);

  /** Returns whether it tells the cam's size, as well as its form. */
  boolean tellsSize();

  /** Returns the shifts from which a fit may start, if the cam lay at an angle. */
  List<Vec> likelyShifts(double angle);

  /** Returns at most that many of its points, from all round it. */
  Measurement thinned(int most);

  /** Returns it as it would be had the cam been measured the other way round. */
  Measurement mirrored();

  /** Returns it with its lengths multiplied. */
  Measurement scaled(double factor);

  /** Returns how far it extends, as a share of what the whole drawn cam would give. */
  double extent();

  /** Returns at most that many of some rows, evenly through the list. */
  static List<Vec> evenly(List<Vec> rows, int most) {
    return rows.size() <= most
        ? rows
        : IntStream.range(0, most)
            .mapToObj(i -> rows.get((int) ((long) i * rows.size() / most)))
            .toList();
  }
}
