package org.camwright.internal.gcode.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.gcode.SmallJob;
import org.junit.jupiter.api.Test;

/** Whether a machining table is found to work. */
class TrialsTest {
  private final SmallJob job = new SmallJob();

  private boolean plans() {
    return new Trials(List.of(job.part())).plans(job.machining(), job.setting());
  }

  @Test
  void aCutterThatDoesNotFitDoesNotPlan() {
    assertThat(plans()).isTrue();
    job.outline(SmallJob.ell());
    assertThat(plans()).isFalse();
  }

  @Test
  void aPartThatIsUndercutIsNotTried() {
    Part undercut = job.part().withOutline(SmallJob.undercut());
    assertThat(new Trials(List.of(undercut, job.part())).parts()).containsExactly(job.part());
  }
}
