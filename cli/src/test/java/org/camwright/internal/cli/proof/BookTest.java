package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.camwright.internal.cli.Cli;
import org.junit.jupiter.api.Test;

/** The PDF's summary, its bookmarks, and what it says in place of a level plot. */
class BookTest extends BookProof {
  private static final Toml ROLLER =
      inQuarters(MOTION_CAM, "cycloidal", 5)
          .with("follower", "offset = 3")
          .with("drive", "rpm = 120");

  private static final Toml GEARED =
      Toml.MM
          .with(
              "linkage",
              "type = 'four-bar'; ground = 800; crank = 300; coupler = 600; rocker = 700")
          .with("linkage", "bar_width = 20; bar_thickness = 15; density = 2700")
          .with("drive", "rad_per_s = 10")
          .with("balance", "crank_radius = 50; rocker_radius = 100; gear_radius = 100")
          .with(
              "balance",
              "gear_inertia = 0.00848; crank_gear_ratio = 0.5; rocker_gear_ratio = 0.25");

  private String summary(Toml job) {
    return pages(job).stream()
        .filter(page -> page.startsWith("Summary "))
        .findFirst()
        .orElseThrow();
  }

  /** The roller's centre is 24 from the shaft and 3 aside, so √567 along. */
  @Test
  void onePageTellsTheWholeJob() {
    assertThat(summary(ROLLER))
        .contains("PASS", "Follower: stroke 5 mm", "turns clockwise at 120 rpm")
        .contains("Roller Ø8", "Offset 3", "Roller's centre 23.812", "to 28.812 mm")
        .contains("Base radius 20 mm", "Lift: 5 mm; Law: cycloidal", "Dwell band 0.5 % *")
        .doesNotContain("Spindle", "Pivot");
  }

  /** The cam is over 40 inches across, so its units are doubted too. */
  @Test
  void theSummaryOfAnInchJobIsInInchesAndNamesItsWarnings() {
    assertThat(
            summary(
                ROLLER.with("limits", "dwell_band = 2").with("follower", "offset = 15").inInches()))
        .contains(
            "PASS, 2 warnings",
            "Warned: units, pressure-angle",
            "Lengths are in inches",
            "Lift: 5 in")
        .contains("Dwell band 2 % ");
  }

  /** The pivot, the arm and the roller's centre make a triangle of 40, 32 and 24. */
  @Test
  void anArmIsDimensionedFromItsPivot() {
    assertThat(
            summary(
                inQuarters(MOTION_CAM, "cycloidal", 10)
                    .with(
                        "follower",
                        "motion = 'oscillating'; pivot_distance = 40; arm_length = 32")))
        .contains("Pivot (AB) 40", "Arm (BC) 32", "Arm at (BA to BC, clockwise) 36.87°")
        .contains("swings from 36.87° to 46.87°");
  }

  @Test
  void everyLinkHasItsLength() {
    assertThat(
            summary(
                Toml.MM.with(
                    "linkage",
                    "type = 'four-bar'; ground = 80; crank = 20; coupler = 70; rocker = 60")))
        .containsPattern("Assembly .*Coupler 70 Rocker 60 Crank 20 Ground 80 .*Inputs")
        .contains("turns anticlockwise");
    assertThat(
            summary(
                ECCENTRIC.with(
                    "linkage", "type = 'cam-four-bar'; ground = 50; coupler = 20; rocker = 40")))
        .containsPattern("Ground (.AB. )?50")
        .containsPattern("Middle to pin (.DC. )?30")
        .containsPattern("Square opening (.EF. )?20");
  }

  @Test
  void aCrowdedAssemblyHasLettersAndATable() {
    assertThat(summary(GEARED))
        .contains("Shaft A0", "Crank (A0A) 300", "Coupler (AB) 600", "Ground (A0B0) 800")
        .contains(
            "Rocker (B0B) 700", "Gear (about B0) Ø200", "Pinion (about D) Ø50", "Idler (DB0) 125")
        .doesNotContain("Gear Ø", "Pinion Ø");
  }

