package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.cli.proof.JobProof.DISC;
import static org.camwright.internal.cli.proof.JobProof.ECCENTRIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.mechanism.follower.FollowerRun;
import org.camwright.internal.core.mechanism.inspection.Alignment;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.mechanism.inspection.Nominal;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.report.Trace;
import org.camwright.internal.core.report.inspection.InspectionReport;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.inspection.MeasuredFile;
import org.camwright.internal.input.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is said and plotted of a made cam: the eccentric, with a band of ±0.02. */
class MadeCamReportTest {
  private static final Toml BANDED = ECCENTRIC.with("drawing", "profile_tolerance = 0.04");
  private static final Toml FACE = BANDED.with("follower", "type = 'flat'");

  /** Centred on its shaft, so that a point's direction is that of its normal. */
  private static final Toml ROUND = DISC.with("drawing", "profile_tolerance = 0.04");

  @TempDir Path folder;

  private static IntStream every(int degrees) {
    return IntStream.range(0, 360 / degrees).map(i -> i * degrees);
  }

  /** Returns points of a disc with its centre on the x axis, whose radius is off by some error. */
  private static String points(double centre, IntStream degrees, DoubleUnaryOperator error) {
    return degrees
        .mapToDouble(Math::toRadians)
        .mapToObj(at -> Xy.polar(10 + error.applyAsDouble(at), at).plus(new Xy(centre, 0)))
        .map(point -> String.format(Locale.ROOT, "%.7f,%.7f\n", point.x(), point.y()))
        .collect(Collectors.joining("", "x,y\n", ""));
  }

  private static String readings(IntStream degrees, DoubleUnaryOperator lift) {
    return degrees
        .mapToObj(
            at -> String.format(Locale.ROOT, "%d,%.7f\n", at, lift.applyAsDouble(toRadians(at))))
        .collect(Collectors.joining("", "angle,lift\n", ""));
  }

  private Studied inspect(Toml job, String table) {
    return inspect(job, table, Alignment.NONE, OptionalDouble.empty());
  }

