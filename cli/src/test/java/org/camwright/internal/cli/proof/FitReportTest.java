package org.camwright.internal.cli.proof;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is reported of the fit to a table. */
class FitReportTest {
  @TempDir Path folder;

  private Studied fitted(Toml job, String headings, DoubleUnaryOperator value) throws IOException {
    Files.writeString(
        folder.resolve("cam.csv"),
        Sketches.table(headings, 5, degrees -> new Xy(degrees, value.applyAsDouble(degrees))));
    return Studied.of(job, folder);
  }

  /** No smooth curve follows a zigzag from point to point, so all of it is left over. */
  @Test
  void aZigzagAboutACircleIsTheFitsDeviation() throws IOException {
    Studied cam =
        fitted(
                Sketches.job("cam.csv").with("cam", "precision = 0.01"),
                "angle,radius\n",
                degrees -> degrees % 10 == 0 ? 10.003 : 9.997)
            .gives("outline.points", 72)
            .gives("outline.corners", 0);
    assertThat(cam.figure("outline.rms_deviation").value()).isCloseTo(0.003, within(2e-4));
    Said fit = cam.passes("outline-fit").omits("check that point");
    assertThat(fit.check().limit().orElseThrow())
        .isCloseTo(5 * cam.figure("outline.noise").value(), within(1e-9));
  }

  @Test
  void anArmsTableIsReportedInDegreesAndAtAShaftAngle() throws IOException {
    Toml arm =
        Sketches.job("cam.csv")
            .with("cam", "base_radius = 20")
            .with("follower", "type = 'flat'; motion = 'oscillating'; pivot_distance = 60");
    Studied cam = fitted(arm, "angle,lift (deg)\n", degrees -> 2 - 2 * cos(toRadians(degrees)));
    assertThat(cam.figure("outline.max_deviation").quantity()).isEqualTo(Quantity.ANGLE);
    assertThat(cam.passes("outline-fit").check().message()).containsPattern("at \\d+°");
  }

  /** The table has five decimals, so a lowest lift of 0.00005 is its zero as rounded. */
  @Test
  void liftsInInchesAreTakenFromTheirLowestUnlessThatIsZeroAsRounded() throws IOException {
    Toml job =
        Sketches.job("cam.csv").with("cam", "base_radius = 20").with("follower", "type = 'flat'");
    DoubleUnaryOperator lift = degrees -> 0.08 * (1 - cos(toRadians(degrees)));
    Studied raised =
        fitted(job, "angle,lift (in)\n", degrees -> 0.01 + lift.applyAsDouble(degrees))
            .gives("outline.lift_zero", 0.254)
            .gives("outline.step", 0.000254);
    assertThat(raised.figure("outline.lift_zero").quantity()).isEqualTo(Quantity.LENGTH);
    assertThat(raised.figure("profile.max_reach").value())
        .isCloseTo(20 + 0.16 * 25.4, within(0.002));
    fitted(job, "angle,lift (in)\n", degrees -> 0.00005 + lift.applyAsDouble(degrees))
        .gives("outline.lift_zero", 0);
  }
}
