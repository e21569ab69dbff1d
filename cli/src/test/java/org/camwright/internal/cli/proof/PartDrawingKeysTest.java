package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.camwright.internal.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a part's drawing says, and whether the job's files can give it. */
class PartDrawingKeysTest extends JobProof {
  private static final Toml BORED = DISC.with("cam", "support = '25'; bore = 20; thickness = 4");
  private static final Toml LINKS = Bars.JOB.with("linkage", "bar_width = 12; bar_thickness = 4");
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>\n%s</svg>";

  private Sheets sheets(Toml job) {
    return new Sheets(build(job, "pdf"));
  }

  @Test
  @Proves("drawing.bore_fit")
  void theBoreHasTheLimitsOfIso286() {
    Sheets drawn = sheets(BORED.with("drawing", "bore_fit = 'H7'"));
    drawn.built().gives("profile.bore_min", 20).gives("profile.bore_max", 20.021, 1e-9);
    assertThat(drawn.text(1)).contains("Ø20 H7 (20.000 / 20.021) A").doesNotContain("no fit");
  }

  /** A step's upper end belongs to it. 1 in is 25.4 mm, where H8 is 33 µm. */
  @ParameterizedTest
  @CsvSource({
    "mm, 18, H7, 18.018",
    "mm, 18.1, h7, 18.121",
    "mm, 3, H6, 3.006",
    "mm, 20, H11, 20.13",
    "in, 1, H8, 1.0012992"
  })
  void aFitFollowsTheBoresSize(String units, String bore, String fit, double most) {
    check(
            BORED
                .with("", "units = '%s'", units)
                .with("cam", "bore = %s", bore)
                .with("drawing", "bore_fit = '%s'", fit))
        .gives("profile.bore_max", most, 1e-6);
  }

  @Test
  @Judges("bore-fit")
  void aFitNeedsAReamerOrAnOffsetToSizeItWith() {
    Toml job =
        MILLED
            .with("cam", "bore = 8")
            .with("machining", "tolerance = 0.002")
            .with("drawing", "bore_fit = 'H7'");
    String tool = "number = 2; type = '%s'; diameter = 8; spindle = 300; feed = 50";
    assertThat(check(job).warns("bore-fit").check().toString())
        .contains("8 mm to 8.015 mm", "reamer of 8 mm");
    check(job.and("machining.tool", tool, "reamer")).passes("bore-fit");
    check(job.and("machining.tool", tool, "drill")).warns("bore-fit");
    check(job.with("machining", "compensation = 'wear'; tolerance = 0.0037")).passes("bore-fit");
    check(job.with("machining", "compensation = 'wear'; tolerance = 0.0038")).warns("bore-fit");
    check(LASERED.with("cam", "bore = 8").with("drawing", "bore_fit = 'H11'")).warns("bore-fit");
    check(DISC.with("drawing", "bore_fit = 'H7'")).omits("profile.bore_max").warns("bore-fit");
    check(DISC.with("cam", "support = '400'; bore = 501").with("drawing", "bore_fit = 'H7'"))
        .omits("profile.bore_max")
        .warns("bore-fit");
  }

  @Test
  @Judges("profile-band")
  void aBandMustHoldTheFilesErrorAndSuitTheProcess() {
    Toml job = DISC.with("machining", "tolerance = 0.01");
    check(job.with("drawing", "profile_tolerance = 0.021")).passes("profile-band");
    check(job.with("drawing", "profile_tolerance = 0.019"))
        .warns("profile-band")
        .value(0.02)
        .limit(0.019);
    check(LASERED.with("drawing", "profile_tolerance = 0.2")).passes("profile-band");
    check(LASERED.with("drawing", "profile_tolerance = 0.19")).warns("profile-band");
  }

  @Test
  @Judges("roughness")
  void aMillDoesNotLeaveAGroundFinish() {
    check(MILLED.with("drawing", "roughness = 0.8")).lacks("roughness");
    check(MILLED.with("drawing", "roughness = 0.4")).warns("roughness");
  }

  @Test
  void microinchesAreNotQuietlyTakenForMicrometres() {
    Toml inches = BORED.inInches();
    assertThat(
            check(inches.with("drawing", "roughness = 32")).warns("roughness").check().toString())
        .contains("32 µin is 0.8 µm");
    check(inches.with("drawing", "roughness = 8")).warns("roughness");
    check(inches.with("drawing", "roughness = 0.8")).lacks("roughness");
    check(inches.with("drawing", "roughness = 12.5")).lacks("roughness");
    check(BORED.with("drawing", "roughness = 32")).lacks("roughness");
  }

