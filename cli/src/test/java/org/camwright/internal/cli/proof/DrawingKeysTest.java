package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** [drawing]. */
class DrawingKeysTest extends JobProof {
  @Test
  @Proves("drawing.paper")
  void thePagesHaveThePapersStandardSize() throws IOException {
    assertPaper("a3", 420, 297);
    assertPaper("letter", 279.4, 215.9);
    assertPaper("a4", 297, 210);
  }

  private void assertPaper(String paper, double longer, double shorter) throws IOException {
    try (PDDocument pdf =
        Loader.loadPDF(
            build(DISC.with("drawing", "paper = '%s'", paper), "pdf").file("job.pdf").toFile())) {
      assertThat(pdf.getPages())
          .isNotEmpty()
          .allSatisfy(
              page ->
                  assertThat(
                          DoubleStream.of(
                                  page.getMediaBox().getWidth(), page.getMediaBox().getHeight())
                              .map(points -> points * 25.4 / 72)
                              .sorted()
                              .toArray())
                      .containsExactly(new double[] {shorter, longer}, within(0.01)));
    }
  }

  @Test
  @Proves("drawing.dxf")
  void aDxfHasItsVersionsNumberAndEntities() {
    Toml lobed = DISC.with("cam", "support = '10 + 0.5cos(3t)'");
    assertThat(build(lobed.with("drawing", "dxf = 'r12'"), "dxf").text("job.dxf"))
        .containsPattern("\\$ACADVER\\s+1\\s+AC1009")
        .contains("VERTEX")
        .doesNotContain("LWPOLYLINE");
    assertThat(build(lobed, "dxf").text("job.dxf"))
        .containsPattern("\\$ACADVER\\s+1\\s+AC1015")
        .contains("LWPOLYLINE");
  }

  @Test
  @Proves({"drawing.number", "drawing.revision", "drawing.author", "drawing.date"})
  void theTitleBlockHasEachTextUnderItsLabel() throws IOException {
    Toml job =
        DISC.with(
            "drawing",
            "number = 'CW-104'; revision = 'C2'; author = 'A. Turner'; date = '2031-04-05'");
    try (PDDocument pdf = Loader.loadPDF(build(job, "pdf").file("job.pdf").toFile())) {
      PDFTextStripper firstPage = new PDFTextStripper();
      firstPage.setEndPage(1);
      assertThat(firstPage.getText(pdf))
          .containsPattern("(?i)(number|no\\.)\\s+CW-104")
          .containsPattern("(?i)rev\\S*\\s+C2")
          .containsPattern("(?i)(author|drawn|by)\\s+A\\. Turner")
          .containsPattern("(?i)date\\s+2031-04-05");
    }
  }

  @Test
  @Proves("drawing.profile_tolerance")
  void theDrawingStatesTheProfileTolerance() throws IOException {
    assertThat(drawing(DISC.with("drawing", "profile_tolerance = 0.04")))
        .containsPattern("Profile tolerance 0\\.04,");
    assertThat(drawing(DISC)).doesNotContain("Profile tolerance");
  }

  @Test
  void aTitleThatIsANumberKeepsItsDigits() throws IOException {
    assertThat(drawing(DISC.with("drawing", "revision = 1.10; number = 2.0")))
        .containsPattern("(?i)rev\\S*\\s+1\\.10")
        .containsPattern("(?i)(number|no\\.)\\s+2\\.0");
  }

  @Test
  void onlyAMaterialThatTheJobGivesIsNamed() throws IOException {
    assertThat(drawing(DISC)).doesNotContainIgnoringCase("steel");
    assertThat(drawing(DISC.with("cam", "material = 'steel'")))
        .containsPattern("(?i)material\\s+steel");
  }

  @Test
  void theNotesSayWhereTheShapeCameFrom() throws IOException {
    assertThat(drawing(Toml.MM.with("cam", "type = 'reuleaux'; sides = 5; breadth = 40")))
        .contains("Reuleaux polygon, 5 sides.")
        .doesNotContain("Irregular");
    assertThat(drawing(inQuarters(MOTION_CAM, "cycloidal", 5)))
        .contains("Envelope of the follower");
  }

  private String drawing(Toml job) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(build(job, "pdf").file("job.pdf").toFile())) {
      PDFTextStripper firstPage = new PDFTextStripper();
      firstPage.setEndPage(1);
      return firstPage.getText(pdf);
    }
  }
}
