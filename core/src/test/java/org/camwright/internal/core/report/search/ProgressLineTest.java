package org.camwright.internal.core.report.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.camwright.internal.core.mechanism.Progress;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void theShareIsGivenInWholePerCent() {
    assertThat(ProgressLine.of(Progress.Task.SHAFT, 0.376)).contains("shaft", "38 %");
  }
}
