package org.camwright.internal.gcode.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.gcode.SmallJob.program;
import static org.camwright.internal.gcode.SmallJob.tool;

import java.util.List;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.gcode.SmallJob;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Feeds and speeds against the job's feed of 400, plunge of 100 and spindle of 8000. */
class RatesTest {
  private final SmallJob job = new SmallJob();

  private List<Check> strays(String text) throws UnreadableProgram {
    return job.verify(text).checks().stream()
        .filter(each -> each.id().equals("cutting-values"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "G1 Z-6|F1001|WARN|line 6 cuts at 1001|feed of 400|see which is meant",
        "G1 Z-6|F39|WARN|line 6 cuts at 39|feed of 400|see which is meant",
        "G1 Z-6|F8001|FAIL|line 6 cuts at 8001|feed of 400|G94 against G95",
        "G1 Z-6 F251|F400|WARN|line 5 cuts at 251|plunge of 100|see which is meant",
        "G1 Z-6|S3100|WARN|line 6 cuts at S3100|spindle of S8000|see which is meant",
        "G1 Z-6|S160001|FAIL|line 6 cuts at S160001|spindle of S8000|check the number"
      })
  void aValueFarFromTheJobsIsNamed(
      String plunge, String word, Status status, String found, String meant, String cure)
      throws UnreadableProgram {
    List<Check> strays = strays(program(plunge, "G2 I-23 " + word));
    assertThat(strays).extracting(Check::status).containsExactly(status);
    assertThat(strays.get(0).message()).startsWith(found).contains(meant).endsWith(cure);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "G1 Z-6 F250\nG2 I-23 F1000",
        "G1 Z-6\nG2 I-23 F40",
        "G1 Z0\nG2 Z-6 I-23 F20\nG2 I-23 F400",
        "G1 Z-6\nG2 I2 F20\nG2 I-23 F400",
        "G1 Z-6\nG2 I-23\nG2 I-23 F9000"
      })
  void nearValuesSlowRampsTightArcsAndLinksThroughTheSlotPass(String cut) throws UnreadableProgram {
    assertThat(strays(program(cut))).isEmpty();
  }

  @Test
  void aCrawlAlongALineIsNamed() throws UnreadableProgram {
    assertThat(strays(program("G1 Z-6", "G2 I-23", "G1 X30 F20")))
        .extracting(each -> each.line().orElseThrow())
        .containsExactly(7);
  }

  @Test
  void aFeedThatBreaksTheToolIsNamedBeforeAnEarlierOneThatIsOnlyFast() throws UnreadableProgram {
    assertThat(strays(program("G1 Z-6", "G2 X-23 I-23 F1500", "G2 X23 I23 F9000")))
        .singleElement()
        .matches(Check::failed)
        .matches(each -> each.line().orElseThrow() == 7);
  }

  @Test
  void theFinishingFeedIsAllowedToTheMainCutterAlone() throws UnreadableProgram {
    job.tools(tool(1, Tool.Type.END_MILL, 6), 1200, tool(2, Tool.Type.END_MILL, 6));
    String text = program("G1 Z-6", "G2 I-23 F2000");
    assertThat(strays(text)).isEmpty();
    assertThat(strays(text.replace("T1", "T2"))).hasSize(1);
  }

  @Test
  void aLasersPowerIsHeldToTheJobsButNotATorchs() throws UnreadableProgram {
    String text = "G21 G90\nG0 X20.2 Y0\nM3 S500\nG2 I-20.2 F400\nM5\nM2\n";
    job.beam(Beam.Kind.LASER, 0.4);
    assertThat(strays(text))
        .singleElement()
        .matches(each -> each.message().contains("power of S8000"));
    job.beam(Beam.Kind.PLASMA, 0.4);
    assertThat(strays(text)).isEmpty();
  }
}
