package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.core.math.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of lifts as engine builders keep them. The lobe is 8 (1 - (a / 75°)²)⁴ in cam degrees. */
class EngineTableTest extends JobProof {
  private static final Toml JOB =
      Sketches.job("cam.csv")
          .with("cam", "base_radius = 18")
          .with("follower", "type = 'roller'; radius = 9")
          .with("drive", "rpm = 600");

  /** At the nose, 8 · 8 / 75² mm a degree squared, at 3600° a second. */
  private static final double NOSE = 64.0 / 75 / 75 * 3600 * 3600;

  private static double lobe(double degrees) {
    return Math.abs(degrees) < 75 ? 8 * Math.pow(1 - degrees * degrees / 75 / 75, 4) : 0;
  }

  private void table(String heading, int from, int to, DoubleUnaryOperator... lifts) {
    StringBuilder text = new StringBuilder(heading + "\n");
    for (int angle = from; angle <= to; angle += 5) {
      text.append(angle);
      for (DoubleUnaryOperator lift : lifts) {
        text.append(',').append(Decimals.fixed(lift.applyAsDouble(angle), 4));
      }
      text.append('\n');
    }
    write("cam.csv", text.toString());
  }

  private Outcome givesTheLobe(Toml job) {
    return check(job)
        .gives("follower.stroke", 8, 0.002)
        .gives("follower.max_acceleration", NOSE, NOSE / 50);
  }

  private static String warnings(Outcome outcome) {
    return outcome
        .report()
        .get("checks")
        .valueStream()
        .filter(
            check ->
                check.get("id").asText().equals("outline")
                    && check.get("status").asText().equals("warn"))
        .map(check -> check.get("message").asText())
        .collect(Collectors.joining("\n"));
  }

  @Test
  @Proves("cam.angles")
  void theJobSaysWhoseAnglesTheyAre() {
    table("angle,lift", -150, 150, crank -> lobe(crank / 2));
    assertThat(warnings(givesTheLobe(JOB.with("cam", "angles = 'crank'")))).isEmpty();
    check(JOB.with("cam", "angles = 'cam'"))
        .gives("follower.max_acceleration", NOSE / 4, NOSE / 200);
  }

  @ParameterizedTest
  @CsvSource({
    "Crank angle (deg), -150, 150, 0, 2, ''",
    "°KW, 200, 520, 360, 2, ''",
    "Crank degrees, 0, 720, 470, 2, ''",
    "Crank, -180, 180, 0, 2, were halved",
    "angle, 0, 720, 250, 2, four-stroke",
    "angle, -360, 355, 110, 2, four-stroke",
    "Cam angle, -75, 75, 0, 1, ''",
    "angle, -90, 80, 0, 1, lobe alone",
    "angle, 0, 305, 150, 1, lobe alone",
    "angle, 0, 350, 150, 1, lobe alone",
    "angle, -70, 290, 110, 1, lobe alone",
    "angle, 0, 355, 150, 1, ''",
    "angle, -180, 180, 0, 1, ''",
    "Degrees ATDC, -45, 265, 110, 2, were halved",
    "Degrees ATDC, -70, 290, 110, 2, were halved",
    "Angle from T.D.C., -45, 265, 110, 2, were halved",
    "Deg ABDC, 0, 720, 250, 2, ''",
    "Deg BBDC, -150, 150, 0, 2, count backwards",
    "Cam degrees ATDC, 0, 355, 110, 1, ''",
    "angle, 0, 370, 180, 1, running on"
  })
  void theHeadingOrTheSpanTellsTheShaftAndAGuessIsAWarning(
      String heading, int from, int to, int nose, int turns, String warning) {
    table(heading + ",Lift (mm)", from, to, angle -> lobe((angle - nose) / turns));
    String said = warnings(givesTheLobe(JOB));
    assertThat(said).contains(warning);
    assertThat(said.isEmpty()).isEqualTo(warning.isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "Lobe lift vs crank degrees, 2, were halved",
    "Lift against degrees ATDC, 2, were halved",
    "Duration 300 crank degrees, 1, read as the cam's"
  })
  void aTitleTellsTheShaftAsAHeadingDoes(String title, int turns, String warning) {
    table(title + "\nAngle,Lift (mm)", -180, 180, angle -> lobe(angle / turns));
    assertThat(warnings(givesTheLobe(JOB))).contains(warning);
  }

  @ParameterizedTest
  @CsvSource({"Dial (0.01 mm), 100", "Gauge reading, 1", "Value, 1"})
  void aPreloadedDialHoldsLifts(String heading, int counts) {
    table("cam angle," + heading, 0, 355, angle -> counts * (1 + lobe(angle - 180)));
    assertThat(warnings(givesTheLobe(JOB).gives("outline.lift_zero", 1))).isEmpty();
  }

  @Test
  void aDialWithNoBaseRadiusAsksForOne() {
    Toml bare = Sketches.job("cam.csv");
    table("angle,Dial (0.01 mm)", 0, 355, angle -> 100 * (1 + lobe(angle - 180)));
    assertThat(refusal(bare)).contains("base_radius");
    // Release 1.0 opened this one, as radii.
    table("angle,Dial (mm)", 0, 355, angle -> 30 + lobe(angle - 180));
    assertThat(warnings(check(bare))).contains("read as radii", "give base_radius");
  }

