package org.camwright.internal.input.job;

import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.outline.FileUnit;

/**
 * Settles the size of an outline's file.
 *
 * @param stated the file's unit, if the job gives it
 * @param units the job's
 */
record FileScale(Optional<FileUnit> stated, Units units, Findings findings) {
  /**
   * Returns the job's units in one of the file's, and says what that rests on.
   *
   * @param own the millimetres in the file's unit, if it states or implies one
   * @param guess why that unit is only likely, or empty
   */
  double of(OptionalDouble own, String guess) {
    // An SVG's strokes are already in its pixels, so a stated unit replaces only a guess about
    // them.
    boolean fixed = own.isPresent() && own.getAsDouble() == 25.4 / 96 && guess.isEmpty();
    double millimetres =
        stated.isPresent() && !fixed ? stated.get().millimetres() : own.orElse(units.millimetres());
    boolean known = stated.isPresent() || (own.isPresent() && guess.isEmpty());
    double scale = units.fromMillimetres(millimetres);
    findings.figure("scale", "Job's units in one of the file's", scale, Quantity.NUMBER);
    findings.check(
        Check.of(
            CheckId.UNITS,
            Status.warnUnless(known),
            known
                ? "the file's units are "
                    + (stated.isPresent() && !fixed ? "as the job says" : "stated in it")
                : guess.isEmpty()
                    ? "the file states no units, so "
                        + units.symbol()
                        + " was assumed: check the size, and set file_units"
                    : guess));
    return scale;
  }
}
