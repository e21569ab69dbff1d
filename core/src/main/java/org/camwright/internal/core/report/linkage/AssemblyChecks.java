package org.camwright.internal.core.report.linkage;

import java.util.stream.Collectors;
import org.camwright.internal.core.mechanism.linkage.Lockup;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** Words the {@code assembly} check of a linkage. */
final class AssemblyChecks {
  static final Check HOLDS =
      Check.of(CheckId.ASSEMBLY, Status.PASS, "the input makes a full turn on one branch");

  private AssemblyChecks() {}

  static Check of(Lockup lockup, String cure, Units units) {
    String place = Quantity.direction(lockup.at());
    String open =
        lockup.opening().isPresent()
            ? ", where the loop is open by up to " + units.length(lockup.opening().getAsDouble())
            : "";
    String fault =
        switch (lockup.kind()) {
          case FOLDS ->
              "the links lie in one line at "
                  + place
                  + ", where the linkage can lock or change branch";
          case GAPS ->
              "the input cannot reach "
                  + lockup.gaps().stream()
                      .map(
                          run ->
                              Quantity.direction(run.from())
                                  + " to "
                                  + Quantity.direction(run.to()))
                      .collect(Collectors.joining(" and "))
                  + open;
          case NEVER_CLOSES -> "the linkage cannot be put together at any angle" + open;
          case LEAPS ->
              "the cam locks in the yoke at "
                  + place
                  + ", where the linkage would have to leap to go on";
        };
    Check check = Check.of(CheckId.ASSEMBLY, Status.FAIL, fault + ": " + cure).at(lockup.at());
    return lockup.opening().isPresent()
        ? check.measured(0 - lockup.opening().getAsDouble(), 0)
        : check;
  }
}
