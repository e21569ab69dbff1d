package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A fork's lower face, a groove's outer wall and a conjugate cam count as much as the first
 * contact.
 */
class SecondContactTest {
  private static final String PROGRAM =
      """
      motion = [
        {type = "rise", angle = 150, lift = 20, law = "cycloidal"}, {type = "dwell", angle = 30},
        {type = "fall", angle = 150, lift = 20, law = "cycloidal"}, {type = "dwell", angle = 30}]
      """;
  private static final String ROLLER = "type = 'roller', radius = 10";
  private static final String ARM = "motion = 'oscillating', pivot_distance = 100";

  @TempDir Path folder;

  private Cli check(String tables) throws IOException {
    Path job = Files.writeString(folder.resolve("job.toml"), "format = 1\nunits = 'mm'\n" + tables);
    return Cli.run("check", job, "--json");
  }

  private static String job(String cam, String follower, String more) {
    return PROGRAM + "cam = {type = 'motion', " + cam + "}\nfollower = {" + follower + "}\n" + more;
  }

  @Test
  void aForksLowerFaceHasItsOwnPressureAngleAndSliding() throws IOException {
    Cli fork =
        check(
            "cam = {type = 'support', support = '25'}\ndrive = {rpm = 60}\nfollower = {type = 'yoke', face_offset = 0, "
                + ARM
                + "}");
    assertThat(fork.number("follower.max_pressure_angle"))
        .isCloseTo(Math.toDegrees(Math.atan(50 / Math.sqrt(100 * 100 - 25 * 25))), within(1e-4));
    assertThat(fork.number("follower.max_sliding_speed")).isCloseTo(2 * Math.PI * 25, within(1e-3));
  }

  /** Hertz's stress goes as one over the root of the line's length. */
  @Test
  void theLineOfContactIsNoLongerThanTheCamOrTheGroovesWall() throws IOException {
    String loads = "drive = {rpm = 1}\nforces = {mass = 0.001, preload = 100";
    double disc =
        check(job("base_radius = 30, thickness = 5", ROLLER, loads + "}"))
            .number("follower.max_contact_stress");
    assertThat(
            check(job("base_radius = 30, thickness = 20", ROLLER, loads + "}"))
                .number("follower.max_contact_stress"))
        .isCloseTo(disc / 2, within(1e-3));
    assertThat(
            check(job("base_radius = 30, thickness = 5", ROLLER, loads + ", contact_width = 20}"))
                .number("follower.max_contact_stress"))
        .isEqualTo(disc);
    assertThat(
            check(
                    job(
                        "base_radius = 30, thickness = 20, groove = {depth = 5, clearance = 0}",
                        ROLLER,
                        loads + "}"))
                .number("follower.max_contact_stress"))
        .isEqualTo(disc);
  }

  @Test
  void aBlowHasNoBoundAndAnUnloadedEdgeNoStress() throws IOException {
    String job =
        job(
                "base_radius = 40, thickness = 5, conjugate = true",
                "type = 'knife'",
                "drive = {rpm = 300}\nforces = {mass = 1}\nlimits = {contact_stress = 500}")
            .replace("cycloidal", "constant-velocity");
    Cli struck = check(job);
    assertThat(struck.status()).isEqualTo(1);
    assertThat(struck.out()).contains("a force of no bound");
    assertThat(check(job.replace("mass = 1", "mass = 0")).status()).isNotEqualTo(3);
  }

  @Test
  void theConjugateCamAndThePlateMustPassThePivotToo() throws IOException {
    String arm = ROLLER + ", arm_length = 80, " + ARM;
    double top = Math.acos((100 * 100 + 80 * 80 - 95 * 95) / 16000.0) + Math.toRadians(20);
    double reach = Math.sqrt(100 * 100 + 80 * 80 - 16000 * Math.cos(top)) - 10;
    Cli pair =
        check(job("base_radius = 40, conjugate = true, conjugate_base_radius = 85", arm, ""));
    assertThat(pair.status()).isEqualTo(1);
    assertThat(figure(pair, "the conjugate cam sweeps ")).isCloseTo(reach - 100, within(0.001));
    assertThat(
            check(job("base_radius = 50, thickness = 9, groove = {depth = 5, rim = 20}", arm, ""))
                .out())
        .contains("the plate sweeps");
  }

  /** The face's contact is as far from the stem as the lift's slope, at most 2 h / β. */
  @Test
  void theSecondFacesSweepIsReported() throws IOException {
    Cli pair = check(job("base_radius = 40, conjugate = true", "type = 'flat'", ""));
    assertThat(pair.number("follower.conjugate_face_width"))
        .isCloseTo(80 / Math.toRadians(150), within(1e-4));
  }

  @Test
  void aHoleMayLieInTheRimButNotInTheGroove() throws IOException {
    String cam =
        "base_radius = 30, thickness = 10, groove = {depth = 5, rim = 30, clearance = 0}, bolt_holes = {count = 4, diameter = 6, circle = ";
    assertThat(check(job(cam + "188}", ROLLER, "")).number("profile.min_wall"))
        .isCloseTo(3, within(1e-6));
    assertThat(check(job(cam + "90}", ROLLER, "")).status()).isEqualTo(1);
  }

  @Test
  void theCureForTheSecondCamNamesItsOwnKeyAndWorks() throws IOException {
    String job =
        job(
            "base_radius = 80, conjugate = true, conjugate_base_radius = 1",
            ROLLER,
            "limits = {pressure_angle = 20}");
    double radius = figure(check(job), "a conjugate_base_radius of ");
    assertThat(check(job.replace("_radius = 1}", "_radius = " + radius + "}")).status()).isZero();
  }

  private static double figure(Cli run, String lead) {
    Matcher found = Pattern.compile(lead + "([\\d.]+)").matcher(run.out());
    assertThat(found.find()).as(run.out() + run.err()).isTrue();
    return Double.parseDouble(found.group(1));
  }
}
