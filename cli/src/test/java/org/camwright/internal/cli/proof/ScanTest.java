package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camwright.internal.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points from a measuring machine. The cam's support function is 25 + 2 cos 3t. */
class ScanTest extends JobProof {
  private static final Toml JOB = Sketches.job("cam.xyz");

  /** π (25² - (3² - 1) 2² / 2). */
  private static final double AREA = PI * (625 - 16);

  private static Xy point(double degrees, double out) {
    double t = Math.toRadians(degrees);
    double along = 25 + out + 2 * cos(3 * t);
    double across = -6 * sin(3 * t);
    return new Xy(along * cos(t) - across * sin(t), along * sin(t) + across * cos(t));
  }

  private static String rows(int count, String format, IntFunction<Xy> point) {
    return IntStream.range(0, count)
        .mapToObj(point)
        .map(at -> String.format(Locale.ROOT, format + "\n", at.x(), at.y()))
        .collect(Collectors.joining());
  }

  private void scan(int count, IntFunction<Xy> point) {
    write("cam.xyz", rows(count, "%.4f %.4f -5.0000", point));
  }

  @Test
  @Proves("cam.probe_radius")
  void theSurfaceIsTheBallsRadiusInsideItsCentres() {
    scan(120, i -> point(-3 * i, 1.5));
    check(JOB.with("cam", "probe_radius = 1.5"))
        .gives("profile.breadth", 50, 0.001)
        .gives("profile.area", AREA, 0.05)
        .gives("profile.min_radius", 9, 0.1)
        .lacks("outline");
    check(JOB).gives("profile.breadth", 53, 0.001);
    check(
            JOB.with("cam", "probe_radius = 1.5; file_units = 'mm'")
                .inInches()
                .with("cam", "probe_radius = %s", 1.5 / 25.4))
        .gives("profile.breadth", 50 / 25.4, 1e-4);
  }

  @Test
  void aBallLargerThanThePathsBendsIsRefused() {
    scan(120, i -> point(3 * i, 1.5));
    assertThat(refusal(JOB.with("cam", "probe_radius = 20")))
        .contains("which the centre of a ball");
  }

  /** Round two discs of radius 10 that overlap, the ball's centre keeps 12 from the nearer. */
  @Test
  void aHollowThatTheBallCannotEnterIsTold() {
    double open = Math.acos(-8.0 / 12);
    scan(
        240,
        i -> {
          Xy at = Xy.polar(12, open * (i % 120 / 60.0 - 1));
          return i < 120 ? new Xy(8 + at.x(), at.y()) : new Xy(-8 - at.x(), -at.y());
        });
    Outcome outcome =
        check(JOB.with("cam", "probe_radius = 2")).gives("profile.max_reach", 18, 0.001);
    assertThat(outcome.warns("outline").check().toString()).contains("too tight for the ball");
  }

  /** Round a Reuleaux triangle of breadth 30, the ball's centre is on arcs of 33 and of 3. */
  @Test
  void aSharpEdgeComesBackAsACornerAndNotAsALoop() {
    scan(
        180,
        i -> {
          int sixth = i / 30;
          double normal = Math.toRadians(2 * i - 30);
          Xy corner = Xy.polar(30 / Math.sqrt(3), PI / 3 * sixth + (sixth % 2) * PI);
          Xy out = Xy.polar(sixth % 2 == 0 ? 3 : 33, normal);
          return new Xy(corner.x() + out.x(), corner.y() + out.y());
        });
    Outcome outcome =
        check(JOB.with("cam", "probe_radius = 3"))
            .gives("profile.area", (PI - Math.sqrt(3)) * 450, 0.05)
            .gives("profile.min_radius", 0, 0.01);
    assertThat(outcome.warns("outline").check().toString()).contains("too sharp");
    assertThat(outcome.report().get("verdict").asText()).isNotEqualTo("fail");
  }

  @ParameterizedTest
  @CsvSource({"3, 124", "2.9, 140", "-2.9, 127", "2.9, 400", "11, 40"})
  void aScanMayRunOnPastItsStart(double step, int count) {
    scan(count, i -> point(17 + step * i, 0));
    check(JOB)
        .gives("profile.area", AREA, 0.3)
        .gives("outline.points", 360 / Math.abs(step), 1)
        .passes("outline");
  }

  @Test
  void aSecondLapThatDriftsIsTold() {
    scan(140, i -> point(2.9 * i, 2.9 * i > 360 ? 0.05 : 0));
    assertThat(check(JOB).gives("profile.area", AREA, 0.05).warns("outline").check().toString())
        .contains("0.05");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cam.sldcrv", "CAM.XYZ", "cam.pts", "cam.asc", "cam.txt"})
  void aCurveFileNeedsNoJob(String name) throws IOException {
    String text =
        rows(
            90,
            "%.6fin\t%.6fin\t0in",
            i -> new Xy(point(4 * i, 0).x() / 25.4, point(4 * i, 0).y() / 25.4));
    Path file = write(name, text);
    assertThat(Cli.run("check", file, "--json").number("profile.area"))
        .isCloseTo(AREA, within(0.05));
    assertThat(Cli.run("build", file, "-o", folder, "--only", "dxf").status()).isZero();
    assertThat(file).hasContent(text);
  }
}
