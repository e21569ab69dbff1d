package org.camwright.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.report.Result;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private static String summary(String sample) {
    StringWriter out = new StringWriter();
    Summary.print(Cli.analysed(sample), new PrintWriter(out));
    return out.toString().replaceAll("\\s+", " ");
  }

  @Test
  void showsThePointThatASearchChoseAndNoOther() {
    assertThat(summary("longest-dwell"))
        .contains("shaft chosen at (")
        .doesNotContain("centre of mass", "profile's coordinates");
  }

  @Test
  void sumsUpAllProgramsAsTheReportHasThem() {
    Analysis analysis = Cli.analysed("conjugate");
    double[] times =
        analysis.results().stream()
            .filter(result -> result.key().endsWith(".time"))
            .mapToDouble(result -> ((Result.Figure) result).value())
            .toArray();
    assertThat(times).hasSize(2);
    assertThat(summary("conjugate")).contains("; time " + Summary.clock(times[0] + times[1]));
  }
}