  private Studied inspect(Toml job, String table, Alignment alignment, OptionalDouble probe) {
    Analysis design = Studied.of(job).analysis();
    Study cam = design.studies().get(0);
    Optional<FollowerRun> run =
        design.studies().stream().flatMap(study -> study.run().stream()).findFirst();
    try {
      Inspection inspection =
          Inspection.of(
              MeasuredFile.read(
                      Files.writeString(folder.resolve("made.csv"), table), Units.MM, probe)
                  .against(Nominal.of(cam.parts().get(0), cam.cam().orElseThrow()), run),
              alignment,
              design.job().paperwork().profileTolerance());
      InspectionReport report =
          new InspectionReport(inspection, run, List.of(), design.job().setting());
      Study made =
          new Study(
              "",
              report.findings(),
              List.of(),
              () -> new Sheet(List.of(), List.of(), List.copyOf(report.plots())));
      return new Studied(new Analysis(design.job(), List.of(made), List.of()));
    } catch (IOException | BadInput e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aGoodCamIsToldItsRangeWithSignsAndItsBreadth() {
    Studied made =
        inspect(ROUND, points(0, every(10), at -> 0.004 + 0.01 * cos(2 * at)))
            .gives("inspection.points", 36)
            .gives("inspection.coverage", 100)
            .gives("inspection.probe_radius", 0)
            .gives("inspection.rotation", 0);
    assertThat(made.figure("inspection.rotation").rank()).isEqualTo(Result.Rank.TABLED);
    assertThat(made.result("inspection.shift", Result.Point.class).role())
        .isEqualTo(Result.Role.PLAIN);
    assertThat(made.figure("inspection.breadth_variation").value()).isCloseTo(0.04, within(2e-4));
    assertThat(made.figure("inspection.max_breadth_error").value()).isCloseTo(0.028, within(2e-4));
    made.passes("profile-tolerance")
        .measures(0.014, 0.02)
        .mentions("-0.006 to +0.014 mm", "±0.02 mm")
        .omits("where it was measured", "Nothing");
    assertThat(made.sheet(0).plots().get(1).traces().get(0).value().applyAsDouble(PI / 2))
        .isCloseTo(-0.012, within(2e-4));
  }

  /** The wave passes 0.02 where cos 4φ is above 0.8: at one point in each quarter. */
  @Test
  void aCamOutOfItsBandIsToldHowOftenAndWhetherACutMendsIt() {
    inspect(ROUND, points(0, every(10), at -> 0.012 + 0.01 * cos(4 * at) + 0.0002 * sin(at)))
        .fails("profile-tolerance")
        .at(90)
        .mentions("4 of 36 points", "at 90°", "0.0222 mm too much", "cut can take off");
  }

  @Test
  void theDeviationIsPlottedInStraightLinesThatBreakOffAtAGap() {
    Studied made =
        inspect(ROUND, points(0, every(10).filter(at -> at <= 250), at -> 0.003 + 0.002 * at));
    made.warns("profile-tolerance")
        .mentions("where it was measured", "from 250° to 0°", "31 %")
        .omits("more of its gaps");
    Exhibit.Plot plot = made.sheet(0).plots().get(0);
    assertThat(plot.limits()).containsExactly(-0.02, 0.02);
    assertThat(plot.axis()).contains("on the cam");
    assertThat(plot.title()).doesNotContain("strays");
    DoubleUnaryOperator line = plot.traces().get(0).value();
    assertThat(line.applyAsDouble(2.2)).isCloseTo(0.0074, within(1e-6));
    assertThat(line.applyAsDouble(toRadians(250.3)))
        .isCloseTo(0.003 + 0.002 * toRadians(250), within(1e-6));
    assertThat(line.applyAsDouble(toRadians(359.7))).isCloseTo(0.003, within(1e-6));
    assertThat(DoubleStream.of(252, 300, 358).map(at -> line.applyAsDouble(toRadians(at))))
        .allMatch(value -> value.isNaN());
  }

  @Test
  void threeGapsAreNamedAndTheRestCounted() {
    inspect(ROUND, points(0, every(4).filter(at -> at % 72 < 40), at -> 0))
        .warns("profile-tolerance")
        .mentions("in 2 more of its gaps", "50 %");
    inspect(ROUND, points(0, every(4).filter(at -> at % 120 < 80), at -> 0))
        .warns("profile-tolerance")
        .mentions("from 76° to 120°", "from 196° to 240°", "from 316° to 0°")
        .omits("more of its gaps");
  }

  @Test
  void aDialsGapIsNamedByTheShaftAngleWhicheverWayTheCamTurns() {
    for (String rotation : List.of("cw", "ccw")) {
      Studied made =
          inspect(
              FACE.with("cam", "rotation = '%s'", rotation),
              readings(every(10).filter(at -> at <= 250), at -> 10 + 2 * cos(at)));
      made.warns("profile-tolerance").mentions("from 250° to 0°");
      assertThat(made.sheet(0).plots().get(0).axis()).isEqualTo(Exhibit.Plot.SHAFT_ANGLE);
    }
  }

  /** The dial is zeroed at the lowest part, at 180°. */
  @Test
  void aZeroedDialIsToldWhatSizeWouldCentreItsError() {
    Toml job = FACE.with("yoke", "").with("follower", "type = 'yoke'");
    inspect(job, readings(every(10), at -> 2 + 2 * cos(at) + 0.015 * (1 + cos(at))))
        .lacks("breadth")
        .fails("profile-tolerance")
        .mentions("0.015 mm too little");
  }

  @Test
  void straysAreNamedByTheirPlaceUpToThree() {
    DoubleUnaryOperator dirt = at -> Math.round(toDegrees(at)) % 90 == 0 ? 0.3 : 0;
    Studied four = inspect(ROUND, points(0, every(5), dirt));
    four.warns("measurement").mentions("4 points", "(10.3, 0)", "and others");
    four.fails("profile-tolerance").omits("further cut");
    inspect(ROUND, points(0, every(5), at -> at > 4 ? 0 : dirt.applyAsDouble(at)))
        .warns("measurement")
        .mentions("3 points", "(0, 10.3)")
        .omits("and others");
  }

  @Test
  void anEvenErrorIsPutDownToTheProbeOrTheDial() {
    inspect(ROUND, points(0, every(10), at -> 1.5), Alignment.NONE, OptionalDouble.of(3))
        .warns("measurement")
        .mentions("1.5 mm too little", "--probe-radius 1.5")
        .omits("lain");
    inspect(ROUND, points(0, every(10), at -> 0.03))
        .warns("measurement")
        .mentions("0.03 mm too much", "cutter");
    inspect(FACE, readings(every(10), at -> 10.05 + 2 * cos(at)))
        .warns("measurement")
        .mentions("0.05 mm too much", "dial's setting");
  }

  @Test
  void aCamThatLayOffCentreIsToldWhichAlignmentFitsIt() {
    String shifted = points(2.1, every(10), at -> 0);
    inspect(BANDED, shifted)
        .warns("measurement")
        .mentions("(0.1, 0)", "--align best")
        .omits("turned");
    inspect(BANDED, shifted, Alignment.BEST, OptionalDouble.empty())
        .passes("profile-tolerance")
        .mentions("no datum");
  }

  @Test
  void aShapeThatNoSlipExplainsIsDoubtedAsAnotherCams() {
    inspect(ROUND, points(0, every(10), at -> 2 * cos(5 * at)))
        .warns("measurement")
        .mentions("too large", "no other surface");
  }

  @Test
  void aYokeFeelsTheErrorOnEachOfItsFaces() {
    Toml job = BANDED.with("follower", "type = 'yoke'").with("yoke", "clearance = 0.01");
    Studied made = inspect(job, points(2, every(10), at -> 0.018));
    made.warns("breadth").measures(20.036, 20.01).mentions("by 0.02");
    Exhibit.Plot plot = made.sheet(0).plots().get(1);
    assertThat(plot.quantity()).isEqualTo(Quantity.LENGTH);
    assertThat(plot.traces()).extracting(Trace::label).allMatch(label -> label.contains("face"));
    Studied.assertLines(plot, at -> 0.018, at -> -0.018);
  }

  @Test
  void theErrorsOfMotionAreInTheFollowersOwnUnits() {
    Toml arm = FACE.with("follower", "motion = 'oscillating'; pivot_distance = 30");
    assertThat(units(FACE)).containsExactly("mm", "mm/rad", "mm/rad²");
    assertThat(units(arm.with("drive", "rpm = 60"))).containsExactly("°", "rad/s", "rad/s²");
  }

  private List<String> units(Toml job) {
    Studied made = inspect(job, points(2, every(5), at -> 0.01));
    return Stream.of("position", "velocity", "acceleration")
        .map(rate -> made.figure("inspection.max_" + rate + "_error").quantity().unit(Units.MM))
        .toList();
  }

  /** The top of the eccentric is at (2, 10). */
  @Test
  void aPlaceIsNamedByItsDirectionFromTheShaft() {
    Studied made = inspect(BANDED, points(2, every(10), at -> 0.005 + 0.01 * sin(at)));
    made.passes("profile-tolerance").at(toDegrees(atan2(10.015, 2)));
  }

  @Test
  void fewPointsAreCountedAndTheirGapsNotNamed() {
    inspect(ROUND, points(0, every(45), at -> 0))
        .warns("profile-tolerance")
        .mentions("8 points")
        .omits("from");
  }

  @Test
  void aCamThatLayTurnedIsToldByHowMuch() {
    String oval =
        "x,y"
            + every(10)
                .mapToDouble(Math::toRadians)
                .mapToObj(
                    at -> new Xy(10 + 0.5 * cos(2 * at), -sin(2 * at)).turned(at + toRadians(6)))
                .map(point -> String.format(Locale.ROOT, "\n%.7f,%.7f", point.x(), point.y()))
                .collect(Collectors.joining());
    inspect(ROUND.with("cam", "support = '10 + 0.5*cos(2*t)'"), oval)
        .warns("measurement")
        .mentions("turned by 6°", "--align rotate");
  }

  @Test
  void pointsOfTheBoreAreCountedAndLeftOut() {
    inspect(ROUND.with("cam", "bore = 6"), points(0, every(10), at -> 0) + "3,0\n0,3\n")
        .gives("inspection.points", 36)
        .warns("measurement")
        .mentions("2 points of a hole", "(3, 0)")
        .omits("plate");
  }
}
