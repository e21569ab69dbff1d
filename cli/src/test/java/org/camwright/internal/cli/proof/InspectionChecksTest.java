package org.camwright.internal.cli.proof;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checks of a made cam. */
class InspectionChecksTest extends JobProof {
  private static final Toml BANDED = ECCENTRIC.with("drawing", "profile_tolerance = 0.04");

  /** Returns points of the eccentric, whose radius of 10 is off by some error. */
  private static String points(DoubleUnaryOperator error) {
    return IntStream.range(0, 72)
        .mapToDouble(i -> Math.toRadians(5 * i))
        .mapToObj(
            t ->
                (2 + (10 + error.applyAsDouble(t)) * Math.cos(t))
                    + ","
                    + (10 + error.applyAsDouble(t)) * Math.sin(t))
        .collect(Collectors.joining("\n", "x,y\n", "\n"));
  }

  @Test
  @Judges("profile-tolerance")
  void aCamMustKeepWithinHalfTheBandOnEachSide() {
    inspect(BANDED, points(t -> 0.0199 * Math.cos(2 * t)))
        .passes("profile-tolerance")
        .value(0.0199)
        .limit(0.02);
    inspect(BANDED, points(t -> 0.0101 + 0.01 * Math.cos(t)))
        .fails("profile-tolerance")
        .value(0.0201)
        .at(0);
    inspect(BANDED, points(t -> -0.0101 + 0.01 * Math.cos(t)))
        .fails("profile-tolerance")
        .value(0.0201)
        .at(180);
    inspect(ECCENTRIC, points(t -> 0)).warns("profile-tolerance");
  }

  @Test
  @Judges("measurement")
  void anErrorThatASlipWouldExplainIsDoubted() {
    inspect(BANDED, points(t -> 0.019)).passes("measurement");
    inspect(BANDED, points(t -> 0.03 * Math.cos(4 * t))).passes("measurement");
    inspect(BANDED, points(t -> 0.021)).warns("measurement");
  }
}
