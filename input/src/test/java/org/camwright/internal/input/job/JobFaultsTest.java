package org.camwright.internal.input.job;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.core.report.envelope.MotionCamStudy;
import org.camwright.internal.core.report.rapier.RapierStudy;
import org.camwright.internal.core.report.search.SearchStudy;
import org.camwright.internal.input.keys.CompareKeys;
import org.camwright.internal.input.keys.ShapeKeys;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;
import org.junit.jupiter.api.Test;

/** Keys that are each sound but do not go together. Each is told once, at the key to change. */
class JobFaultsTest {
  private static final String DISC = "[cam]; type = 'support'; support = '10'; ";
  private static final String ROLLER = "[follower]; type = 'roller'; radius = 4; ";
  private static final String ARM =
      ROLLER + "motion = 'oscillating'; pivot_distance = 40; arm_length = 30; ";
  private static final String FORK =
      "[follower]; type = 'yoke'; motion = 'oscillating'; pivot_distance = 60; ";
  private static final String TURN = move("rise", 180, 4) + move("fall", 180, 4);
  private static final String HALF = move("rise", 180, 4);
  private static final String MOTION = "[cam]; type = 'motion'; base_radius = 20; ";
  private static final String BREADTH = "[cam]; type = 'motion'; breadth = 30; ";
  private static final String BARS =
      "[linkage]; type = 'four-bar'; ground = 80; crank = 30; coupler = 60; rocker = 70; ";
  private static final String MILL =
      DISC
          + "thickness = 2; [machining]; post = 'grbl'; tool_diameter = 4; spindle = 6000; feed = 300; "
          + "step_down = 1; ";
  private static final String LOOM =
      "[drive]; rpm = 200; [rapier.linkage]; ground = 500; input = 180; input_start = 75; "
          + "input_swing = 30; output_start = 65; [rapier]; reed_width = 1900; law = 'cycloidal'; "
          + "shed_entry = 60; gear_ratio = 10; wheel_diameter = 300; ";

  private String file = "";

  private static String move(String type, double angle, double lift) {
    return "[[motion]]; type = '%s'; angle = %s; lift = %s; law = 'cycloidal'; "
        .formatted(type, angle, lift);
  }

  private static String tool(int number) {
    return "[[machining.tool]]; type = 'end-mill'; diameter = 6; spindle = 5000; feed = 200; number = %s; "
        .formatted(number);
  }

  /** Takes the lines of a job in millimetres, parted by semicolons. */
  private Job read(String lines) throws BadInput {
    String text = ("format = 1; units = 'mm'; " + lines).replace("; ", "\n");
    return new JobReader(TextFile.of("job.toml", text), name -> RawFile.of(name, file)).job();
  }

  private void assertFault(String lines, String key, String... words) {
    BadInput fault = catchThrowableOfType(BadInput.class, () -> read(lines));
    assertThat(fault).as(lines).isNotNull();
    assertThat(fault.problems())
        .as(fault.getMessage())
        .extracting(Problem::key)
        .containsExactly(key);
    assertThat(fault).hasMessageContainingAll(words);
  }

  @Test
  void theTradesOtherWordForAChoiceSuggestsOurs() {
    String cam = MOTION + ROLLER;
    assertFault(cam + HALF + move("Return", 180, 4), "motion[2].type", "Did you mean \"fall\"?");
    assertFault(cam + HALF + move("down", 180, 4), "motion[2].type", "Did you mean \"fall\"?");
    assertFault(MILL + "direction = 'down'", "machining.direction", "Did you mean \"climb\"?");
    assertFault(DISC + "rotation = 'acw'", "cam.rotation", "Did you mean \"ccw\"?");
    assertFault(DISC + "rotation = 'counter clockwise'", "cam.rotation", "mean \"ccw\"?");
    assertFault(
        cam + HALF.replace("cycloidal", "sine") + move("fall", 180, 4),
        "motion[1].law",
        "Did you mean \"harmonic\" or \"cycloidal\"?");
  }

