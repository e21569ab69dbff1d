package org.camwright.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.profile.FourierSeries;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.mechanism.profile.Reuleaux;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.cam.ShapedCamStudy;
import org.camwright.internal.core.report.follower.RidingStudy;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.format.DxfWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

/** Our files, through other people's readers. */
class DocumentsTest {
  private static final String NAME = "Kam (çift) Ä \\ <b>&\"=1+1\" θ ⌀凸";

  @TempDir Path folder;

  private Profile profile = Examples.threeLobe();
  private Units units = Units.MM;
  private Paperwork papers = Paperwork.PLAIN;

  private Analysis analysis() {
    Blank plain = Examples.BLANK;
    Blank blank =
        new Blank(
            Rotation.CW,
            List.of(new Hole.Round("bore", Vec.ORIGIN, 8)),
            OptionalDouble.of(6),
            Optional.empty(),
            7850,
            OptionalDouble.empty(),
            plain.minWall(),
            plain.breadthVariation());
    Job job =
        new Job(
            NAME,
            Setting.of(units, 10),
            new ShapedCamStudy(
                new Cam(profile, new Vec(17, 0), blank),
                Optional.of(new RidingStudy(Follower.plain(new Mount.SlidingFace(0, 1), true))),
                List.of()),
            Optional.empty(),
            papers);
    return new Analysis(job, job.mechanism().study(job.setting(), Progress.SILENT), List.of());
  }

  private byte[] of(BiFunction<Documents, Part, byte[]> file) {
    Analysis analysis = analysis();
    return file.apply(new Documents(analysis), analysis.parts().get(0));
  }

  private JsonNode readByEzdxf() throws IOException {
    return readByEzdxf(of(Documents::dxf));
  }

  private JsonNode readByEzdxf(byte[] dxf) throws IOException {
    Path file = Files.write(folder.resolve("cam.dxf"), dxf);
    Tools.Output output =
        Tools.run(
            folder,
            Tools.pythonWithEzdxf(),
            Tools.root().resolve("export/src/test/resources/read_dxf.py"),
            file);
    assertThat(output.status()).as(output.text()).isZero();
    JsonNode read =
        new ObjectMapper().readTree(output.text().substring(output.text().indexOf("{\"version")));
    assertThat(read.get("faults")).isEmpty();
    return read;
  }

  @ParameterizedTest
  @EnumSource(Paperwork.DxfVersion.class)
  void ezdxfFindsOneClosedOutlineWithinToleranceAndTheBore(Paperwork.DxfVersion version)
      throws IOException {
    papers = new Paperwork(Paperwork.Paper.A4, version, "", "", "", "");
    JsonNode read = readByEzdxf();
    boolean modern = version == Paperwork.DxfVersion.R2000;
    assertThat(read.get("version").asText()).isEqualTo(modern ? "AC1015" : "AC1009");
    assertThat(read.get("entities"))
        .extracting(entity -> entity.get("type").asText() + " " + entity.get("layer").asText())
        .containsExactly((modern ? "LW" : "") + "POLYLINE PROFILE", "CIRCLE HOLES");
    assertThat(read.at("/entities/0/closed").asBoolean()).isTrue();
    assertThat(read.at("/entities/0/points"))
        .hasSizeGreaterThan(500)
        .allSatisfy(
            pair -> {
              Vec point = new Vec(pair.get(0).asDouble() + 17, pair.get(1).asDouble());
              assertThat(
                      Extremes.max(
                              t -> point.dot(Vec.polar(1, t)) - 25 - 2 * Math.cos(3 * t),
                              Grid.turn(90))
                          .value())
                  .isCloseTo(0, within(0.002));
            });
  }

  @Test
  void aReuleauxCamKeepsItsSixArcsAndBothUnitVariablesAreSet() throws IOException {
    profile = Reuleaux.regular(3, 50, 8);
    assertThat(readByEzdxf().get("units").toString()).isEqualTo("[4,1]");
    units = Units.INCH;
    JsonNode read = readByEzdxf();
    assertThat(read.get("units").toString()).isEqualTo("[1,0]");
    assertThat(read.at("/entities/0/radii"))
        .extracting(radius -> Math.rint(1e6 * radius.asDouble()) / 1e6)
        .containsExactly(8.0, 42.0, 8.0, 42.0, 8.0, 42.0);
  }

  @Test
  void aFailedDesignIsMarkedInEveryFile() throws IOException {
    profile = Examples.series(25, new FourierSeries.Harmonic(3, 4, 0));
    assertThat(readByEzdxf().at("/entities/2/layer").asText()).isEqualTo("NOTES");
    assertThat(new String(of(Documents::svg), StandardCharsets.UTF_8))
        .contains("NOT FOR MANUFACTURE");
    try (PDDocument pdf = Loader.loadPDF(of((documents, part) -> documents.pdf()))) {
      assertThat(new PDFTextStripper().getText(pdf).split("NOT FOR MANUFACTURE", -1))
          .hasSize(pdf.getNumberOfPages() + 1);
    }
  }

