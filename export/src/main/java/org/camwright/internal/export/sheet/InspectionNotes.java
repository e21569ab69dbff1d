package org.camwright.internal.export.sheet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.mechanism.cam.Breadth;
import org.camwright.internal.core.mechanism.inspection.Probe;
import org.camwright.internal.core.units.Units;

/** The sentences over an inspection table: how to measure, and what the table cannot show. */
record InspectionNotes(Probe probe, OptionalDouble tolerance, Units units) {
  /** More stretches than this are counted, and not each named. */
  private static final int MOST_NAMED = 12;

  /** Returns a reading, with decimals enough for two figures of the tolerance. */
  String figure(double length) {
    int decimals = Decimals.places(tolerance.orElse(1), 2, units.decimals());
    return Double.isNaN(length) ? "" : Decimals.fixed(length, decimals);
  }

  /** Takes the probe that the job asks for, which may not go into its groove. */
  String method(Probe asked) {
    String ray =
        ", along a ray at each angle, anticlockwise from the 0° line as seen from the front. ";
    return (asked.equals(probe)
            ? ""
            : "The job's " + name(asked) + " does not go into the groove. ")
        + "The distance from the shaft centre to "
        + switch (probe.tip()) {
          case POINT ->
              "the surface"
                  + ray
                  + "Measure with a pointed probe on the ray: a ball or a flat reads more on a slope.";
          case BALL ->
              "the centre of a "
                  + name(probe)
                  + ray
                  + "A gauge that is zeroed with the ball's tip at the shaft centre reads "
                  + units.length(probe.radius())
                  + " less.";
          case FLAT ->
              "a flat anvil"
                  + ray
                  + "The anvil stands square to the ray, and must be wide enough to touch beside it.";
        }
        + (tolerance.isPresent()
            ? " Least and most are the readings at the edges of the profile tolerance of "
                + units.length(tolerance.getAsDouble())
                + "."
            : " The job gives no profile tolerance, so there are no limits.");
  }

  private String name(Probe any) {
    return any.tip() == Probe.Tip.FLAT
        ? "flat anvil"
        : "ball of radius " + units.length(any.radius());
  }

  Optional<String> unreached(List<Run> runs) {
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The "
            + name(probe)
            + " cannot reach the hollow from "
            + runs.stream()
                .limit(MOST_NAMED)
                .map(run -> degrees(run.from()) + " to " + degrees(run.to()))
                .collect(Collectors.joining(", from "))
            + (runs.size() > MOST_NAMED ? ", or " + (runs.size() - MOST_NAMED) + " more" : "")
            + ". It bridges it, so no reading checks the surface there: use a "
            + (probe.tip() == Probe.Tip.FLAT ? "ball." : "smaller ball."));
  }

  private static String degrees(double angle) {
    return Decimals.trimmed(Angles.degrees(angle), 1) + "°";
  }

  /** Each anvil can be out by half the tolerance, so the breadth by all of it. */
  String micrometer(Breadth breadth) {
    return "Micrometer check: in every direction, the breadth between flat anvils is "
        + figure(breadth.nominal())
        + " "
        + units.symbol()
        + (tolerance.isPresent()
            ? ", and must lie between "
                + figure(breadth.least().value() - tolerance.getAsDouble())
                + " and "
                + figure(breadth.most().value() + tolerance.getAsDouble())
            : "")
        + ". Measure every 15° through half a turn. A wrong shape, or a misplaced bore, can still have the right breadth.";
  }
}
