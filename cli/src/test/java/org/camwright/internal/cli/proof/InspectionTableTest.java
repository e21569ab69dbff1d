package org.camwright.internal.cli.proof;

import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** The readings by which a made cam is measured, as the PDF prints them. */
class InspectionTableTest extends BookProof {
  private static final Toml CAM = ECCENTRIC.with("drawing", "profile_tolerance = 0.1");

  private String table(Toml job) {
    String text = String.join(" ", pages(job));
    return text.substring(text.indexOf("Inspection: "));
  }

  /** Returns where a ray leaves a circle about (2, 0). */
  private static double toCircle(double angle, double radius) {
    return 2 * cos(angle) + sqrt(radius * radius - pow(2 * sin(angle), 2));
  }

  /** Takes the reading at an angle, on a disc that is larger by some stock. */
  private static void assertRows(String table, DoubleBinaryOperator reading) {
    for (int degrees = 0; degrees < 360; degrees += 5) {
      double angle = toRadians(degrees);
      assertThat(table)
          .contains(
              String.format(
                  Locale.ROOT,
                  " %d %.3f %.3f %.3f ",
                  degrees,
                  reading.applyAsDouble(angle, 0),
                  reading.applyAsDouble(angle, -0.05),
                  reading.applyAsDouble(angle, 0.05)));
    }
  }

  @Test
  void aPointsLimitsAreThoseOfASmallerAndALargerDisc() {
    assertRows(table(CAM), (angle, stock) -> toCircle(angle, 10 + stock));
    assertThat(table(ECCENTRIC))
        .contains("no profile tolerance, so there are no limits", " 0 12.000 5 ")
        .doesNotContain("Least");
  }

  @Test
  @Proves("drawing.probe")
  void aFlatAnvilReadsTheSupportFunction() {
    assertRows(
        table(CAM.with("drawing", "probe = 'flat'")),
        (angle, stock) -> 10 + stock + 2 * cos(angle));
  }

  @Test
  @Proves("drawing.probe_radius")
  void aBallsCentreRunsOnALargerDisc() {
    assertRows(
        table(CAM.with("drawing", "probe = 'ball'; probe_radius = 3")),
        (angle, stock) -> toCircle(angle, 13 + stock));
  }

  @Test
  void aBallNeedsItsRadiusAndNothingElseTakesOne() {
    assertThat(refusal(CAM.with("drawing", "probe = 'ball'"))).contains("probe_radius");
    assertThat(refusal(CAM.with("drawing", "probe_radius = 3"))).contains("probe_radius");
  }

  @Test
  void aCamOfConstantBreadthGetsAMicrometerCheck() {
    assertThat(table(CAM)).contains("is 20.000 mm, and must lie between 19.900 and 20.100");
    assertThat(table(CAM.with("cam", "support = '10 + cos(2t)'"))).doesNotContain("Micrometer");
  }

  /** At 315° the walls are circles of 20 and 28. */
  @Test
  void aBallReadsBothWallsOfAGrooveIfItGoesIn() {
    Toml groove =
        inQuarters(MOTION_CAM, "cycloidal", 2)
            .with("cam", "thickness = 8")
            .with("cam.groove", "depth = 4; clearance = 0")
            .with("drawing", "profile_tolerance = 0.1; probe = 'ball'; probe_radius = 1");
    assertThat(table(groove)).contains(" 315 21.000 20.950 21.050 27.000 26.950 27.050 ");
    assertThat(table(groove.with("drawing", "probe_radius = 4.1")))
        .contains("does not go into the groove", " 315 20.000 19.950 20.050 28.000 27.950 28.050 ");
  }

  @Test
  void aHollowThatTheAnvilBridgesIsNamed() {
    Toml flat = inQuarters(MOTION_CAM, "cycloidal", 20).with("drawing", "probe = 'flat'");
    assertThat(table(flat)).contains("The flat anvil cannot reach the hollow from ");
    assertThat(table(flat.with("drawing", "probe = 'ball'; probe_radius = 4")))
        .doesNotContain("cannot reach");
  }
}