  @Test
  @Judges("hardness")
  void aSoftMaterialCannotBeHardenedLikeSteel() {
    Toml hard = BORED.with("drawing", "hardness = '58-62 HRC'");
    check(hard).lacks("hardness");
    for (String soft : List.of("aluminium", "bronze", "brass", "nylon")) {
      check(hard.with("cam", "material = '%s'", soft)).warns("hardness");
    }
    check(hard.with("cam", "material = 'aluminium'").with("drawing", "hardness = '150 HB'"))
        .lacks("hardness");
  }

  @Test
  @Proves({"drawing.general_tolerance", "drawing.roughness", "drawing.hardness", "drawing.notes"})
  void theNotesHaveWhatTheJobAsks() {
    assertThat(
            sheets(
                    BORED.with(
                        "drawing",
                        "general_tolerance = 'f'; roughness = 1.6; hardness = '58 HRC'; notes = ['Break edges 0.2']"))
                .text(1))
        .contains(
            "General tolerance: ISO 2768-f.",
            "Ra 1.6 µm at most",
            "Hardness of the profile: 58 HRC.",
            ". Break edges 0.2 ");
  }

  @Test
  @Proves("drawing.projection")
  void theProjectionFollowsTheUnitsUnlessItIsGiven() {
    assertThat(sheets(BORED.with("drawing", "projection = 'third-angle'")).text(1))
        .contains("Third angle");
    assertThat(
            sheets(BORED.inInches().with("drawing", "general_tolerance = 0.005; roughness = 0.8"))
                .text(1))
        .contains("Third angle", "±0.005 in", "(31 µin)")
        .containsPattern("Ra 0.8 µm.* Notes ");
  }

  @Test
  void aPlainJobInventsNothing() {
    assertThat(sheets(BORED).text(1))
        .contains(
            "gives no profile tolerance",
            "no fit for the bore",
            "ISO 2768-m",
            "is not a tolerance of the part")
        .contains(
            "First angle", "Rotation", "Timing mark", "Checks all hold", "Drawing number job ")
        .doesNotContain("Files true to", "Roughness", "Hardness");
  }

  @Test
  void eachCamOfAPairHasOneNoteOnItsTimingMark() {
    Sheets pair = sheets(inQuarters(MOTION_CAM, "cycloidal", 4).with("cam", "conjugate = true"));
    for (int page : List.of(1, 2)) {
      assertThat(pair.text(page))
          .containsOnlyOnce("0° line")
          .contains("on the 0° line. On the shaft, the marks of both cams point the same way.");
    }
    assertThat(sheets(BORED).text(1)).containsOnlyOnce("0° line").doesNotContain("both cams");
  }

  @Test
  void theFrameCitesTheBoreAndTheKeywayAndTheTitleBlockCountsWarnings() {
    Toml job =
        BORED
            .with("cam.keyway", "standard = 'din6885'; make = 'broach'; angle = 120")
            .with("cam.bolt_holes", "count = 3; diameter = 4; circle = 36; angle = 10")
            .with("drawing", "profile_tolerance = 0.003");
    assertThat(sheets(job).text(1))
        .contains(
            "0.003 A B",
            "6 JS9",
            "22.8 +0.1/0",
            "30°",
            "3× Ø4 evenly on Ø36",
            "10°",
            "Broach the keyway",
            "Checks 1 warning");
  }

  /** The cam reaches 15 behind its shaft, and 65 before it. */
  @ParameterizedTest
  @CsvSource({"24, true", "110, false"})
  void aLoneHoleHasACircleOnlyIfThatStaysInTheView(int circle, boolean drawn) {
    Toml job =
        DISC.with("cam", "support = '40 + 25*cos(t)'; bore = 8")
            .with("cam.bolt_holes", "count = 1; diameter = 4; circle = %s; angle = 0", circle);
    String text = sheets(job).text(1);
    assertThat(text.contains("on Ø" + circle)).isEqualTo(drawn);
    assertThat(text).contains("bolt hole " + circle / 2 + " 0 Ø4");
  }

