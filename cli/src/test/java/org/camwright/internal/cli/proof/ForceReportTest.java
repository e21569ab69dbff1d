package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.cli.proof.JobProof.MOTION_CAM;
import static org.camwright.internal.cli.proof.JobProof.TAPPET;
import static org.camwright.internal.cli.proof.JobProof.inQuarters;

import org.camwright.internal.core.report.Exhibit;
import org.junit.jupiter.api.Test;

/** The amounts and the cures that the checks on a follower's forces name. */
class ForceReportTest {
  /** At the top, 1 kg needs 20 N to stay on, and 22 N for the margin. The spring gains 8 N. */
  private static final Toml SPRUNG =
      TAPPET.with("drive", "rad_per_s = 100").with("forces", "mass = 1; spring_rate = 2");

  private static final Toml PRESSED =
      TAPPET
          .with("drive", "rad_per_s = 50")
          .with("cam", "thickness = 5")
          .with("forces", "mass = 0; load = 400");

  @Test
  void aWeakSpringIsGivenAPreloadAndASpeed() {
    Studied.of(SPRUNG.with("forces", "preload = 5"))
        .fails("contact-loss")
        .names(0, 9, 100 * sqrt(13 / 22.0) * 30 / PI)
        .mentions("leaves")
        .omits("standstill");
    Studied.of(SPRUNG.with("forces", "preload = 12.5"))
        .warns("contact-loss")
        .names(0.5, 0, 1.5)
        .mentions("only");
    Studied.of(SPRUNG.with("forces", "preload = 17"))
        .passes("contact-loss")
        .names(5)
        .omits("only", "preload");
  }

  @Test
  void noSpringFollowsADropInVelocity() {
    Studied struck =
        Studied.of(
            inQuarters(MOTION_CAM, "constant-velocity", 3)
                .with("drive", "rpm = 10")
                .with("forces", "mass = 1; preload = 500"));
    struck.fails("contact-loss").at(90).mentions("any speed");
    assertThat(struck.figure("follower.max_contact_force").label()).contains("between blows");
  }

  /** Hertz's stress goes as one over the root of the width. */
  @Test
  void aStressOverItsLimitIsGivenTheWidthThatKeepsIt() {
    Studied pressed = Studied.of(PRESSED.with("limits", "contact_stress = 300"));
    double stress = pressed.figure("follower.max_contact_stress").value();
    assertThat(stress)
        .isCloseTo(sqrt(400 * 207e3 / (2 * (1 - 0.29 * 0.29)) / (PI * 5 * 10)), within(3.0));
    pressed
        .fails("contact-stress")
        .names(stress, 300, 5 * pow(stress / 300, 2))
        .mentions("a limit of", "a cam and a follower");
    Exhibit.Plot plot = pressed.plot(1, "contact_stress");
    Studied.assertLines(plot, at -> stress);
    assertThat(plot.limits()).containsExactly(300.0);
    assertThat(pressed.plot(1, "contact_force").title()).doesNotContain("second");
    Studied.of(PRESSED.with("limits", "contact_stress = 600"))
        .passes("contact-stress")
        .omits("wide");
    Studied.of(PRESSED.with("limits", "contact_stress = 2"))
        .fails("contact-stress")
        .mentions("lessen the load");
  }

  @Test
  void aKnifesStressHasNoBoundAndNoPlot() {
    Studied knife =
        Studied.of(
            PRESSED.with("follower", "type = 'knife'").with("limits", "contact_stress = 900"));
    knife.omits("follower.max_contact_stress").fails("contact-stress").mentions("use a roller");
    assertThat(knife.columns(1)).contains("contact_force").doesNotContain("contact_stress");
  }
}
