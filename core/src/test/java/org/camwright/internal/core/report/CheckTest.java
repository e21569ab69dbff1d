package org.camwright.internal.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.units.Status;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static final Check WALL = Check.of(CheckId.BORE_WALL, Status.WARN, "thin");

  @Test
  void aCheckOfTheWholeDesignGoesOnTheMainCamsDrawing() {
    assertThat(Arrays.stream(PartId.values()).filter(WALL::concerns)).containsExactly(PartId.CAM);
    assertThat(Arrays.stream(PartId.values()).filter(WALL.about(PartId.YOKE)::concerns))
        .containsExactly(PartId.YOKE);
  }

  @Test
  void aHeadingNamesEveryPartButTheMainCam() {
    assertThat(WALL.about(PartId.CAM).heading()).isEqualTo("bore-wall");
    assertThat(WALL.about(PartId.CRANK_IDLER).heading()).isEqualTo("bore-wall (crank-idler)");
  }

  @Test
  void lineZeroIsNoLine() {
    assertThat(WALL.onLine(0).line()).isEmpty();
    assertThat(WALL.onLine(1).line()).hasValue(1);
  }

  @Test
  void findingsFailByAFailureAndNotByAWarning() {
    Findings findings = new Findings("profile");
    findings.check(WALL);
    assertThat(findings.failed()).isFalse();
    findings.check(Check.of(CheckId.UNDERCUT, Status.FAIL, "undercut"));
    assertThat(findings.failed()).isTrue();
  }
}