  @Test
  void theNoseStaysAtItsAngle() {
    table("crank angle,lift", -250, 50, crank -> lobe((crank + 100) / 2));
    List<String> rows = build(JOB, "csv").text("job.csv").lines().skip(1).toList();
    assertThat(rows)
        .hasSizeGreaterThan(300)
        .allSatisfy(
            row -> {
              double[] cells =
                  Arrays.stream(row.split(",", -1))
                      .limit(2)
                      .mapToDouble(Double::parseDouble)
                      .toArray();
              assertThat(Math.abs(cells[1] - lobe(Math.IEEEremainder(cells[0] + 50, 360))))
                  .isLessThan(0.002);
            });
  }

  @Test
  void aCamOnTheCrankshaftOfAPressIsNotHalved() {
    table("crank angle,lift", 0, 355, angle -> lobe(Math.IEEEremainder(angle, 360)));
    assertThat(warnings(givesTheLobe(JOB))).contains("read as the cam's");
  }

  @Test
  void aSecondLapIsLeftOutIfItAgrees() {
    table("angle,lift", 0, 420, angle -> lobe(Math.IEEEremainder(angle - 40, 360)));
    assertThat(warnings(givesTheLobe(JOB))).isEmpty();
    table("cam angle,lift", 0, 720, angle -> lobe(angle - 180));
    assertThat(refusal(JOB)).contains("more than one turn", "angles = \"crank\"");
  }

  @Test
  void aTossUpIsRefused() {
    table("angle,lift", 0, 720, angle -> lobe(angle % 360 - 180));
    assertThat(refusal(JOB)).contains("may be a crank's degrees", "set angles");
    givesTheLobe(JOB.with("cam", "angles = 'cam'"));
    table("angle,lift", -220, 220, crank -> lobe(crank / 2));
    assertThat(refusal(JOB)).contains("set angles");
  }

  @Test
  void aLobeThatStopsOnItsRampsIsNotCompleted() {
    table("cam angle,lift", -55, 55, EngineTableTest::lobe);
    assertThat(refusal(JOB)).contains("no rows from 55° to 305°");
    table("cam angle,lift", -80, 80, angle -> 3 + lobe(angle));
    givesTheLobe(JOB).gives("outline.lift_zero", 3);
    table("cam angle,lift", -60, 60, angle -> 8 * Math.cos(Math.toRadians(1.5 * angle)));
    assertThat(warnings(check(JOB))).contains("at a slope");
  }

  @Test
  @Proves("cam.column")
  void aColumnIsPickedByItsHeadingOrItsNumber() {
    table(
        "Angle,Lift in,Lift ex (mm),Seat",
        0,
        355,
        a -> 0.75 * lobe(a - 250),
        a -> lobe(a - 110),
        a -> lobe(a - 110) / 2);
    givesTheLobe(JOB.with("cam", "column = 'lift EX'"));
    check(JOB.with("cam", "column = 4")).gives("follower.stroke", 4, 0.002);
    Outcome inlet = check(JOB.with("cam", "column = 'Lift in'")).gives("follower.stroke", 6, 0.002);
    assertThat(warnings(inlet)).isEmpty();
    assertThat(refusal(JOB.with("cam", "column = 'lift out'"))).contains("3 (\"lift ex (mm)\")");
  }

  @Test
  void oneOfTwoLobesIsNeverTakenInSilence() {
    table("Angle,Lift in,Lift ex", 0, 355, a -> lobe(a - 250), a -> lobe(a - 110) / 2);
    assertThat(warnings(givesTheLobe(JOB))).contains("not \"lift ex\"", "column = \"lift in\"");
    table("Angle,Inlet lift,Exhaust lift", 0, 355, a -> lobe(a - 250), a -> lobe(a - 110) / 2);
    assertThat(refusal(JOB)).contains("column = \"inlet lift\"");
    write(
        "cam.csv",
        IntStream.range(0, 360)
            .mapToObj(a -> a + " " + lobe(a - 150) + " " + lobe(a - 110) + "\n")
            .collect(Collectors.joining()));
    assertThat(refusal(JOB)).contains("set column");
  }

  @Test
  void aLobesColumnMayBeBlankOnItsBaseCircle() {
    write(
        "cam.csv",
        IntStream.range(0, 72)
            .map(i -> 5 * i)
            .mapToObj(
                a ->
                    a
                        + ","
                        + (a <= 180 ? lobe(a - 100) / 2 : "")
                        + ","
                        + (a >= 170 && a <= 330 ? lobe(a - 250) : "")
                        + "\n")
            .collect(Collectors.joining("", "cam angle,inlet lift,exhaust lift\n", "")));
    givesTheLobe(JOB.with("cam", "column = 'exhaust lift'"));
  }

  @ParameterizedTest
  @CsvSource({
    "thousandths inch, 0.0254, mil",
    "thousandths inch, 0.0254, in",
    "1/100 mm, 0.01, mm",
    "thousandths, 0.001, mm"
  })
  void aUnitInTheJobDoesNotScaleAScaledColumnTwice(
      String heading, double millimetres, String unit) {
    table("angle,lift (" + heading + ")", 0, 355, angle -> lobe(angle - 180) / millimetres);
    givesTheLobe(JOB.with("cam", "file_units = '%s'", unit));
  }

  @Test
  void withNoJobTheMessageHoldsOneThatWorks() {
    table("crank angle,lift", -150, 150, crank -> lobe(crank / 2));
    Cli alone = Cli.run("check", folder.resolve("cam.csv"));
    assertThat(alone.status()).isEqualTo(2);
    Path job =
        write(
            "cam.toml",
            alone
                .err()
                .lines()
                .filter(line -> line.startsWith("    "))
                .collect(Collectors.joining("\n")));
    assertThat(Cli.run("check", job).out()).contains("stroke 8 mm");
  }
}
