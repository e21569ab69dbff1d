package org.camwright.internal.core.mechanism.cam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.motion.Law;
import org.camwright.internal.core.mechanism.profile.FourierSeries;
import org.camwright.internal.core.mechanism.profile.OutlineProfile;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Status;
import org.junit.jupiter.api.Test;

class CamShapeTest {
  private static final Offset<Double> CLOSE = within(1e-8);

  private static Cam drawn(Curve outline, Vec shaft, Hole... holes) {
    return new Cam(new OutlineProfile(outline, List.of(holes), ""), shaft, Examples.BLANK);
  }

  private static CamShape shape(Cam cam) {
    return CamShape.of(cam, 0.002);
  }

  private static Curve polygon(double... xy) {
    return Curve.of(
        Contour.through(
            IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Vec(xy[2 * i], xy[2 * i + 1]))
                .toList(),
            true));
  }

  @Test
  void aClockwiseCamTurnsFromXTowardsMinusY() {
    assertThat(Rotation.CW.pose(Math.PI / 2).apply(new Vec(3, 0)).y()).isCloseTo(-3, CLOSE);
    assertThat(Rotation.CCW.pose(Math.PI / 2).apply(new Vec(3, 0)).y()).isCloseTo(3, CLOSE);
    assertThat(Rotation.CW.label()).isEqualTo("clockwise");
  }

  @Test
  void anEvenHarmonicVariesTheBreadthByFourTimesItself() {
    Cam cam =
        new Cam(
            Examples.series(
                25, new FourierSeries.Harmonic(2, 0.003, 0), new FourierSeries.Harmonic(3, 2, 0)),
            new Vec(4, 1),
            Examples.BLANK);
    assertThat(cam.breadthRange().variation()).isCloseTo(0.012, CLOSE);
    assertThat(shape(cam).hasConstantBreadth()).isFalse();
    assertThat(
            shape(new Cam(Examples.threeLobe(), Vec.ORIGIN, Examples.BLANK)).hasConstantBreadth())
        .isTrue();
  }

  @Test
  void aNotchIsAHollowAndASlightKinkIsNoCorner() {
    CamShape notched = shape(drawn(Examples.notched(), Vec.ORIGIN));
    assertThat(notched.hollow().orElseThrow().value()).isCloseTo(0, CLOSE);
    assertThat(notched.undercut()).isEmpty();
    assertThat(notched.corners()).hasSize(5);
    assertThat(
            shape(drawn(polygon(-20, -20, 20, -20, 20.05, 0, 20, 20, -20, 20), Vec.ORIGIN))
                .corners())
        .hasSize(4);
  }

  @Test
  void anOutlineThatCrossesItselfIsUndercutThere() {
    Undercut found =
        shape(drawn(polygon(-20, -20, 20, -20, -30, 0, 20, 20, -20, 20), Vec.ORIGIN))
            .undercut()
            .orElseThrow();
    assertThat(found.kind()).isEqualTo(Undercut.Kind.CROSSING);
    assertThat(Math.abs(found.place().y())).isCloseTo(4, CLOSE);
  }

  @Test
  void aNegativeRadiusIsALoopAndADropInVelocityALeap() {
    Curve lobed = Examples.series(25, new FourierSeries.Harmonic(3, 3.2, 0)).curve();
    Undercut loop = shape(drawn(lobed, Vec.ORIGIN)).undercut().orElseThrow();
    assertThat(loop.kind()).isEqualTo(Undercut.Kind.LOOP);
    assertThat(loop.amount()).isCloseTo(25 - 8 * 3.2, CLOSE);
    assertThat(Undercut.isAbsentFrom(lobed)).isFalse();
    assertThat(Undercut.isAbsentFrom(Examples.threeLobe().curve())).isTrue();
    Check leap =
        Examples.check(
            Examples.motionCam(
                Examples.program(Law.CONSTANT_VELOCITY, 120, 10),
                40,
                Follower.plain(new Mount.SlidingFace(0, 1), false)),
            "undercut");
    assertThat(leap.message()).contains("at 120°", "velocity drops");
    assertThat(leap.value()).hasValueCloseTo(-10 / Math.toRadians(120), CLOSE);
  }

  @Test
  void theRuleOfThumbForTheRadiusOnlyWarns() {
    Cam cam = new Cam(Examples.threeLobe(), Vec.ORIGIN, Examples.BLANK);
    CamShape held =
        new CamShape(cam, cam.outline(), Optional.empty(), OptionalDouble.of(9.1), 0.002);
    assertThat(held.radiusCriterion().status()).isEqualTo(Status.WARN);
    assertThat(held.leastRadius()).contains(new Limit(9.1, false));
    assertThat(shape(cam).leastRadius()).isEmpty();
  }

  @Test
  void aShaftBelongsInADrawnHole() {
    Curve disc = Curve.circle(new Vec(50, 0), 30);
    Hole bore = new Hole.Round("hole", new Vec(45, 0), 10);
    Hole square = new Hole.Window("hole", polygon(60, -3, 66, -3, 66, 3, 60, 3));
    assertThat(drawn(disc, Vec.ORIGIN, bore, square).centred().shaft()).isEqualTo(new Vec(45, 0));
    assertThat(drawn(disc, Vec.ORIGIN).centred().shaft().distance(new Vec(50, 0))).isLessThan(1e-9);
    assertThat(drawn(Curve.circle(new Vec(5, 0), 30), new Vec(1, 1)).centred().shaft())
        .isEqualTo(Vec.ORIGIN);
    assertThat(
            Stream.of(45.01, 45.03, 63.0, 55.0)
                .map(
                    x ->
                        shape(drawn(disc, new Vec(x, 0), bore, square))
                            .missedBore(0.002)
                            .isPresent()))
        .containsExactly(false, true, false, true);
    assertThat(
            shape(drawn(disc, Vec.ORIGIN, new Hole.Round("hole", new Vec(74.5, 0), 10)))
                .edgeWallCriterion()
                .value())
        .isCloseTo(0.5, CLOSE);
  }
}
