package org.camwright.internal.core.report;

import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/**
 * The sizes in which mechanisms are made, as rules of thumb. A job with the wrong {@code units}
 * keeps all its ratios, so only a size gives it away: inches read as millimetres are too small, and
 * millimetres read as inches too large.
 *
 * <p>The sizes of the two kinds of job overlap. Where they do, the plate's thickness is a second
 * witness. Narrower bounds would catch more slips, and warn of more true miniatures and giants.
 */
@SuppressWarnings("ImmutableEnumChecker") // Bounds holds only numbers.
public enum UsualSize {
  CAM("the cam's breadth", new Bounds(8, 24), new Bounds(5, 48)),
  LINKAGE("the longest link", new Bounds(12, 48), new Bounds(5, 96)),
  REED("the reed's width", new Bounds(250, 500), new Bounds(250, 500));

  /** The thicknesses of plate that bear a job's units out. */
  private static final Bounds PLATE = new Bounds(0.5, 2);

  /** The least length in a job of millimetres, and the greatest in a job of inches. */
  private record Bounds(double millimetres, double inches) {
    boolean hold(double length, Units units) {
      return units == Units.MM
          ? length >= millimetres * (1 - Tolerances.SLIGHT)
          : length <= inches * (1 + Tolerances.SLIGHT);
    }
  }

  private final String subject;
  private final Bounds usual;
  private final Bounds rare;

  UsualSize(String subject, Bounds usual, Bounds rare) {
    this.subject = subject;
    this.usual = usual;
    this.rare = rare;
  }

  /** Returns a warning if the size suggests the other units, and otherwise nothing. */
  public Optional<Check> doubt(double size, OptionalDouble thickness, Units units) {
    boolean borneOut = thickness.isPresent() && PLATE.hold(thickness.getAsDouble(), units);
    Bounds bounds = borneOut ? rare : usual;
    if (bounds.hold(size, units)) {
      return Optional.empty();
    }
    String message =
        subject
            + " is "
            + units.length(size)
            + (units == Units.MM
                ? ", which is unusually small: if the job's numbers are inches, write units = \"in\""
                : ", which is unusually large: if the job's numbers are millimetres, write units = \"mm\"")
            + " at the top of its text";
    return Optional.of(
        Check.of(CheckId.UNITS, Status.WARN, message)
            .measured(size, units.pick(bounds.millimetres(), bounds.inches())));
  }
}
