package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.camwright.internal.cli.pipeline.Format;
import org.camwright.internal.cli.pipeline.JobSource;
import org.camwright.internal.cli.pipeline.Outputs;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.report.Study;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.sheet.Book;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;

class SamplesTest {
  static List<String> names() {
    return Samples.NAMES;
  }

  @Test
  void everySampleInTheFolderIsOffered() throws IOException {
    assertThat(
            Cli.names(Tools.root().resolve("samples")).stream()
                .filter(name -> name.endsWith(".toml"))
                .map(JobReader::stem))
        .containsExactlyInAnyOrderElementsOf(Samples.NAMES);
  }

  @ParameterizedTest
  @MethodSource("names")
  void passesAndHasAVerifiedProgramForEachPartThatItMachines(String name) {
    Analysis analysis = Cli.analysed(name);
    assertThat(analysis.checks()).noneMatch(Check::failed);
    assertThat(analysis.machined())
        .hasSize(analysis.job().machining().isPresent() ? analysis.parts().size() : 0)
        .allMatch(part -> part.program().isPresent());
    assertThat(analysis.results().stream().map(Result::key)).doesNotHaveDuplicates();
    assertThat(new Outputs(name, analysis, false).all())
        .filteredOn(output -> output.format() != Format.PNG)
        .allSatisfy(
            output ->
                output
                    .bytes()
                    .get()
                    .ifPresent(
                        bytes -> {
                          assertThat(bytes).isNotEmpty();
                          assertThat(
                                  output.format() == Format.PDF
                                      ? ""
                                      : new String(bytes, StandardCharsets.UTF_8))
                              .doesNotContain("NaN", "Infinity");
                        }));
  }

  /** Pictures are drawn to a five-thousandth of a part's size. */
  @ParameterizedTest
  @MethodSource("names")
  void eachPartIsPicturedAsItIsCutAndWhereItStands(String name) {
    List<Study> studies = Cli.analysed(name).studies();
    List<Body> bodies = Sheet.bodies(studies.stream().map(study -> study.sheet().get()).toList());
    for (Study study : studies) {
      for (Part part : study.parts()) {
        Body body =
            bodies.stream()
                .filter(any -> any.part().equals(Optional.of(part.id())))
                .findFirst()
                .orElseThrow();
        assertThat(body.shapes())
            .hasSize(1 + part.holes().size() + (part.groove().isPresent() ? 2 : 0));
        Box bounds = part.outline().placed(study.place(part.id())).bounds();
        Box shown = body.shapes().get(0).placed(body.pose().apply(0)).bounds();
        assertThat(
                shown.centre().distance(bounds.centre()) + Math.abs(shown.width() - bounds.width()))
            .as("%s", part.id())
            .isLessThan(bounds.width() / 500);
      }
    }
  }

  /** Takes a cam with every annotation, of any size, with its keyway and its bolts anywhere. */
  @Property(tries = 40, seed = "16")
  void noTextOverlapsOnACrowdedCam(
      @ForAll @IntRange(min = -8, max = 20) int size,
      @ForAll @IntRange(max = 359) int keyway,
      @ForAll @IntRange(min = 1, max = 9) int bolts,
      @ForAll boolean inches)
      throws BadInput {
    double radius = 10 * Math.pow(1.2, size) / (inches ? 25.4 : 1);
    String text =
        String.join(
            "\n",
            "format = 1",
            "units = '" + (inches ? "in" : "mm") + "'",
            "[cam]",
            "type = 'support'",
            "support = '" + radius + " * (1 + 0.05cos(3t))'",
            "bore = " + radius / 2,
            "thickness = " + radius / 4,
            "[cam.keyway]",
            "width = " + radius / 7,
            "depth = " + radius / 15,
            "angle = " + keyway,
            "[cam.bolt_holes]",
            "count = " + bolts,
            "diameter = " + radius / 8,
            "circle = " + radius * 1.2,
            "angle = " + keyway * 7 % 360,
            "[drawing]",
            "bore_fit = 'H7'",
            "profile_tolerance = 0.02",
            "roughness = 0.8");
    assertNoTextOverlaps(
        Pipeline.design(
            JobSource.of(TextFile.of("job.toml", text), Path.of("job.toml")).job(),
            Progress.SILENT));
  }

  private static Envelope extent(Mark.Label label) {
    double width = label.font().width(label.text());
    double from = -label.align() * width;
    double size = label.font().size();
    Vec at = label.at();
    return label.upright()
        ? new Envelope(
            at.x() - 0.72 * size, at.x() + 0.1 * size, at.y() + from, at.y() + from + width)
        : new Envelope(
            at.x() + from, at.x() + from + width, at.y() - 0.1 * size, at.y() + 0.72 * size);
  }

  @ParameterizedTest
  @MethodSource("names")
  void noTextOverlapsOrLeavesThePageOnAnyPaper(String name) {
    assertNoTextOverlaps(Cli.analysed(name));
  }

  private static void assertNoTextOverlaps(Analysis sample) {
    List<Sheet> sheets = sample.studies().stream().map(study -> study.sheet().get()).toList();
    for (Paperwork.Paper paper : Paperwork.Paper.values()) {
      Job job = sample.job();
      Analysis analysis =
          new Analysis(
              new Job(
                  job.name(),
                  job.setting(),
                  job.mechanism(),
                  job.machining(),
                  new Paperwork(
                      paper,
                      Paperwork.DxfVersion.R2000,
                      "",
                      "",
                      "",
                      "",
                      job.paperwork().profileTolerance(),
                      job.paperwork().requirements(),
                      Optional.empty(),
                      Optional.empty()),
                  job.probe(),
                  job.inputs()),
              sample.studies(),
              sample.machined());
      for (Drawing page : Book.pages(analysis, "job", sheets, part -> PartShape.of(part, 0.01))) {
        List<Mark.Label> labels =
            page.marks().stream()
                .filter(Mark.Label.class::isInstance)
                .map(Mark.Label.class::cast)
                .toList();
        List<Envelope> extents = labels.stream().map(SamplesTest::extent).toList();
        for (int i = 0; i < labels.size(); i++) {
          assertThat(
                  new Envelope(9, paper.width() - 9, 5, paper.height() - 4)
                      .contains(extents.get(i)))
              .as("%s on %s", labels.get(i), paper)
              .isTrue();
          assertThat(labels.get(i).text()).doesNotContain("…");
          for (int j = 0; j < i; j++) {
            if (extents.get(i).intersects(extents.get(j))) {
              throw new AssertionError(paper + ": " + labels.get(i) + " overlaps " + labels.get(j));
            }
          }
        }
      }
    }
  }

  /**
   * A Reuleaux cam cannot avoid its jump in acceleration, but every milled sample can be cut well.
   */
  @ParameterizedTest
  @MethodSource("names")
  void warnsOnlyOfWhatItsCommentsExplain(String name) {
    Analysis analysis = Cli.analysed(name);
    assertThat(analysis.checks())
        .filteredOn(check -> check.status() != Status.PASS)
        .allMatch(check -> Samples.text(name).contains("`" + check.id() + "`"));
    assertThat(MachinedJob.doubts(analysis).stream().map(Check::id))
        .isEqualTo(name.equals("laser") ? List.of("hold-down") : List.of());
  }
}
