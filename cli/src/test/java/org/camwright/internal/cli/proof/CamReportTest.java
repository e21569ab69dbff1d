package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.cli.proof.JobProof.DISC;
import static org.camwright.internal.cli.proof.JobProof.MOTION_CAM;
import static org.camwright.internal.cli.proof.JobProof.inQuarters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.core.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is measured, noted and plotted of a cam by itself. */
class CamReportTest {
  /** Broadest at 20°, and narrowest at 110°. */
  private static final Toml OVAL = DISC.with("cam", "support = '10 + 0.3*cos(2*(t - pi/9))'");

  private static final Toml TRILOBE = DISC.with("cam", "support = '10 + sin(3t)'");
  private static final Toml KNIFE =
      Toml.MM.with("cam", "type = 'motion'; base_radius = 10").with("follower", "type = 'knife'");

  private static String notes(Studied studied, PartId part) {
    return String.join(" ", studied.part(part).notes());
  }

  /** By Barbier's theorem, the perimeter is π times the breadth. */
  @Test
  void aConstantBreadthIsAHeadlineAndIsNotedOnTheDrawing() {
    Studied cam =
        Studied.of(TRILOBE.with("cam", "shaft = [2, -3]"))
            .gives("profile.breadth_variation", 0)
            .gives("profile.perimeter", 20 * PI)
            .lacks("breadth");
    assertThat(cam.result("profile.constant_breadth", Result.Text.class).text()).isEqualTo("yes");
    assertThat(cam.figure("profile.breadth").rank()).isEqualTo(Result.Rank.HEADLINE);
    assertThat(cam.figure("profile.max_reach").label()).doesNotContain("wall");
    Result.Point shaft = cam.result("profile.shaft", Result.Point.class);
    assertThat(shaft.point()).isEqualTo(new Vec(2, -3));
    assertThat(shaft.role()).isEqualTo(Result.Role.SHAFT);
    assertThat(notes(cam, PartId.CAM)).contains("Constant breadth 20.0").doesNotStartWith(".");
    assertThat(cam.sheet(0).plots()).hasSize(1);
  }

  @Test
  void anOvalsRadiusAndBreadthArePlottedAgainstTheNormal() {
    Studied cam = Studied.of(OVAL.with("follower", "type = 'flat'")).lacks("breadth");
    assertThat(cam.result("profile.constant_breadth", Result.Text.class).text()).isEqualTo("no");
    assertThat(cam.figure("profile.breadth_variation").rank()).isEqualTo(Result.Rank.HEADLINE);
    assertThat(notes(cam, PartId.CAM)).doesNotContain("Constant");
    List<Exhibit.Plot> plots = cam.sheet(0).plots();
    Studied.assertLines(plots.get(0), at -> 10 - 0.9 * cos(2 * (at - PI / 9)));
    Studied.assertLines(plots.get(1), at -> 20 + 0.6 * cos(2 * (at - PI / 9)));
    assertThat(plots.get(0).axis()).contains("normal");
  }

  @Test
  void anOvalInAYokeIsToldWhereItIsNarrowestAndBroadest() {
    Studied.of(OVAL.with("follower", "type = 'yoke'"))
        .fails("breadth")
        .at(20)
        .names(1.2, 19.4, 110, 20.6, 20);
  }

  /**
   * A harmonic rise of 6 over 90° has r″ = 12 at its foot and -12 at its top, where the curvature
   * is (r - r″) / r². The dwells are quarter circles.
   */
  @Test
  void aHollowCamsCurvatureIsPlottedAlongItsOutline() {
    Studied cam = Studied.of(inQuarters(KNIFE, "harmonic", 6));
    cam.gives("profile.min_concave_radius", 50).gives("profile.base_radius", 10);
    assertThat(cam.figure("profile.base_radius").rank()).isEqualTo(Result.Rank.PLAIN);
    assertThat(cam.figure("profile.breadth_variation").rank()).isEqualTo(Result.Rank.PLAIN);
    assertThat(cam.sheet(0).plots()).hasSize(1);
    Trace line = cam.sheet(0).plots().get(0).traces().get(0);
    List<Double> drawn = line.points().stream().map(Vec::y).toList();
    assertThat(Collections.min(drawn)).isCloseTo(-0.02, within(1e-5));
    assertThat(Collections.max(drawn)).isCloseTo(28 / 256.0, within(1e-5));
    double flank =
        IntStream.range(0, 900)
            .mapToDouble(i -> (i + 0.5) * PI / 900)
            .map(phase -> hypot(13 - 3 * cos(phase), 6 * sin(phase)) * PI / 1800)
            .sum();
    double perimeter = 2 * flank + 26 * PI / 2;
    assertThat(share(line, 1 / 10.0)).isCloseTo(10 * PI / 2 / perimeter, within(0.003));
    assertThat(share(line, 1 / 16.0)).isCloseTo(16 * PI / 2 / perimeter, within(0.003));
    // Half way through the rise r = 13, r′ = 6 and r″ = 0.
    assertThat(line.value().applyAsDouble(PI * flank / perimeter))
        .isCloseTo((169 + 2 * 36) / pow(169 + 36, 1.5), within(1e-4));
  }