  @Test
  void theSvgIsTrueSizeAndTheNameStaysText() throws Exception {
    Element svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(of(Documents::svg)))
            .getDocumentElement();
    String[] box = svg.getAttribute("viewBox").split(" ", -1);
    assertThat(List.of(svg.getAttribute("width"), svg.getAttribute("height")))
        .containsExactly(box[2] + "mm", box[3] + "mm");
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(NAME);
    Element profilePath = (Element) svg.getElementsByTagName("path").item(0);
    assertThat(profilePath.getAttribute("id")).isEqualTo("profile");
    assertThat(profilePath.getAttribute("d")).startsWith("M10 0 A").endsWith("Z");
  }

  @Test
  void thePreviewIsFilledByTheCamsArea() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(of(Documents::png)));
    long filled =
        Arrays.stream(
                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
            .filter(rgb -> rgb != -1)
            .count();
    assertThat((double) filled / image.getWidth() / image.getHeight() * 55 * 55)
        .isCloseTo(609 * Math.PI - 16 * Math.PI, withinPercentage(3));
  }

  @ParameterizedTest
  @EnumSource(Paperwork.Paper.class)
  void qpdfFindsNoFaultAndTheDrawingHasItsTitleAndScale(Paperwork.Paper paper) throws IOException {
    papers = new Paperwork(paper, Paperwork.DxfVersion.R2000, "CW-7", "B", "", "");
    byte[] bytes = of((documents, part) -> documents.pdf());
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      assertThat((double) pdf.getPage(0).getMediaBox().getWidth())
          .isCloseTo(paper.width() * 72 / 25.4, within(0.01));
      assertThat(pdf.getDocumentCatalog().getViewerPreferences().getPrintScaling())
          .isEqualTo("None");
      // The radius at 0° is 27 - 17, and at 180° is 23 + 17.
      assertThat(new PDFTextStripper().getText(pdf))
          .contains(
              "Kam (çift) Ä \\ <b>&\"=1+1\" θ ??",
              "CW-7",
              "1:1",
              "Ø8",
              "Radius of curvature (mm)",
              "Velocity (mm/s)",
              "0 10.000",
              "180 40.000");
    }
    Tools.Output check =
        Tools.run(
            folder,
            Tools.find("qpdf", "qpdf"),
            "--check",
            Files.write(folder.resolve("cam.pdf"), bytes));
    assertThat(check.status()).as(check.text()).isZero();
  }

  @Test
  void aCamTooLargeForThePageGetsAStandardScale() throws IOException {
    profile = Examples.series(250, new FourierSeries.Harmonic(3, 20, 0));
    try (PDDocument pdf = Loader.loadPDF(of((documents, part) -> documents.pdf()))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("200 mm, at scale 1:5");
    }
  }

  @Test
  void theCsvHasTheMotionForEachDegree() {
    List<String> rows =
        new String(new Documents(analysis()).csv().orElseThrow(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    assertThat(rows)
        .hasSize(361)
        .first()
        .asString()
        .startsWith(
            "angle_deg,displacement_mm,velocity_mm_per_s,acceleration_mm_per_s2,jerk_mm_per_s3");
    double t = Math.toRadians(40);
    assertThat(Double.parseDouble(rows.get(41).split(",", -1)[2]))
        .isCloseTo(10 * (17 * Math.sin(t) - 6 * Math.sin(3 * t)), within(1e-6));
  }

  @Test
  void theJsonIsAsciiAndGivesTheNameBack() throws IOException {
    byte[] json = new Documents(analysis()).json();
    assertThat(new String(json, StandardCharsets.ISO_8859_1)).matches("[ -~\n]*");
    assertThat(new ObjectMapper().readTree(json).get("name").asText()).isEqualTo(NAME);
  }

  @ParameterizedTest
  @EnumSource(Paperwork.DxfVersion.class)
  void ezdxfFindsALineThroughPointsOpenAndWithItsLastPoint(Paperwork.DxfVersion version)
      throws IOException {
    Drawing drawing = new Drawing(new Box(0, 0, 10, 10), Units.MM);
    drawing.add(
        new Mark.Polyline(List.of(new Vec(1, 1), new Vec(5, 1), new Vec(5, 7)), Style.OUTLINE));
    JsonNode line =
        readByEzdxf(DxfWriter.write(drawing, version).getBytes(StandardCharsets.UTF_8))
            .at("/entities/0");
    assertThat(line.get("layer").asText()).isEqualTo("0");
    assertThat(line.get("closed").asBoolean()).isFalse();
    assertThat(line.get("line_ends").toString()).isEqualTo("[[5.0,1.0],[5.0,7.0]]");
  }
}
