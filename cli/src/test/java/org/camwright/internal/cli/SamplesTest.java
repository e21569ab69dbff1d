package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.camwright.internal.cli.pipeline.Format;
import org.camwright.internal.cli.pipeline.Outputs;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.job.Paperwork;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.report.Sheet;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.sheet.Book;
import org.camwright.internal.input.job.JobReader;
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
    Analysis sample = Cli.analysed(name);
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
                  new Paperwork(paper, Paperwork.DxfVersion.R2000, "", "", "", ""),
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
