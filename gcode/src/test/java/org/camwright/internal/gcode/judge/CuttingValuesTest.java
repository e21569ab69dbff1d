package org.camwright.internal.gcode.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.SmallJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values just on each side of the rules of thumb, for a cutter of 6 unless another is given. */
class CuttingValuesTest {
  private final SmallJob job = new SmallJob();

  private String doubts() {
    return new CuttingValues(job.machining(), Units.MM)
        .check(job.part())
        .map(Check::message)
        .orElse("");
  }

  private static Tool running(int number, double speed, double feed, double plunge) {
    return new Tool(number, Tool.Type.END_MILL, 6, OptionalDouble.empty(), speed, feed, plunge);
  }

  @Test
  void aPartMayBeFifteenDiametersThick() {
    job.thickness(90);
    assertThat(doubts()).isEmpty();
    job.thickness(96);
    assertThat(doubts()).contains("16 times as thick");
  }

  @Test
  void aPassMayBeFourDiametersDeep() {
    job.thickness(40).passes(passes -> passes.withStepDown(24));
    assertThat(doubts()).isEmpty();
    job.passes(passes -> passes.withStepDown(25));
    assertThat(doubts())
        .contains("25.00 mm of depth", "cutter of 6.00 mm")
        .endsWith("set step_down = 3");
  }

  @ParameterizedTest
  @ValueSource(doubles = {25, 5990})
  void aTurnMayAdvanceFromATwoThousandthToAnEighthOfTheDiameter(double feed) {
    job.tools(running(1, 8000, feed, 1), feed, running(2, 8000, feed, 1));
    assertThat(doubts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "8000, 6400, 100, 0.80 mm for each turn, break the cutter, set feed = 480",
    "8000, 16, 100, 0.002 mm for each turn, only rubs, set feed = 480",
    "8000, 400, 7200, 0.90 mm for each turn, break the cutter, set plunge = 120",
    "20, 400, 1, 20.00 mm for each turn, break the cutter, the spindle's speed",
    "200000, 400, 100, 0.002 mm for each turn, only rubs, the spindle's speed"
  })
  void aFeedIsOfferedAHundredthOfTheDiameterIfTheSpindleIsPlausible(
      double speed, double feed, double plunge, String aTurn, String harm, String cure) {
    job.tools(running(1, speed, feed, plunge), feed);
    assertThat(doubts()).contains(aTurn, harm).endsWith(cure);
  }

  @ParameterizedTest
  @CsvSource({"400, 6400, 0.80 mm, would break it", "16, 8, 0.002 mm, only rubs"})
  void aFurtherToolIsHeldToTheSameBounds(double feed, double plunge, String aTurn, String harm) {
    job.tools(running(1, 8000, 400, 100), 400, running(7, 8000, feed, plunge));
    assertThat(doubts()).contains("tool 7 is fed " + aTurn, harm);
  }
}