  private static double share(Trace line, double value) {
    return IntStream.range(0, 720)
            .filter(i -> abs(line.value().applyAsDouble(i * PI / 360) - value) < 1e-9)
            .count()
        / 720.0;
  }

  @Test
  void theSharpestOfAPolygonsCornersIsNamed(@TempDir Path folder) throws IOException {
    List<Xy> corners = List.of(new Xy(-5, -4), new Xy(12, 3), new Xy(-5, 6), new Xy(-5, -4));
    Files.writeString(folder.resolve("cam.dxf"), Sketches.dxf(Sketches.lines(corners)));
    Studied cam = Studied.of(Sketches.job("cam.dxf").with("cam", "shaft = [0, 0]"), folder);
    cam.warns("sharp-corner")
        .names(3, 180 - toDegrees(atan(7 / 17.0) + atan(3 / 17.0)), 12, 3)
        .mentions("corners", "rounding");
    Exhibit.Plot curvature = cam.sheet(0).plots().get(0);
    assertThat(curvature.quantity()).isEqualTo(Quantity.CURVATURE);
    Studied.assertLines(curvature, at -> 0);
  }

  @Test
  void aSmallTrianglesCornersAreRoundedToATenthOfItsReach() {
    Studied.of(Toml.MM.with("cam", "type = 'reuleaux'; sides = 3; breadth = 4"))
        .warns("sharp-corner")
        .mentions("corner_radius of 0.2 mm");
  }

  /** The apex of the true triangle is at 17.3205. */
  @Test
  void roundedCornersAreMovedByLessThanTheirRounding() {
    Toml job = Toml.MM.with("cam", "type = 'reuleaux'; corners = [[0, 0], [20, 0], [10, 17.32]]");
    assertThat(Studied.of(job).figure("profile.corners_moved").value()).isBetween(1e-4, 6e-4);
  }

  @Test
  void aRadiusBelowItsLimitIsGivenTheBreadthThatKeepsIt() {
    Studied.of(TRILOBE.with("limits", "min_radius = 3.5"))
        .fails("min-radius")
        .names(2, 3.5, 23, 1.5);
    Studied.of(TRILOBE.with("limits", "min_radius = 1.5")).passes("min-radius").omits("breadth");
  }

  @Test
  void aShaftOutsideTheCamIsToldHowFar() {
    Studied.of(DISC.with("cam", "shaft = [0, 10.4]"))
        .warns("shaft")
        .names(0.4)
        .mentions("set shaft");
  }

  @Test
  void aShaftThatMissesTheDrawnBoreIsGivenItsCentre(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("cam.dxf"),
        Sketches.dxf(Sketches.circle("0", 0, 10), "0 CIRCLE 8 0 10 4.1234 20 -2.5678 40 2"));
    Studied.of(Sketches.job("cam.dxf").with("cam", "shaft = [-3, 0]"), folder)
        .warns("shaft")
        .mentions("shaft = [4.1234, -2.5678]");
  }

  @Test
  void eachCamOfAPairSaysWhoseEnvelopeItIs() {
    Studied pair =
        Studied.of(
                inQuarters(MOTION_CAM, "cycloidal", 4)
                    .with("cam", "conjugate = true; conjugate_base_radius = 25; clearance = 0.2"))
            .gives("conjugate.base_radius", 25)
            .gives("conjugate.min_clearance", 0.2)
            .gives("conjugate.max_clearance", 0.2);
    assertThat(notes(pair, PartId.CAM)).contains("Envelope").doesNotContain("second");
    assertThat(notes(pair, PartId.CONJUGATE)).contains("second follower");
    assertThat(pair.sheet(0).bodies().get(0).role()).isEqualTo(Body.Role.CAM);
    assertThat(pair.sheet(1).bodies().get(0).role()).isEqualTo(Body.Role.SECOND_CAM);
    pair.passes("clearance").names(0.2).omits("bind");
    pair.warns("timing").mentions("[cam.keyway]");
  }
}