  /**
   * The rocker's flywheel of Ø280 is on centres of 125. Its counterweight reaches 200, but swings
   * on the far side. The crank's reaches 100 of the 150 to its idler, and 180 when enlarged.
   */
  @Test
  void aShaftThatAPartSweepsOverMustEndShortOfIt() {
    String flywheel =
        "The rocker idler flywheel sweeps over the rocker's shaft, which must end behind it.";
    List<String> pages = pages(GEARED);
    assertThat(pages)
        .filteredOn(page -> page.contains(flywheel))
        .satisfiesExactly(
            drawing -> assertThat(drawing).contains("Drawing number", "pitch radius 25.00 mm"),
            summary -> assertThat(summary).startsWith("Summary "));
    assertThat(String.join(" ", pages))
        .contains("The crank sweeps over the crank idler's shaft, which must end behind it.")
        .doesNotContain("counterweight sweeps", "crank idler flywheel sweeps", "gear sweeps");
    assertThat(pages(GEARED.with("balance", "crank_radius = 90; flywheel_thickness = 3")))
        .filteredOn(
            page -> page.contains("crank counterweight sweeps over the crank idler's shaft"))
        .hasSize(2)
        .last()
        .asString()
        .contains("crank idler flywheel sweeps over the crank's shaft, which must end in front of");
  }

  @Test
  void onlyInputsThatApplyAreListed() {
    assertThat(summary(ROLLER)).contains("Inspection probe", "Projection");
    Toml bare = Toml.MM.with("linkage", "type = 'slider-crank'; crank = 20; coupler = 70");
    assertThat(summary(bare))
        .contains("Paper a4")
        .doesNotContain("Inspection probe", "Projection", "General tolerance", "DXF release");
    assertThat(summary(bare.with("linkage", "bar_width = 12")))
        .contains("Projection", "General tolerance", "DXF release")
        .doesNotContain("Inspection probe");
  }

  @Test
  void inputsThatFillThePageRunOnAndNoneIsLost() {
    String terms =
        IntStream.range(0, 200).mapToObj(i -> "+0*" + (1000 + i)).collect(Collectors.joining());
    Toml job =
        Toml.MM.with("cam", "type = 'motion'; base_radius = 200").with("follower", "type = 'flat'");
    for (int i = 0; i < 30; i++) {
      job =
          job.and("motion", "type = 'rise'; angle = 6; law = 'cycloidal'; lift = 0.01")
              .and("motion", "type = 'fall'; angle = 6; law = 'cycloidal'; lift = 0.01");
    }
    List<String> pages = pages(job);
    assertThat(pages).anyMatch(page -> page.startsWith("Summary, continued"));
    assertThat(String.join(" ", pages).split("Type of segment", -1)).hasSize(61);
    assertThat(summary(DISC.with("cam", "support = '10%s'", terms)).replace(" ", ""))
        .contains("10" + terms + "mm");
  }

  @Test
  void anOutlineByItselfListsNoDefaultShaftSinceItsOwnIsChosen() throws IOException {
    Path disc =
        write(
            "disc.svg",
            "<svg xmlns='http://www.w3.org/2000/svg' width='60mm' height='60mm' viewBox='0 0 60 60'>"
                + "<circle cx='30' cy='30' r='10'/></svg>");
    Cli.run("build", disc, "-o", folder.resolve("lone"), "--only", "pdf");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("lone/disc.pdf").toFile())) {
      assertThat(pages(pdf).get(1)).contains("File disc.svg").doesNotContain("Shaft centre");
    }
    assertThat(summary(DISC)).contains("Shaft centre [0, 0] mm *");
  }

  @Test
  void eachBookmarkLeadsToItsHeading() throws IOException {
    try (PDDocument pdf = book(ROLLER.with("cam", "thickness = 2").with("machining", MILL))) {
      List<String> pages = pages(pdf);
      List<String> titles = new ArrayList<>();
      for (PDOutlineItem item : pdf.getDocumentCatalog().getDocumentOutline().children()) {
        titles.add(item.getTitle());
        assertThat(pages.get(pdf.getPages().indexOf(item.findDestinationPage(pdf))))
            .contains(titles.size() == 1 ? "Drawing number" : item.getTitle());
      }
      assertThat(titles)
          .containsExactly(
              "Drawing: cam",
              "Summary",
              "Checks",
              "Cam",
              "Follower",
              "Inspection: cam",
              "Setup: cam");
      assertThat(pages).hasSizeLessThanOrEqualTo(7);
    }
  }

  @Test
  void aLevelPlotIsSaidInALineAndEveryDwellHasItsBand() {
    assertThat(String.join(" ", pages(TAPPET.with("limits", "dwell_band = 2"))))
        .contains("Radius of curvature: the plot is level at 10 mm")
        .doesNotContain("Radius of curvature (mm)")
        .contains("longest dwell (within 2 % of the stroke)", "dwells, within 2 % of the stroke");
  }
}