  @Test
  @Proves("cam.keyway.standard")
  void aStandardSizesTheKeyway() {
    build(BORED.with("cam.keyway", "standard = 'din6885'; angle = 0"), "dxf")
        .gives("profile.keyway_width", 6)
        .gives("profile.keyway_depth", 2.8)
        .drawing()
        .hasVertex("HOLES", new Xy(12.8, 3));
  }

  /** ANSI B17.1 lists 1.114 across a bore of 1 in, and 2.223 across one of 2 in. */
  @ParameterizedTest
  @CsvSource({
    "in, ansi, 1, 0.25, 0.114",
    "in, ansi, 2, 0.5, 0.223",
    "mm, ansi, 25.4, 6.35, 2.899",
    "mm, din6885, 22, 6, 2.8",
    "mm, din6885, 22.1, 8, 3.3",
    "mm, din6885, 6, 2, 1",
    "in, din6885, 1, 0.31496063, 0.13"
  })
  void aStandardHoldsInEitherUnit(
      String units, String standard, String bore, double width, double depth) {
    check(
            BORED
                .with("", "units = '%s'", units)
                .with("cam", "bore = %s", bore)
                .with("cam.keyway", "standard = '%s'", standard))
        .gives("profile.keyway_width", width, 1e-6)
        .gives("profile.keyway_depth", depth, 0.0006);
  }

  @Test
  void whatCannotBeDrawnIsRefused() {
    Toml keyed = BORED.with("cam.keyway", "standard = 'din6885'");
    assertThat(refusal(keyed.with("cam", "bore = 5")))
        .contains("cam.keyway.standard", "6 mm to 130 mm");
    assertThat(refusal(keyed.with("cam.keyway", "width = 5")))
        .contains("cam.keyway.width", "standard");
    assertThat(refusal(BORED.with("drawing", "hardness = 60"))).contains("needs its scale");
    assertThat(refusal(BORED.with("drawing", "bore_fit = 'K7'"))).contains("\"H7\"");
    assertThat(refusal(BORED.with("drawing", "notes = '%s'", "x".repeat(20_001))))
        .contains("limit of 20000");
  }

  @Test
  void longNotesAndTitlesRunOnToFurtherSheets() {
    List<String> words = IntStream.range(0, 900).mapToObj(i -> "w" + i + "w").toList();
    String author = "office ".repeat(25) + "end";
    String text =
        sheets(
                BORED.with(
                    "drawing",
                    "notes = ['%s', '%s']; author = '%s'",
                    String.join(" ", words),
                    "§".repeat(300),
                    author))
            .text(1, 2);
    assertThat(text)
        .containsSubsequence(words)
        .contains("Continued on sheet 2", "Sheet 2 of 2", "office end");
    assertThat(text.chars().filter(letter -> letter == '§').count()).isEqualTo(300);
  }

  /** A cutter of 3 gets reliefs of R1.7. They meet in a keyway of 5, and leave 1.2 of one of 8. */
  @ParameterizedTest
  @CsvSource({
    "17, 21 +0.1/0, The sides are straight to 19.3 across the bore",
    "24, 27.3 +0.2/0, 'A flat of 1.2 is left, and the depth is to that flat'"
  })
  void aRelievedKeywayIsDimensionedToWhatIsCut(String bore, String depth, String note) {
    Toml job =
        MILLED
            .with("cam", "support = '25'; bore = %s", bore)
            .with("machining", "tool_diameter = 3")
            .with("cam.keyway", "standard = 'din6885'; make = 'relieve'");
    assertThat(sheets(job).text(1)).contains(depth, note).doesNotContain("19.3 +");
  }

  @Test
  void aYokesWorkingFacesHaveLimitsOnlyFromTheJob() {
    Toml job =
        DISC.with("cam", "support = '20 + 2*cos(t)'")
            .with("follower", "type = 'yoke'")
            .with("yoke", "clearance = 0.1; stem_length = 30; stems = 2");
    assertThat(sheets(job).text(2))
        .contains("40.1 to fit", "the working faces have no limits", "stems are alike")
        .doesNotContain("/0");
    assertThat(
            sheets(
                    job.with("yoke", "stem_hole = 4")
                        .with("drawing", "profile_tolerance = 0.03; roughness = 1.6"))
                .text(2))
        .containsOnlyOnce("40.1 +0.03/0")
        .contains("0.03 B Ra 1.6 µm Ra 1.6 µm", "parallel within 0.03", "The upper limit adds 0.03")
        .contains("only the right one has the hole")
        .doesNotContain("alike", "to fit");
  }

