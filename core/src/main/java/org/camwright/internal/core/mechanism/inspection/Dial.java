package org.camwright.internal.core.mechanism.inspection;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.follower.Contact;

/**
 * A dial's readings against the shaft angle. An error of position, times the distance that the
 * gauge gives way along the normal for each unit of its travel, is the deviation where it touches.
 * That is right to the first order, and misses about the error's square over the cam's radius.
 *
 * @param readings each an angle in radians and a position, which for an arm is in radians too
 * @param tellsSize whether they are distances from the shaft. If not, the dial's zero is unknown,
 *     and the lowest part of the cam that was read is taken to be to size.
 */
public record Dial(Nominal nominal, Gauge gauge, List<Vec> readings, boolean tellsSize)
    implements Measurement {
  /**
   * Readings are distances from the shaft if the least is within this share of the drawn one. More
   * would take more of the dials that merely have a preload for such.
   */
  private static final double ABSOLUTE = 0.02;

  /** The base circle is what lies within this share of the stroke of the lowest position. */
  private static final double BASE = 0.002;

  public static Dial of(Nominal nominal, Gauge gauge, List<Vec> readings) {
    double lowest = gauge.position().min().value();
    double least = readings.stream().mapToDouble(Vec::y).min().orElseThrow();
    return new Dial(
        nominal,
        gauge,
        readings.stream()
            .sorted(Comparator.comparingDouble(Vec::x).thenComparingDouble(Vec::y))
            .toList(),
        !gauge.mount().isAngular() && Math.abs(least - lowest) < ABSOLUTE * lowest);
  }

  /** One reading: the drawn position, and how far the reading is above it. */
  private record Held(
      Vec reading, double round, Place place, double lever, double drawn, double above) {}

  private Held held(Vec reading, Pose lie) {
    int sign = gauge.rotation().sign();
    double angle = reading.x() - sign * lie.angle();
    Contact contact = gauge.contact(angle);
    Place place = gauge.place(nominal.walls().get(0), contact, 1, angle);
    double drawn = contact.position().value();
    double shifted = lie.shift().rotated(-lie.angle()).dot(place.normal()) / contact.lever();
    return new Held(
        reading,
        Angles.positive(sign * angle) / Angles.TURN,
        place,
        contact.lever(),
        drawn,
        reading.y() - drawn - shifted);
  }

  @Override
  public List<Deviation> deviations(Pose lie) {
    List<Held> all = readings.stream().map(reading -> held(reading, lie)).toList();
    double zero = tellsSize ? 0 : zero(all);
    return all.stream()
        .map(
            one -> new Deviation(one.place, (one.above - zero) * one.lever, one.round, one.reading))
        .toList();
  }

  /** Takes the median over the base circle, so that one misread row does not move all the rest. */
  private static double zero(List<Held> all) {
    DoubleSummaryStatistics drawn = all.stream().mapToDouble(Held::drawn).summaryStatistics();
    double top = drawn.getMin() + BASE * (drawn.getMax() - drawn.getMin()) + Tolerances.SAME_POINT;
    return Strays.median(all.stream().filter(one -> one.drawn <= top).mapToDouble(Held::above));
  }

  @Override
  public List<Vec> likelyShifts(double angle) {
    return List.of(Vec.ORIGIN);
  }

  @Override
  public double extent() {
    DoubleSummaryStatistics read = readings.stream().mapToDouble(Vec::y).summaryStatistics();
    return (read.getMax() - read.getMin())
        / (gauge.position().max().value() - gauge.position().min().value());
  }

  @Override
  public Dial thinned(int most) {
    return new Dial(nominal, gauge, Measurement.evenly(readings, most), tellsSize);
  }

  @Override
  public Dial mirrored() {
    return of(nominal, gauge, readings.stream().map(row -> new Vec(-row.x(), row.y())).toList());
  }

  @Override
  public Dial scaled(double factor) {
    return of(
        nominal, gauge, readings.stream().map(row -> new Vec(row.x(), factor * row.y())).toList());
  }
}
