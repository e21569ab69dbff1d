package org.camwright.internal.core.report.inspection;

import java.util.List;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.inspection.Deviation;
import org.camwright.internal.core.mechanism.inspection.Dial;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.mechanism.inspection.Survey;
import org.camwright.internal.core.mechanism.inspection.Wall;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;

/** Names the places and the amounts of an inspection. */
final class InspectionWords {
  private final Inspection inspection;
  private final Units units;

  /** Directions are from the shaft or, if that is outside the cam, from the cam's middle. */
  private final Vec pole;

  InspectionWords(Inspection inspection, Units units) {
    this.inspection = inspection;
    this.units = units;
    Curve curve = inspection.nominal().walls().get(0).curve();
    this.pole =
        curve.nearest(Vec.ORIGIN).distance() < 0 ? Vec.ORIGIN : Section.of(curve).centroid();
  }

  Units units() {
    return units;
  }

  boolean isDial() {
    return inspection.measurement() instanceof Dial;
  }

  /**
   * Returns the angle that says where a deviation is: on the drawing, or for a dial the shaft's.
   */
  double angle(Deviation deviation) {
    return Angles.positive(
        isDial() ? deviation.given().x() : deviation.place().point().minus(pole).angle());
  }

  String direction(Deviation deviation) {
    return Decimals.trimmed(Angles.degrees(angle(deviation)), 1) + "°";
  }

  String where(Deviation deviation) {
    return "at "
        + direction(deviation)
        + (inspection.surveys().size() > 1 ? " on " + wall(deviation.place().wall()) : "");
  }

  String wall(Wall wall) {
    return inspection.surveys().size() == 1
        ? "the cam"
        : wall.role() == Wall.Role.OUTER ? "the outer wall" : "the inner wall";
  }

  /** Returns a gap's ends, in the order in which their angle grows. */
  List<Deviation> ends(Survey.Gap gap) {
    boolean backwards =
        inspection.measurement() instanceof Dial dial && dial.gauge().rotation().sign() < 0;
    return backwards ? List.of(gap.to(), gap.from()) : List.of(gap.from(), gap.to());
  }

  String length(double value) {
    return Quantity.LENGTH.show(value, units);
  }

  String range(double least, double most) {
    return signed(least) + " to " + signed(most) + " " + units.symbol();
  }

  private String signed(double value) {
    String figure = Quantity.LENGTH.figure(value, units);
    return value > 0 && !figure.equals("0") ? "+" + figure : figure;
  }

  /** Returns a count of points, or of a dial's readings. */
  String counted(long count) {
    return count + (isDial() ? " reading" : " point") + (count == 1 ? "" : "s");
  }
}
