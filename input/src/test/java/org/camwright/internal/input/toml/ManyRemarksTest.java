package org.camwright.internal.input.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.camwright.internal.core.Refusals;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Long runs of comments and blank lines, which the parser by itself would take days over. */
class ManyRemarksTest {
  private static final int RUN = 20_000;

  /** Each ~ stands for a run. */
  private static final String JOB =
      """
      ~format = 1
      units = "mm"
      ~[cam]
      type = "support"
      support = "4*cos(3*t) + 23"
      shaft = [
      ~1,
      ~0
      ~]
      bore = 8
      ~""";

  private static void read(String text) throws BadInput {
    new JobReader(TextFile.of("a.toml", text), name -> RawFile.of(name, "")).job();
  }

  @ParameterizedTest
  @ValueSource(strings = {"# it's\n", "\n", " \t\n", "\t# \"\"\"\n"})
  void faultsKeepTheirLinesAndColumns(String line) throws BadInput {
    String job = JOB.replace("~", line.repeat(RUN));
    read(job);
    int bore = 5 * RUN + 10;
    assertThatThrownBy(() -> read(job.replace("bore = 8", "bore = -8")))
        .hasMessageStartingWith("a.toml:" + bore + ":");
    assertThatThrownBy(() -> read(job.replace("bore = 8", "bore = 8 ]")))
        .hasMessageContainingAll("a.toml:" + bore + ":", "column 10");
    assertThatThrownBy(() -> read(job + "bore = 9\n"))
        .hasMessageContainingAll("a.toml:" + (bore + RUN + 1) + ":", "at line " + bore + ",");
    assertThatThrownBy(() -> read(job.replace("bore = 8", "bore = [8,")))
        .hasMessageContaining("opened at line " + bore + ",");
    assertThatThrownBy(() -> read(job.replace("bore = 8", "bore = 8 '''")))
        .hasMessageContaining("a.toml:" + bore + ":");
  }

  @Test
  void anEditKeepsEveryRemark() throws BadInput {
    String job = JOB.replace("~", "# é\n\n".repeat(RUN / 2));
    assertThat(JobEdit.set(job, "cam.bore", "9")).isEqualTo(job.replace("bore = 8", "bore = 9"));
    assertThat(JobEdit.set(job, "cam.bore", "")).isEqualTo(job.replace("bore = 8\n", ""));
    assertThat(JobEdit.set(job, "cam.thickness", "5"))
        .isEqualTo(job.replace("bore = 8\n", "bore = 8\nthickness = 5\n"));
  }

  @Provide
  Arbitrary<List<String>> statements() {
    return Arbitraries.of(
            "",
            "\n",
            "# \"\"\"",
            "  # '''\n#",
            "@ = 1 # '''",
            "@ = \"\"\"\n\n\n# a\n# b\n\"\"\"",
            "@ = '''\n\n\n#\\'''",
            "@ = \"\"\"\\\"\"\"\n\n\n\"\"\"\"\"",
            "@ = ['''a'''', '''\n#\n#\n''']",
            "@ = [\"#\", \"\", \"\"\"\\\n\n\n# a\n#\"\"\"]",
            "@ = '\"\"\"'",
            "@ = [\n\n#\n1\n\n\n,\n#\n#\n]",
            "[@]",
            "#\n#\n# \u0001",
            "@ =\n\n")
        .list()
        .ofMaxSize(10);
  }

  @Property(tries = 300, seed = "1")
  void theValuesAndPlacesAreThoseOfTheWholeText(@ForAll("statements") List<String> statements)
      throws BadInput {
    StringBuilder text = new StringBuilder();
    statements.forEach(line -> text.append(line.replace("@", "k" + text.length())).append('\n'));
    TomlParseResult whole = Toml.parse(text.toString());
    Parsed parsed = Syntax.parse(TextFile.of("", text.toString()));
    assertThat(parsed.values().errors().stream().map(e -> parsed.line(e.position())).findFirst())
        .isEqualTo(whole.errors().stream().map(e -> e.position().line()).findFirst());
    if (Refusals.count("well formed", !whole.hasErrors(), 40)) {
      assertThat(parsed.values().toJson()).isEqualTo(whole.toJson());
      for (String key : whole.dottedKeySet(true)) {
        assertThat(parsed.line(parsed.values().inputPositionOf(key)))
            .isEqualTo(whole.inputPositionOf(key).line());
      }
    }
  }
}
