package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Polygons;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Roots;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.input.job.LoneOutline;
import org.camwright.internal.input.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Rolls followers over the exported outlines, and expects the motion that was asked for. */
class ClosedLoopTest {
  private static final double TOLERANCE = 0.002;

  @TempDir Path folder;

  private Cli build(String job) throws IOException {
    Path file = Files.writeString(folder.resolve("cam.toml"), job);
    assertThat(Cli.run("build", file, "-o", folder, "--only", "dxf").status())
        .as(Cli.run("check", file).toString())
        .isZero();
    return Cli.run("check", file, "--json");
  }

  private static double cycloidal(double x) {
    return x - Math.sin(Angles.TURN * x) / Angles.TURN;
  }

  /** A cycloidal rise over 130°, a dwell of 50°, a 3-4-5 fall over 150° and a dwell. */
  private static double share(double degrees) {
    double x = (degrees - 180) / 150;
    return degrees < 130
        ? cycloidal(degrees / 130)
        : degrees < 180 ? 1 : degrees < 330 ? 1 - x * x * x * (10 - 15 * x + 6 * x * x) : 0;
  }

  private static String job(String rotation, String cam, String follower, boolean half) {
    String rise =
        "[[motion]]\ntype = 'rise'\nangle = 130\nlift = 12\nlaw = 'cycloidal'\n[[motion]]\ntype = 'dwell'\nangle = 50\n";
    return "format = 1\nunits = 'mm'\n[cam]\ntype = 'motion'\nrotation = '"
        + rotation
        + "'\n"
        + cam
        + "\n"
        + rise
        + (half
            ? ""
            : "[[motion]]\ntype = 'fall'\nangle = 150\nlift = 12\nlaw = '3-4-5'\n[[motion]]\ntype = 'dwell'\nangle = 30\n")
        + "[follower]\n"
        + follower.replace(";", "\n");
  }