  @Test
  void everyFaultInALasersPowerSaysThatItIsTheSWord() {
    String laser = DISC + "[machining]; post = 'grbl'; process = 'laser'; kerf = 0.2; feed = 600; ";
    String meaning = ". It is the value of the S word";
    assertFault(laser, "machining.power", "missing" + meaning, "Add power = <number>");
    assertFault(laser + "power = 0.8", "machining.power", "not 0.8" + meaning);
    assertFault(laser + "power = '80%'", "machining.power", "80%", meaning);
  }

  @Test
  void aKeywayIsNarrowerThanItsBoreAndASpeedIsGivenOnce() {
    assertFault(DISC + "bore = 6; [cam.keyway]; width = 6; depth = 1", "cam.keyway.width", "of 6");
    assertFault(DISC + "[drive]; rpm = 5; rad_per_s = 1", "drive.rad_per_s", "Keep one");
  }

  @Test
  void aWrongTypeIsTheOnlyFaultOfTheKeysThatDependOnIt() {
    assertFault(
        DISC
            + "[follower]; type = 'x'; radius = 4; [forces]; mass = 1; [limits]; min_stroke = 2; "
            + "[[compare]]; name = 'a'; [drive]; rpm = 5",
        "follower.type",
        "roller");
    assertFault(
        "[cam]; type = 'x'; support = '10'; [limits]; min_stroke = 2; " + TURN,
        "cam.type",
        "motion");
    assertFault(
        BARS.replace("four-bar", "x") + "[balance]; bore = 3; [limits]; min_stroke = 2",
        "linkage.type",
        "four-bar");
    assertFault(MOTION + ROLLER + TURN.replace("fall", "x"), "motion[2].type", "dwell");
    assertFault(MILL + tool(2).replace("end-mill", "x"), "machining.tool[1].type", "drill");
  }

  @Test
  void aCamDrivesOneThingAndALinkageHasOneDriver() {
    assertFault(DISC + BARS, "linkage.type", "Remove [cam]");
    assertFault(BARS.replace("four-bar", "cam-four-bar"), "linkage.type", "Add a [cam]");
    assertFault(
        DISC + ROLLER + "[linkage]; type = 'cam-slider-crank'; coupler = 30",
        "follower",
        "Keep either");
  }

  @Test
  void aSeriesHasEachWholeOrderOnceAndASize() throws BadInput {
    String series = "[cam]; type = 'support'; fourier = [[0, 10, 0], [%s, 0.0000001, 0]]";
    for (String order : List.of("2.5", "-1", "0", "" + (ShapeKeys.HIGHEST_ORDER + 1))) {
      assertFault(series.formatted(order), "cam.fourier", "order " + order + " ");
    }
    assertFault(DISC.replace("'10'", "'cos(t) - 3'"), "cam.support", "-6.0");
    assertFault(DISC.replace("'10'", "'10 + t'"), "cam.support", "does not close");
    assertThat(read(series.formatted(3)).name()).isEqualTo("job");
  }

  @Test
  void aReuleauxPolygonHasOddSidesEqualDiagonalsAndRoomForItsCorners() {
    String cam = "[cam]; type = 'reuleaux'; ";
    String corners = "corners = [[0, 0], [20, 0], [10, 17.32]]; ";
    assertFault(cam + "breadth = 20; sides = 4", "cam.sides", "found 4");
    assertFault(cam + corners + "sides = 5", "cam.corners", "found 3");
    assertFault(cam + "corners = [[0, 0]]", "cam.corners", "found 1");
    assertFault(cam + corners.replace("17.32", "18"), "cam.corners", "apart");
    assertFault(cam + "breadth = 20; sides = 3; corner_radius = 10", "cam.corner_radius", "half");
  }

  @Test
  void comparedCamsHaveNamesOfTheirOwnAndFitOnASheet() throws BadInput {
    String entry = "[[compare]]; shaft = [%s, 0]; ";
    assertFault(DISC + ROLLER + entry.formatted(2).repeat(2), "compare[2].name", "Shaft at (2, 0)");
    int most = CompareKeys.TABLE.most();
    String full =
        IntStream.range(0, most)
            .mapToObj(entry::formatted)
            .collect(Collectors.joining("", DISC + ROLLER, ""));
    assertThat(((ShapedCamStudy) read(full).mechanism()).variants()).hasSize(most);
    assertFault(full + entry.formatted(-1), "compare[" + (most + 1) + "].name", "at most " + most);
  }

