package org.camwright.internal.gcode.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.gcode.SmallJob;
import org.camwright.internal.gcode.path.Unplannable;
import org.junit.jupiter.api.Test;

/** The changes that are offered to a program of too many moves. */
class ProgramSizeTest {
  private final SmallJob job = new SmallJob();

  /** Returns what the job is offered, as if it were too long whatever its size. */
  private String cure() {
    SmallJob endless = new SmallJob().passes(passes -> passes.withStepDown(1e-6));
    Unplannable.TooLong fault =
        catchThrowableOfType(Unplannable.TooLong.class, () -> Toolpaths.planner(endless).plan());
    String message =
        new ProgramSize(job.machining(), job.setting(), new Trials(List.of(job.part())))
            .check(fault)
            .message();
    return message.substring(message.indexOf(": ") + 2);
  }

  @Test
  void eachKindOfChangeThatIsEnoughIsOffered() {
    job.passes(passes -> passes.withStepDown(1).withRampAngle(Math.toRadians(2)));
    assertThat(cure())
        .isEqualTo(
            "set step_down = 2, or ramp_angle = 5, or tool_diameter = 10 and step_down = 3.333, or clear_holes = false");
  }

  @Test
  void onlyChangesThatShortenTheProgramAreOffered() {
    job.passes(
            passes -> passes.withStepDown(3).withRampAngle(Math.toRadians(7)).withClearHoles(false))
        .bore(8);
    assertThat(cure()).isEqualTo("set step_down = 6, or ramp_angle = 10");
  }

  @Test
  void aCutterThatReachesThroughIsOfferedBeforeASmallerOne() {
    // Fifteen diameters are 90 for a cutter of 6.
    job.diameter(3).thickness(80);
    assertThat(cure()).contains("tool_diameter = 6 and step_down = 2");
  }

  @Test
  void changesAreJoinedWhereNoneIsEnoughAlone() {
    // The groove bars a larger cutter, and clearing the bore takes some fifty rings in each pass.
    job.diameter(0.5)
        .thickness(400)
        .bore(30)
        .groove(17, 17.9, 0.5)
        .passes(passes -> passes.withStepDown(1e-6));
    assertThat(cure()).isEqualTo("set step_down = 0.5 and ramp_angle = 10 and clear_holes = false");
  }

  @Test
  void aBeamCanOnlyBeOfferedACoarserTolerance() {
    job.beam(Beam.Kind.LASER, 0.3);
    assertThat(cure()).isEqualTo("set tolerance = 0.02");
    job.tolerance(0.05);
    assertThat(cure()).endsWith("take the DXF to a CAM system");
  }
}
