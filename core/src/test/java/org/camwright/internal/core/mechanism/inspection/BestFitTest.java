package org.camwright.internal.core.mechanism.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding how a cam lay, from points that were moved by a known pose. */
class BestFitTest {
  private static Lie lie(double skew, List<Vec> points, Alignment alignment, boolean anySize) {
    return new BestFit(Scan.of(Drawn.lobed(skew), points, 0), alignment, anySize, 0.02).find();
  }

  private static void assertLies(Lie lie, Vec shift, double turn, double oversize) {
    assertThat(lie.pose().shift().distance(shift)).isLessThan(1e-7);
    assertThat(lie.turn()).isCloseTo(turn, within(1e-8));
    assertThat(lie.oversize()).isCloseTo(oversize, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2.3, 1.9})
  void aCamIsFoundFarOffAndFarRound(double turn) {
    Vec shift = new Vec(310, -140);
    List<Vec> points = Drawn.onLobed(1.5, 20, new Pose(shift, turn), t -> 0);
    assertLies(lie(1.5, points, Alignment.BEST, false), shift, turn, 0);
  }

  @Test
  void anEvenOversizeIsSetApartIfTheSizeIsFree() {
    List<Vec> turned = Drawn.onLobed(1.5, 20, new Pose(Vec.ORIGIN, 2.6), t -> 0.7);
    assertLies(lie(1.5, turned, Alignment.ROTATE, true), Vec.ORIGIN, 2.6, 0.7);
    List<Vec> still = Drawn.onLobed(1.5, 20, Pose.REST, t -> 0.7);
    assertLies(lie(1.5, still, Alignment.NONE, true), Vec.ORIGIN, 0, 0.7);
    assertLies(lie(1.5, still, Alignment.NONE, false), Vec.ORIGIN, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"170, 50", "-172, -52", "100, -20"})
  void ofThreeLikeLobesTheNearestIsTaken(double turned, double found) {
    List<Vec> points = Drawn.onLobed(0, 20, new Pose(Vec.ORIGIN, Math.toRadians(turned)), t -> 0);
    assertLies(lie(0, points, Alignment.ROTATE, false), Vec.ORIGIN, Math.toRadians(found), 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, -2.2})
  void aSlightSkewTellsThreeLobesApart(double turn) {
    List<Vec> points = Drawn.onLobed(0.03, 20, new Pose(Vec.ORIGIN, turn), t -> 0);
    assertLies(lie(0.03, points, Alignment.ROTATE, false), Vec.ORIGIN, turn, 0);
  }

  @Test
  void aGreatStrayDoesNotMoveTheFit() {
    List<Vec> points =
        Drawn.onLobed(0.3, 30, new Pose(Vec.ORIGIN, 2.2), t -> Math.abs(t - 0.42) < 0.01 ? 40 : 0);
    assertLies(lie(0.3, points, Alignment.ROTATE, false), Vec.ORIGIN, 2.2, 0);
  }

  @Test
  void thePointsOfABoreDoNotMoveTheFit() {
    List<Vec> points = new ArrayList<>(Drawn.onDisc(16, angle -> 0));
    points.add(new Vec(9.7, 0));
    Scan scan = Scan.of(Drawn.disc(new Hole.Round("bore", Vec.ORIGIN, 20)), points, 0);
    assertLies(new BestFit(scan, Alignment.BEST, false, 0.02).find(), Vec.ORIGIN, 0, 0);
  }

  /**
   * A bump on a disc is least when the disc is shifted half its height, and the far side is short.
   */
  @Test
  void theMinimumZoneSharesABumpWithTheOppositeSide() {
    Scan scan = Scan.of(Drawn.disc(), Drawn.onDisc(8, angle -> angle == 0 ? 0.06 : 0), 0);
    BestFit fit = new BestFit(scan, Alignment.BEST, false, 0.07);
    Lie tightest = fit.tightest(fit.find());
    assertThat(tightest.pose().shift().distance(new Vec(0.03, 0))).isLessThan(0.001);
  }
}