  @Test
  void aProgramIsToldByHowMuchItMissesItsTurnOrItsStart() {
    String cam = MOTION + ROLLER;
    assertFault(
        cam + move("rise", 170, 4) + move("fall", 183, 4), "motion", "353°", "360°", "by 7°");
    assertFault(BREADTH + move("rise", 185, 4), "motion", "185°", "180°", "by -5°");
    assertFault(
        cam + move("rise", 180, 4) + move("fall", 180, 3.9), "motion", "rises 4 but falls 3.9");
    assertFault(cam + move("rise", 180, 4) + move("fall", 180, 5), "motion", "falls 5");
  }

  @Test
  void aCamOfGivenBreadthIsOneCamUnderAFaceAndBroaderThanItsStroke() {
    assertFault(BREADTH + "base_radius = 9; " + HALF, "cam.base_radius", "Keep one");
    assertFault(BREADTH + ROLLER + HALF, "cam.breadth", "yoke or a flat face");
    assertFault(BREADTH + move("rise", 180, 30), "cam.breadth", "stroke of 30.0");
    assertFault(BREADTH.replace("30", "'auto'") + FORK + HALF, "cam.breadth", "as a number");
    assertFault(BREADTH + FORK + HALF, "cam.breadth", "dwell");
  }

  @Test
  void aMotionCamsShaftStaysAtTheOrigin() throws BadInput {
    assertFault(MOTION + "shaft = [0, 1]; " + ROLLER + TURN, "cam.shaft", "cannot be moved");
    assertThat(read(MOTION + "shaft = [0, 0]; " + ROLLER + TURN).mechanism())
        .isInstanceOf(MotionCamStudy.class);
  }

  @Test
  void aPairTakesNoYokeAndAGrooveOneRollerAndAFloor() {
    String groove = "thickness = 5; [cam.groove]; depth = 3; ";
    assertFault(
        MOTION + "conjugate = true; [follower]; type = 'yoke'; " + TURN, "cam.conjugate", "yoke");
    assertFault(MOTION + groove.replace("3", "5") + ROLLER + TURN, "cam.groove.depth", "fall out");
    assertFault(MOTION + groove + "[follower]; type = 'flat'; " + TURN, "cam.groove", "one roller");
    assertFault(MOTION + "conjugate = true; " + groove + ROLLER + TURN, "cam.groove", "one roller");
  }

  @Test
  void aSearchNeedsAnOutputOddOrdersAndAPossibleRadius() throws BadInput {
    String cam = "[cam]; type = 'support'; support = 'auto'; breadth = 20; ";
    String limits = ROLLER + "[limits]; min_stroke = 4; min_radius = 10";
    assertFault(DISC + "shaft = 'auto'", "cam.shaft", "Add a [follower]");
    assertFault(cam + "shaft = [1, 0]; " + limits, "cam.shaft", "Remove");
    assertFault(cam + limits + "; [search]; highest_order = 6", "search.highest_order", "odd");
    assertFault(cam + limits + ".1", "limits.min_radius", "half");
    assertThat(read(cam + limits).mechanism()).isInstanceOf(SearchStudy.class);
  }

  @Test
  void aRapierEntersAfterItsRestAndItsCamsSwingAnArm() throws BadInput {
    String cams = "[cam]; type = 'rapier'; base_radius = 70; ";
    assertFault(LOOM + "dwell = 130", "rapier.shed_entry", "65°");
    assertFault(LOOM + cams + ROLLER, "follower.motion", "oscillating");
    assertFault(LOOM + cams + "conjugate = false; " + FORK, "follower.motion", "roller");
    assertFault(LOOM + MILL.substring(MILL.indexOf("[machining]")), "machining", "nothing to cut");
    assertThat(read(LOOM + "dwell = 120; " + cams + ARM).mechanism())
        .isInstanceOf(RapierStudy.class);
  }

  @Test
  void aControllerIsAskedOnlyForWhatItHas() {
    assertFault(MILL + "coolant = 'mist'", "machining.coolant", "M7");
    assertFault(MILL + "compensation = 'wear'", "machining.compensation", "G41");
    assertFault(
        MILL.replace("grbl", "marlin") + "line_numbers = true",
        "machining.line_numbers",
        "checksums");
  }

