package org.camwright.internal.core.mechanism.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.motion.Law;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sizes for a harmonic rise of 20 over a quarter turn. A roller of 8 has a pressure angle of 30° on
 * a base radius of √1300 − 18, or 18.0555, and a face is undercut below 20.
 */
class BaseRadiusSearchTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final Mount ROLLER = new Mount.SlidingPoint(8, 0, 1);

  private static MotionCam design(Mount mount, double radius) {
    return new MotionCam(
        Examples.program(Law.HARMONIC, 90, 20),
        new Size(OptionalDouble.of(radius), false),
        new Closure.Single(),
        Follower.plain(mount, false),
        Examples.BLANK,
        List.of());
  }

  /** Returns the cure, with a cutter that cannot make a base radius between 15 and 22. */
  private static double cure(Mount mount, double present, SizeRule rule) {
    Setting picky =
        Examples.SETTING.cutting(part -> Math.abs(part.outline().reach().value() - 38.5) > 3.4999);
    MotionCam design = design(mount, present);
    return new BaseRadiusSearch(design, picky)
        .cure(design.layout(picky).orElseThrow(), rule)
        .orElseThrow()
        .first();
  }

  @Test
  void aCureFailsNothingThatHoldsNow() {
    assertThat(cure(ROLLER, 14, SizeRule.PRESSURE_ANGLE)).isCloseTo(22, CLOSE);
  }

  @Test
  void aCureNeedNotMendAnotherFailure() {
    assertThat(cure(ROLLER, 17, SizeRule.PRESSURE_ANGLE)).isCloseTo(18.056, CLOSE);
  }

  @Test
  void aCutterThatCouldNotBeJudgedDoesNotHoldUpTheCureOfAnUndercut() {
    assertThat(cure(new Mount.SlidingFace(0, 1), 19, SizeRule.UNDERCUT)).isBetween(20.0, 20.0011);
  }

  /** Only the sizes from 0.002 below the peak to 0.001 above it give a large enough cam. */
  @ParameterizedTest
  @ValueSource(doubles = {0.507, 0.7})
  void aWindowBetweenTwoTrialSizesIsFoundByItsDip(double peak) {
    SizeScan scan =
        new SizeScan(
            size ->
                design(
                        ROLLER,
                        Math.max(5, 18.06 - (size < peak ? 2 * (peak - size) : 3 * (size - peak))))
                    .layout(Examples.SETTING),
            Units.MM);
    assertThat(
            scan.smallest(List.of(SizeScan.Need.kept(SizeRule.PRESSURE_ANGLE)), 0)
                .orElseThrow()
                .baseRadius())
        .isCloseTo(18.056, CLOSE);
  }

  @Test
  void aLayoutDoesAsWellAsItselfAndBetterThanASmallerOne() {
    Layout steep = design(ROLLER, 14).layout(Examples.SETTING).orElseThrow();
    SizeScan.Need need = SizeScan.Need.asWellAs(steep, SizeRule.PRESSURE_ANGLE);
    assertThat(need.shortfall(steep)).isZero();
    assertThat(need.shortfall(design(ROLLER, 13.999).layout(Examples.SETTING).orElseThrow()))
        .isPositive();
  }
}