  @Test
  void aGrooveHasASection() {
    assertThat(
            sheets(
                    inQuarters(MOTION_CAM, "cycloidal", 5)
                        .with("cam", "thickness = 9.5")
                        .with("cam.groove", "depth = 5.25; clearance = 0.1"))
                .text(1))
        .containsIgnoringWhitespaces("9.5 5.25 Section X–X", "Groove 8.1 wide");
  }

  @Test
  void holesThatAreDrilledSaySo() {
    Toml job =
        MILLED
            .with("cam", "bore = 6")
            .with("cam.bolt_holes", "count = 2; diameter = 2; circle = 13")
            .with("machining", "bench_holes = 2")
            .and(
                "machining.tool",
                "number = 2; type = 'drill'; diameter = 6; spindle = 900; feed = 50");
    assertThat(sheets(job).text(1))
        .contains("Drill 2 × Ø2 at the bench", "The G-code drills 1 × Ø6.");
  }

  @Test
  @Proves("linkage.material")
  void everyLinkHasItsNumberItsMaterialAndItsPinCentres() {
    Sheets drawn =
        sheets(
            LINKS
                .with("linkage", "material = 'S235'; density = 7800")
                .with("drawing", "number = 'L-7'; bore_fit = 'H8'"));
    List<String> links = List.of("crank", "coupler", "rocker");
    for (int i = 0; i < links.size(); i++) {
      assertThat(drawn.text(i + 1))
          .contains(
              "Drawing number L-7-" + links.get(i),
              "Material S235, 7800 kg/m³",
              List.of(30, 60, 70).get(i) + " 2× Ø6 H8 (6.000 / 6.018)");
    }
  }

  /** The logo is 9.6 mm high. A ring of radii 20 and 40 in 80 covers 3π/16 of that square. */
  @Test
  @Proves("drawing.logo")
  void aLogoKeepsItsColourAndItsStrokes() {
    write(
        "logo1.svg",
        SVG.formatted(
            "<style>.a{stroke:#f0f}</style><circle class='a' cx='50' cy='50' r='30' fill='none' stroke-width='20'/>"));
    write("logo2.svg", SVG.formatted("<rect width='9' height='9'/>"));
    assertThat(sheets(DISC.with("drawing", "logo = 'logo1.svg'")).area(0xFF00FF))
        .isCloseTo(9.6 * 9.6 * 3 * Math.PI / 16, within(3.0));
  }

  @Test
  @Judges("logo")
  void whatALogoLeavesOutIsTold() {
    Toml job = DISC.with("drawing", "logo = 'logo.svg'");
    write("logo.svg", SVG.formatted("<rect width='9' height='9'/>"));
    check(job).lacks("logo");
    write(
        "logo.svg",
        SVG.formatted(
            "<rect width='9' height='9'/>\n<text>Acme</text><image href='photo.png' width='9' height='9'/>"));
    assertThat(check(job).warns("logo").check().toString())
        .contains("<text> on line 3", "<image> on line 3");
  }

  @Test
  void aBadLogoIsRefusedWithItsPlace() {
    Toml job = DISC.with("drawing", "logo = 'logo.svg'");
    assertThat(refusal(job)).contains("logo.svg");
    Map.of(
            "<rect>",
            "cannot be read as SVG",
            "<text>Acme</text>",
            "shows no shape",
            "<rect width='9' height='9' fill='white'/>",
            "shows no shape",
            "<rect width='9' height='9'/>".repeat(1001),
            "too intricate")
        .forEach(
            (content, message) -> {
              write("logo.svg", SVG.formatted(content));
              assertThat(refusal(job)).containsPattern("logo.svg\\D{1,7}[12]").contains(message);
            });
    write("logo.png", "no picture");
    assertThat(refusal(DISC.with("drawing", "logo = 'logo.png'"))).contains("must be an SVG");
  }

  @Test
  void aLogoIsNotWrittenOver() {
    String logo = SVG.formatted("<rect width='9' height='9'/>");
    Path saved = write("cam.svg", logo);
    Cli run =
        Cli.run(
            "build",
            write("cam.toml", DISC.with("drawing", "logo = 'cam.svg'").toString()),
            "-o",
            folder,
            "--only",
            "svg");
    assertThat(run.err()).contains("would write over");
    assertThat(saved).hasContent(logo);
  }
}