  @Test
  void theStockIsAPlateOfTwoCornersOrABar() {
    String plate = "stock = [[-20, -30], [40, 50]]; ";
    assertFault(MILL + plate + "stock_diameter = 50", "machining.stock_diameter", "plate or a bar");
    for (String corner : List.of("[-20, 50]", "[40, -30]", "[40, 50], [1, 1]")) {
      assertFault(MILL + plate.replace("[40, 50]", corner), "machining.stock", "opposite corners");
    }
  }

  @Test
  void toolsHaveNumbersOfTheirOwnAndOneRoughsForTheFinish() throws BadInput {
    String leaving = MILL + "stock_to_leave = 2; ";
    String rough = "use = 'roughing'; ";
    assertFault(MILL + "stock_to_leave = 2.01", "machining.stock_to_leave", "radius");
    assertFault(MILL + tool(1), "machining.tool[1].number", "own cutter");
    assertFault(MILL + tool(2) + tool(2), "machining.tool[2].number", "another tool");
    assertFault(MILL + tool(2) + rough, "machining.tool[1].use", "stock_to_leave");
    assertFault(leaving + tool(2) + rough + tool(3) + rough, "machining.tool[2].use", "already");
    assertThat(read(leaving + tool(2) + rough + tool(3)).machining()).isPresent();
  }

  @Test
  void aTablesLiftsAreLengthsForASliderAndAnglesForAnArm() {
    String cam = "[cam]; type = 'outline'; file = 'cam.csv'; base_radius = 20; ";
    String rows =
        IntStream.range(0, 36)
            .mapToObj(i -> 10 * i + "," + (2 - 2 * cos(toRadians(10 * i))))
            .collect(Collectors.joining("\n"));
    file = "angle,lift (mm)\n" + rows;
    assertFault(cam + ARM, "cam.file", "are lengths");
    file = "angle,lift (deg)\n" + rows;
    assertFault(cam + ROLLER, "cam.file", "are angles");
  }

  @Test
  void aTableInTheWrongBracketsIsToldTheRightOnes() {
    assertFault(DISC + ROLLER.replace("[follower]", "[[drive]]"), "drive", "[drive], in single");
    assertFault(DISC + ROLLER + "[compare]; name = 'a'", "compare", "[[compare]], in double");
    assertFault("compare = [1]; " + DISC + ROLLER, "compare", "list of tables");
  }

  @Test
  void aStrayKeyIsToldWhatItMayHaveMeant() {
    assertFault(DISC + ROLLER.replace("radius", "radios"), "follower.radios", ":8:", "\"radius\"");
    assertFault(DISC + ROLLER.replace("type", "tipe"), "follower.tipe", "\"type\"");
    assertFault(DISC + "[drive]; zzz = 1", "drive.zzz", "[drive] takes rpm, rad_per_s");
    assertFault(DISC + "name = 'a'", "cam.name", "belongs under the top of the file");
    assertFault(
        DISC + ROLLER + "arm_length = 3", "follower.arm_length", "when motion is oscillating");
    assertFault(DISC + "[follower]; type = 'roller'", "follower.radius", ":6:", "under [follower]");
    assertFault(DISC + "bore = 3; Bore = 4", "cam.Bore", ":7:", "twice");
    assertFault(DISC + ROLLER.replace("4", "4,5"), "radius", "decimal comma");
  }

  @Test
  void aJobIsNamedAfterItsFileWithoutFolderOrExtension() {
    assertThat(Stream.of("a/b.c/cam.v2.toml", "/cam", ".toml").map(JobReader::stem))
        .containsExactly("cam.v2", "cam", ".toml");
  }

  @Test
  void aMissingKeyOrTableIsToldAndNothingIsBuiltWithoutIt() {
    assertFault(MOTION + ROLLER, "motion", "missing");
    assertFault("[cam]; type = 'reuleaux'; sides = 3", "cam.breadth", "missing");
  }

  @Test
  void aFileThatCannotBeReadIsTheOnlyFaultOfItsKeys() {
    assertFault("[cam]; type = 'outline'; file = 'cam.csv'; layer = 'a'", "cam.file", "cam.csv");
  }
}
