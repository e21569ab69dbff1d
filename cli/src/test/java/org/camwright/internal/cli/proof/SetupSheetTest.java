package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** The figures that a machinist sets up by, as the PDF prints them. */
class SetupSheetTest extends JobProof {
  private static final Toml CLAMPED =
      MILLED.with("cam", "bore = 6").with("machining", "clamp = true");

  private String sheet(Toml job) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(build(job, "pdf").file("job.pdf").toFile())) {
      String text = new PDFTextStripper().getText(pdf);
      return text.substring(text.indexOf("Setup: ")).replaceAll("\\s+", " ");
    }
  }

  /** A point of 118° on a drill of 6 is 3 / tan 59° = 1.803 long, and the breakthrough is 0.2. */
  @Test
  void theDeepestToolSaysHowFarTheCutGoesBelowThePart() throws IOException {
    assertThat(sheet(CLAMPED)).contains("Cuts below the part 0.2 mm, with T1");
    assertThat(
            sheet(
                CLAMPED
                    .with("machining", "z_zero = 'bottom'")
                    .and(
                        "machining.tool",
                        "number = 3; type = 'drill'; diameter = 6; spindle = 1500; feed = 80")))
        .contains("Cuts below the part 2.003 mm, with T3");
  }

  @Test
  void tabsAskForACutterThatCanPlunge() throws IOException {
    assertThat(sheet(MILLED.with("machining", "tabs = 3"))).contains("use a centre-cutting mill");
    assertThat(sheet(CLAMPED)).doesNotContain("centre-cutting");
  }

  /** The nearest wall is 10 from the bore's centre, and then 4.9. */
  @Test
  void aClampKeepsClearOfTheCut() throws IOException {
    assertThat(sheet(CLAMPED)).contains("Widest clamp at the bore Ø16 mm, 2 mm clear of the cut");
    assertThat(sheet(CLAMPED.with("cam", "support = '4.9'")))
        .contains("Widest clamp at the bore none is 2 mm clear");
  }

  @Test
  void theStockIsPlacedOnceAndFromTheProgramsOrigin() throws IOException {
    assertThat(
            sheet(CLAMPED.with("machining", "stock = [[-30, -25], [30, 25]]; origin = [-20, -20]")))
        .containsOnlyOnce("lower left corner")
        .contains("from X0 Y0 X -10 Y -5")
        .doesNotContain("upper right corner");
  }
}
