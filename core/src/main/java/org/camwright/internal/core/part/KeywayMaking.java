package org.camwright.internal.core.part;

import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;

/**
 * How a keyway is made.
 *
 * @param relief the radius of the two reliefs in its floor, or zero
 * @param broached whether it is cut after the part is machined
 */
public record KeywayMaking(double relief, boolean broached) {
  public static final KeywayMaking MILLED = new KeywayMaking(0, false);
  public static final KeywayMaking BROACHED = new KeywayMaking(0, true);

  /** A relief is this much wider than the cutter, which then moves in it and does not chatter. */
  private static final double ROOM = 1.12;

  /**
   * Returns a keyway with reliefs for a cutter. They lie in its floor, so that the sides, which
   * carry the torque, stay whole.
   */
  public static KeywayMaking relieved(double cutterRadius, double width, Units units) {
    return new KeywayMaking(
        Math.min(width / 2, Decimals.up(ROOM * cutterRadius, units.decimals() - 2)), false);
  }

  /** Returns the width of the flat between the reliefs, which is zero where they meet. */
  public double flat(double width) {
    double flat = width - 4 * relief;
    return flat > Tolerances.SAME_POINT ? flat : 0;
  }

  /** Returns the floor of a keyway that points along +x, from its side at -y to its side at +y. */
  List<Segment> floor(double x, double width) {
    double centre = width / 2 - relief;
    if (relief == 0) {
      return List.of(new Segment.Line(new Vec(x, -width / 2), new Vec(x, width / 2)));
    }
    if (centre < Tolerances.SLIGHT * width) {
      return List.of(new Segment.Arc(new Vec(x, 0), width / 2, -Math.PI / 2, Math.PI));
    }

    double sweep = Math.PI / 2 + Math.asin(Math.min(1, centre / relief));
    Segment first = new Segment.Arc(new Vec(x, -centre), relief, -Math.PI / 2, sweep);
    Segment second = new Segment.Arc(new Vec(x, centre), relief, Math.PI / 2 - sweep, sweep);
    return first.end().distance(second.start()) > Tolerances.SAME_POINT
        ? List.of(
            first, new Segment.Line(/* start= */ first.end(), /* end= */ second.start()), second)
        : List.of(first, second);
  }
}
