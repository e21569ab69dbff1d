package org.camwright.internal.core.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.mechanism.motion.Law;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dwells and limits of an output that rises and falls by harmonic steps. */
class OutputMotionTest {
  private static MotionProgram.Segment move(double degrees, double lift) {
    return new MotionProgram.Segment(Math.toRadians(degrees), lift, Law.HARMONIC.rise());
  }

  private static MotionProgram.Segment dwell(double degrees) {
    return MotionProgram.Segment.dwell(Math.toRadians(degrees));
  }

  private static OutputMotion motion(double start, MotionProgram.Segment... segments) {
    Cycle cycle = MotionProgram.of(List.of(segments)).then(lift -> lift.plus(start)).cycle();
    return new OutputMotion(cycle, false, Examples.SETTING);
  }

  /** The band is half a hundredth of the stroke of 20, which is 0.1. */
  @ParameterizedTest
  @CsvSource({"0.09, LOW", "0.11, MIDDLE", "7, MIDDLE", "19.89, MIDDLE", "19.91, HIGH"})
  void aDwellIsLowOrHighOnlyWithinTheBandOfAnExtreme(double step, OutputMotion.Level level) {
    OutputMotion motion =
        motion(33, move(60, step), dwell(60), move(60, 20 - step), move(180, -20));
    assertThat(motion.level(new Run(Math.toRadians(60), Math.toRadians(120)))).isEqualTo(level);
    assertThat(motion.isAngular()).isFalse();
  }

  @Test
  void theOutputRestsLowUnlessItsHighDwellIsFarLonger() {
    OutputMotion alike = motion(33, move(90, 20), dwell(100), move(90, -20), dwell(80));
    assertThat(Math.toDegrees(alike.restAngle())).isCloseTo(320, within(1e-6));
    OutputMotion high = motion(33, move(90, 20), dwell(150), move(90, -20), dwell(30));
    assertThat(Math.toDegrees(high.restAngle())).isCloseTo(165, within(1e-6));
  }

  /**
   * The lift is 10 (1 − cos 2t), at 10 rad/s. It stays within 0.1 of each end for acos(0.99) / 2 on
   * both sides of a dwell.
   */
  @Test
  void eachLimitIsHeldAgainstItsOwnFigure() {
    List<Criterion> criteria =
        motion(33, move(90, 20), dwell(100), move(90, -20), dwell(80))
            .criteria(
                new OutputMotion.Limits(
                    OptionalDouble.of(21),
                    OptionalDouble.of(105),
                    OptionalDouble.of(190),
                    OptionalDouble.of(4100)));
    assertThat(criteria)
        .extracting(Criterion::limit, Criterion::status)
        .containsExactly(
            tuple(190.0, Status.FAIL),
            tuple(4100.0, Status.PASS),
            tuple(21.0, Status.FAIL),
            tuple(105.0, Status.PASS));
    assertThat(criteria.stream().mapToDouble(Criterion::value).toArray())
        .containsExactly(
            new double[] {200, 4000, 20, 100 + Math.toDegrees(Math.acos(0.99))}, within(1e-3));
  }

  @Test
  void aJumpInVelocityBreaksEveryLimitOnAccelerationAlone() {
    Cycle cycle = Examples.program(Law.CONSTANT_VELOCITY, 90, 20).cycle();
    assertThat(OutputMotion.rateCriterion(cycle, 1, 1e6, Examples.SETTING).holds()).isTrue();
    assertThat(OutputMotion.rateCriterion(cycle, 2, 1e6, Examples.SETTING).fails()).isTrue();
  }

  @Test
  void anArmsStrokeIsInDegrees() {
    OutputMotion arm =
        new OutputMotion(
            Examples.program(Law.HARMONIC, 90, Math.PI / 9).cycle(), true, Examples.SETTING);
    assertThat(arm.isAngular()).isTrue();
    assertThat(arm.stroke()).isCloseTo(20, within(1e-9));
  }
}