  /**
   * Returns where a follower rests, in millimetres or degrees. The side is -1 for the second
   * follower of a pair.
   */
  private static double rest(Exported cam, String kind, double turn, int side) {
    return switch (kind) {
      case "roller", "knife" ->
          Exported.lower(
              x ->
                  Exported.distance(cam.outline(), new Vec(side * x, 6).rotated(turn))
                      - (kind.equals("roller") ? 9 : 0),
              90,
              1);
      case "arm", "knife arm" ->
          Math.toDegrees(
              Exported.lower(
                  swing ->
                      Exported.distance(
                              cam.outline(),
                              new Vec(110 - 85 * Math.cos(swing), side * 85 * Math.sin(swing))
                                  .rotated(turn))
                          - (kind.equals("arm") ? 9 : 0),
                  1.2,
                  85));
      case "flat" -> cam.reach(turn + (side > 0 ? 0 : Math.PI));
      default ->
          Math.toDegrees(
              Exported.lower(
                  tilt -> 15 + 110 * Math.sin(tilt) - cam.reach(turn + side * (Math.PI / 2 - tilt)),
                  1,
                  200));
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "roller|type='roller';radius=9;offset=6",
        "knife|type='knife';offset=6",
        "flat|type='flat'",
        "arm|type='roller';motion='oscillating';radius=9;pivot_distance=110;arm_length=85",
        "knife arm|type='knife';motion='oscillating';pivot_distance=110;arm_length=85",
        "flat arm|type='flat';motion='oscillating';pivot_distance=110;face_offset=15"
      })
  void bothCamsOfAPairGiveTheProgramBackForEveryFollowerAndDirection(String kind, String follower)
      throws IOException, BadInput {
    for (int sign : new int[] {1, -1}) {
      Cli report =
          build(
              job(sign > 0 ? "cw" : "ccw", "base_radius = 50\nconjugate = true", follower, false));
      Exported first = Exported.read(folder.resolve("cam.dxf"));
      Exported second = Exported.read(folder.resolve("cam-conjugate.dxf"));
      assertThat(Exported.distance(first.outline(), Vec.ORIGIN)).isCloseTo(50, within(TOLERANCE));
      assertThat(Exported.distance(second.outline(), Vec.ORIGIN)).isCloseTo(50, within(TOLERANCE));
      double start = rest(first, kind, 0, 1);
      double spread =
          report.number(kind.contains("arm") ? "conjugate.arm_angle" : "conjugate.spacing");
      for (double degrees = 1; degrees < 360; degrees += 3.7) {
        double position = rest(first, kind, sign * Math.toRadians(degrees), 1);
        assertThat(position - start)
            .as("at %s", degrees)
            .isCloseTo(12 * share(degrees), within(TOLERANCE));
        assertThat(position + rest(second, kind, sign * Math.toRadians(degrees), -1))
            .as("the rigid follower at %s", degrees)
            .isCloseTo(spread, within(1.5 * TOLERANCE));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "flat|type='yoke'|cw",
        "flat|type='yoke'|ccw",
        "fork|type='yoke';motion='oscillating';pivot_distance=110;face_offset=15|cw",
        "fork|type='yoke';motion='oscillating';pivot_distance=110;face_offset=15|ccw"
      })
  void aConstantBreadthCamGivesItsHalfTurnBackAndFillsItsYoke(
      String kind, String follower, String rotation) throws IOException, BadInput {
    build(job(rotation, "breadth = 100", follower, true));
    Exported cam = Exported.read(folder.resolve("cam.dxf"));
    for (double degrees = 1; degrees < 165; degrees += 3.7) {
      double turn = (rotation.equals("cw") ? 1 : -1) * Math.toRadians(degrees);
      assertThat(rest(cam, kind, turn, 1) - rest(cam, kind, 0, 1))
          .isCloseTo(12 * share(degrees), within(TOLERANCE));
      assertThat(cam.reach(turn) + cam.reach(turn + Math.PI)).isCloseTo(100, within(TOLERANCE));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aRollerOnItsProgramTouchesBothWallsOfAGroove(int sign) throws IOException, BadInput {
    build(
        job(
            sign > 0 ? "cw" : "ccw",
            "base_radius = 30\nthickness = 12\ngroove = {depth = 8, clearance = 0.1}",
            "type='roller';radius=9",
            false));
    for (List<Segment> wall : Exported.read(folder.resolve("cam.dxf")).holes()) {
      for (double degrees = 1; degrees < 360; degrees += 3.7) {
        assertThat(
                Exported.distance(
                    wall, Vec.polar(39 + 12 * share(degrees), sign * Math.toRadians(degrees))))
            .isCloseTo(9.05, within(TOLERANCE));
      }
    }
  }

  @Test
  void theLoomsTwoCamsGiveTheRapierItsLawThroughArmFourBarAndGears() throws IOException, BadInput {
    Cli report = build(Samples.text("rapier"));
    double coupler = report.number("rapier.coupler");
    double output = report.number("rapier.output");
    double stroke = 950 / (1 - cycloidal(45.0 / 165));
    DoubleUnaryOperator segment =
        swing ->
            Roots.between(
                angle ->
                    Vec.polar(180, Math.toRadians(75) + swing)
                            .distance(new Vec(500, 0).plus(Vec.polar(output, angle)))
                        - coupler,
                0.5,
                2.5);
    for (int side : new int[] {1, -1}) {
      Exported cam = Exported.read(folder.resolve(side > 0 ? "cam.dxf" : "cam-conjugate.dxf"));
      DoubleUnaryOperator arm =
          turn ->
              side
                  * Exported.lower(
                      swing ->
                          Exported.distance(
                                  cam.outline(),
                                  new Vec(170 - 110 * Math.cos(swing), side * 110 * Math.sin(swing))
                                      .rotated(turn))
                              - 30,
                      1.6,
                      110);
      for (double degrees = 1; degrees < 360; degrees += 3.7) {
        double travel =
            (segment.applyAsDouble(
                        arm.applyAsDouble(Math.toRadians(degrees)) - arm.applyAsDouble(0))
                    - segment.applyAsDouble(0))
                * 10
                * 150;
        // The drive magnifies the cam's tolerance about twenty times.
        assertThat(travel)
            .isCloseTo(
                stroke * cycloidal(Math.max(0, Math.min(degrees, 360 - degrees) - 15) / 165),
                within(20 * TOLERANCE));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"crank, 3.255, 0.05", "rocker, 4.932, 0.1"})
  void aCounterweightAsExportedHasTheThesissMassAndMoment(String link, double mass, double radius)
      throws IOException, BadInput {
    double thickness =
        build(Samples.text("balance")).number("balance." + link + "_counterweight.thickness");
    Exported part = Exported.read(folder.resolve("cam-" + link + "-counterweight.dxf"));
    Function<List<Segment>, Geometry> polygon =
        contour -> Polygons.of(Curve.of(new Contour(contour, true)), 1e-4);
    Geometry face = polygon.apply(part.outline()).difference(polygon.apply(part.holes().get(0)));
    double found = face.getArea() * thickness * 7850e-9;
    assertThat(found).isCloseTo(mass, withinPercentage(0.1));
    assertThat(-found * face.getCentroid().getX() / 1000)
        .isCloseTo(mass * radius, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "three-lobe, dxf, R2000",
    "three-lobe, svg, R2000",
    "fourier, dxf, R12",
    "fourier, svg, R12",
    "yoke, dxf, R2000",
    "knife, svg, R2000"
  })
  void ourOwnDrawingsComeBackWithinTolerance(String sample, String format, String version)
      throws IOException, BadInput {
    String text = Samples.text(sample);
    Path job =
        Files.writeString(
            folder.resolve("cam.toml"),
            text.contains("[drawing]")
                ? text.replace("[drawing]", "[drawing]\ndxf = '" + version + "'")
                : text);
    Cli.run("build", job, "-o", folder, "--only", format);
    Analysis exact = Cli.analysed(sample);
    double scale = exact.job().units().millimetres();
    Job read = LoneOutline.job(folder.resolve("cam." + format));
    Part back = Pipeline.design(read, Progress.SILENT).parts().get(0);
    assertThat(back.holes()).hasSameSizeAs(exact.parts().get(0).holes());
    Curve outline = ((ShapedCamStudy) read.mechanism()).cam().profile().curve();
    Curve original = exact.parts().get(0).outline();
    assertThat(
            Extremes.largest(
                    t -> outline.nearest(original.at(t).point().times(scale)).distance(),
                    original.grid())
                .value())
        .isLessThan(exact.job().setting().tolerance() * scale);
  }

  @Test
  void ourOwnMotionTableComesBackAsALiftTable() throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("lift.toml"),
            job("cw", "base_radius = 50", "type='roller';radius=9", false));
    Cli.run("build", job, "-o", folder, "--only", "csv");
    Cli back =
        build(
            "format = 1\nunits = 'mm'\n[cam]\ntype = 'outline'\nfile = 'lift.csv'\nbase_radius = 50\n[follower]\ntype = 'roller'\nradius = 9\n[drive]\nrad_per_s = 1");
    assertThat(back.number("follower.stroke")).isCloseTo(12, within(0.001));
    assertThat(back.number("follower.max_acceleration"))
        .isCloseTo(12 * Angles.TURN / Math.pow(Math.toRadians(130), 2), withinPercentage(0.5));
  }
}
