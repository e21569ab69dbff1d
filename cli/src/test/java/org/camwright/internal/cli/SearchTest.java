package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.report.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  @TempDir Path folder;

  private Cli check(String job) throws IOException {
    return Cli.run("check", Files.writeString(folder.resolve("job.toml"), job), "--json");
  }

  @Test
  void theShaftThatIsFoundRepeatsAndGivesTheSameDwellWhenTypedIn() throws IOException {
    String job = Samples.text("longest-dwell");
    Cli found = check(job);
    assertThat(check(job).out()).isEqualTo(found.out());
    assertThat(
            check(job.replace("\"auto\"", found.json().at("/results/search/shaft").toString()))
                .number("follower.dwell"))
        .isCloseTo(found.number("follower.dwell"), within(1e-6));
  }

  @Test
  void theWallRoundTheBoreAndALimitOnPressureBind() throws IOException {
    assertThat(
            check(
                    Samples.text("longest-dwell")
                        .replace("bore = 8", "bore = 19.5")
                        .replace("min_stroke = 25", "min_stroke = 22"))
                .number("profile.min_wall"))
        .isGreaterThanOrEqualTo(3);
    Cli roller =
        check(
            Samples.text("longest-dwell")
                .replace("type = \"yoke\"", "type = \"roller\"\nradius = 10")
                .replace("min_stroke = 25", "min_stroke = 10\npressure_angle = 20"));
    assertThat(roller.status()).isZero();
    assertThat(roller.number("follower.max_pressure_angle")).isLessThanOrEqualTo(20);
  }

  @Test
  void limitsThatNothingKeepsFailTheSearch() throws IOException {
    Cli none = check(Samples.text("longest-dwell").replace("min_stroke = 25", "min_stroke = 45"));
    assertThat(none.status()).isEqualTo(1);
    assertThat(none.out()).contains("nothing that was tried");
  }

  @Test
  void aLinkageDwellsLongerThanOnThePublishedShaft() throws IOException {
    // The reference case dwells 34.405° at a stroke of 30.2.
    assertThat(
            check(
                    Samples.text("cam-slider-crank").replace("[17, 0]", "\"auto\"")
                        + "[limits]\nmin_stroke = 25\n")
                .number("linkage.dwell"))
        .isGreaterThan(35);
  }

  /**
   * The optima are those of a linear program over the same harmonics, solved by SciPy's HiGHS: see
   * fixtures/search/optimum.py. Its angles are 0.05° apart, so its dwell of 80.4° may be 0.1° too
   * long.
   */
  @Test
  void theProfileThatIsFoundIsNearTheTrueOptimum() throws IOException {
    List<Study> dwell = Cli.analysed("best-profile").studies();
    assertThat(Examples.number(dwell, "follower.dwell")).isBetween(80.3, 80.4);
    assertThat(Examples.number(dwell, "profile.min_radius")).isGreaterThanOrEqualTo(6);
    assertThat(Examples.number(dwell, "follower.stroke")).isGreaterThanOrEqualTo(25);
    Cli gentle =
        check(Samples.text("best-profile").replace("goal = \"dwell\"", "goal = \"acceleration\""));
    assertThat(gentle.number("follower.max_acceleration") / Math.pow(100 * Math.PI / 30, 2))
        .isBetween(10.331 - 0.001, 10.331 + 0.003);
  }

  @ParameterizedTest
  @CsvSource({"output_start = 230, negative length", "output_start = 145, different branches"})
  void aRapierSynthesisThatCannotWorkSaysWhy(String start, String why) throws IOException {
    Cli rejected = check(Samples.text("rapier").replace("output_start = \"auto\"", start));
    assertThat(rejected.status()).isEqualTo(1);
    assertThat(rejected.out()).contains(why);
  }

  @Test
  void freeInputAnglesNeverGiveAWorseTransmissionAngle() throws IOException {
    String job = Files.readString(Tools.root().resolve("fixtures/search/best-transmission.toml"));
    Cli free =
        check(
            job.replace("input_start = 75", "input_start = \"auto\"")
                .replace("input_swing = 30", "input_swing = \"auto\""));
    assertThat(free.number("rapier.max_transmission_angle")).isLessThan(113.477);
    assertThat(free.number("rapier.min_transmission_angle")).isGreaterThan(180 - 113.477);
  }
}
