package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips in measuring a cam that has no symmetry, and is some 54 across. */
class DiagnosisTest {
  private static final OptionalDouble BAND = OptionalDouble.of(0.04);

  private final Nominal drawn = Drawn.lobed(1.5);

  private Scan scan(int count, Pose lie, double oversize) {
    return Scan.of(drawn, Drawn.onLobed(1.5, count, lie, t -> oversize), 0);
  }

  private static Optional<Diagnosis> diagnosis(Measurement points, Measurement... others) {
    return Diagnosis.of(Inspection.of(points, Alignment.NONE, BAND), List.of(others));
  }

  private static void assertFinds(
      Optional<Diagnosis> found, Diagnosis.Slip slip, Alignment alignment, boolean oversize) {
    assertThat(found.orElseThrow())
        .extracting(Diagnosis::slip, one -> one.trial().alignment(), Diagnosis::oversize)
        .containsExactly(slip, alignment, oversize);
  }

  @Test
  void anEvenOversizeIsNamedWithWhatItLeaves() {
    List<Vec> points = Drawn.onLobed(1.5, 12, Pose.REST, t -> 0.3 + 0.007 * Math.cos(6 * t));
    Optional<Diagnosis> found = diagnosis(Scan.of(drawn, points, 0));
    assertFinds(found, Diagnosis.Slip.NONE, Alignment.NONE, true);
    assertThat(found.orElseThrow().trial().lie().oversize()).isCloseTo(0.3, within(1e-7));
    assertThat(found.orElseThrow().worst()).isCloseTo(0.007, within(1e-7));
  }

  @Test
  void aCamThatLayFaceDownIsNamed() {
    Optional<Diagnosis> found = diagnosis(scan(12, Pose.REST, 0).mirrored());
    assertFinds(found, Diagnosis.Slip.MIRRORED, Alignment.NONE, false);
    assertThat(found.orElseThrow().trial().lie().oversize()).isZero();
  }

  @Test
  void aSlipIsTriedWithNoLessFreedomThanWasAskedFor() {
    Inspection turned = Inspection.of(scan(12, Pose.REST, 0).mirrored(), Alignment.ROTATE, BAND);
    assertFinds(Diagnosis.of(turned, List.of()), Diagnosis.Slip.MIRRORED, Alignment.ROTATE, false);
  }

  @Test
  void aShiftIsNamed() {
    assertFinds(
        diagnosis(scan(12, new Pose(new Vec(0.4, -0.7), 0), 0)),
        Diagnosis.Slip.NONE,
        Alignment.BEST,
        false);
  }

  /** The other cam would fit too, but only with an oversize as well. */
  @Test
  void oneCauseGoesBeforeTwo() {
    Pose turned = new Pose(Vec.ORIGIN, 0.2);
    Scan scan = scan(12, turned, 0);
    Nominal other = Drawn.of(drawn.cam(), drawn.cam().outline().placed(turned).offset(-0.4));
    assertFinds(
        diagnosis(scan, Scan.of(other, scan.points(), 0)),
        Diagnosis.Slip.NONE,
        Alignment.ROTATE,
        false);
  }

  @Test
  void aDialThatCountsDownwardsIsNamed() {
    Nominal lobed = Drawn.lobed(1.5);
    Gauge face = new Gauge(new Mount.SlidingFace(0, 1), lobed.cam().support(), Rotation.CW);
    List<Vec> readings =
        IntStream.range(0, 12)
            .mapToDouble(i -> i * Math.PI / 6)
            .mapToObj(t -> new Vec(t, -2 * Math.cos(3 * t) - 1.5 * Math.sin(2 * t)))
            .toList();
    Optional<Diagnosis> found = diagnosis(Dial.of(lobed, face, readings));
    assertFinds(found, Diagnosis.Slip.SCALED, Alignment.NONE, false);
    assertThat(found.orElseThrow().factor()).isEqualTo(-1);
  }

  @Test
  void fewerThanTenPointsCouldBeFittedToAnything() {
    assertThat(diagnosis(scan(9, Pose.REST, 0.3))).isEmpty();
    assertThat(diagnosis(scan(10, Pose.REST, 0.3))).isPresent();
  }

  @Test
  void aCamWithinItsBandNeedsNoExplaining() {
    assertThat(diagnosis(scan(12, Pose.REST, 0.019))).isEmpty();
    assertThat(diagnosis(scan(12, Pose.REST, 0.021))).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"0.059, false", "0.061, true"})
  void withNoBandAThousandthOfTheSizeNeedsNoExplaining(double oversize, boolean explained) {
    Scan disc = Scan.of(Drawn.disc(), Drawn.onDisc(12, angle -> oversize), 0);
    Inspection found = Inspection.of(disc, Alignment.NONE, OptionalDouble.empty());
    assertThat(Diagnosis.of(found, List.of()).isPresent()).isEqualTo(explained);
  }

  /** The disc is 60 across, so a slip must leave less than 0.18. */
  @ParameterizedTest
  @CsvSource({"0.17, true", "0.19, false"})
  void aSlipMustLeaveLittle(double ripple, boolean explained) {
    List<Vec> points = Drawn.onDisc(12, angle -> 3 + ripple * Math.cos(6 * angle));
    assertThat(diagnosis(Scan.of(Drawn.disc(), points, 0)).isPresent()).isEqualTo(explained);
  }
}
