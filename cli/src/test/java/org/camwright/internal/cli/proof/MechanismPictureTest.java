package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.cli.proof.JobProof.ECCENTRIC;
import static org.camwright.internal.cli.proof.JobProof.MOTION_CAM;
import static org.camwright.internal.cli.proof.JobProof.TAPPET;
import static org.camwright.internal.cli.proof.JobProof.inQuarters;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Body;
import org.junit.jupiter.api.Test;

/** The bodies in a mechanism's picture touch and join where the mechanism does. */
class MechanismPictureTest {
  private static final double AT = 0.7;
  private static final Xy CENTRE = Eccentric.centre(AT);
  private static final String SWINGING = "motion = 'oscillating'; pivot_distance = 30";
  private static final Xy PIVOT = new Xy(30, 0);
  private static final Toml CAM = ECCENTRIC.with("cam", "rotation = 'ccw'");

  /** Asserts that the follower touches the disc, and is of a size with it. */
  private static Pictured touching(Toml job) {
    Pictured picture = Pictured.of(job, AT);
    Pictured follower = picture.only(Body.Role.FOLLOWER);
    assertThat(follower.distance(CENTRE)).isCloseTo(10, within(1e-5));
    assertThat(Math.max(follower.box().width(), follower.box().height())).isLessThan(45);
    return picture;
  }

  @Test
  void aRollersStemRunsBetweenItsGuides() {
    Toml job = ECCENTRIC.with("follower", "type = 'roller'; radius = 5; offset = 3");
    Xy roller = new Xy(Eccentric.slider(5, 3).applyAsDouble(AT), 3);
    Pictured picture = touching(job).isPinnedAt(5, Xy.ORIGIN, roller);
    Box guides = picture.only(Body.Role.GROUND).box();
    assertThat(guides.centre().y()).isCloseTo(3, within(1e-9));
    assertThat(guides.height()).isLessThan(10);
    // They clear the roller at the top of its stroke, and the stem still fills them at the bottom.
    assertThat(guides.minX()).isGreaterThan(sqrt(17 * 17 - 9) + 5);
    Pictured lowest = new Pictured(picture.bodies(), PI).only(Body.Role.FOLLOWER);
    assertThat(lowest.box().maxX()).isGreaterThan(guides.centre().x());
    Box stem = picture.only(Body.Role.FOLLOWER).body(0).box();
    assertThat(stem.centre().y()).isCloseTo(3, within(1e-9));
    assertThat(picture.only(Body.Role.GROUND).distance(new Xy(guides.centre().x(), 3)))
        .isBetween(stem.height() / 2, stem.height());
  }

  @Test
  void anArmRunsFromItsPivotToItsRoller() {
    Xy roller = PIVOT.apex(25, CENTRE, 15, -1);
    Pictured picture =
        touching(
                ECCENTRIC.with(
                    "follower", "type = 'roller'; radius = 5; arm_length = 25; " + SWINGING))
            .isPinnedAt(5, PIVOT, roller);
    assertThat(picture.only(Body.Role.FOLLOWER).covers(PIVOT.plus(roller).times(0.5))).isTrue();
    assertThat(picture.only(Body.Role.GROUND).box().width()).isLessThan(10);
  }

  @Test
  void aFaceSpansTheCamWhereverItsStemIs() {
    Pictured follower = touching(TAPPET.with("follower", "offset = 3")).only(Body.Role.FOLLOWER);
    assertThat(follower.box().centre().y()).isCloseTo(0, within(1e-9));
    assertThat(follower.box().height()).isGreaterThan(24);
    assertThat(follower.box().minX()).isCloseTo(CENTRE.x() + 10, within(1e-9));
    assertThat(follower.body(0).box().centre().y()).isCloseTo(3, within(1e-9));
    assertThat(follower.body(0).box().height()).isLessThan(3);
  }

  @Test
  void aYokeTouchesBothSidesOfItsCam() {
    Pictured yoke = touching(ECCENTRIC.with("follower", "type = 'yoke'")).only(Body.Role.FOLLOWER);
    assertThat(yoke.distance(CENTRE.plus(new Xy(-10, 0)))).isCloseTo(0, within(1e-6));
    assertThat(yoke.distance(CENTRE.plus(new Xy(10, 0)))).isCloseTo(0, within(1e-6));
  }

  @Test
  void aForkHasAProngOutsideEachSideOfItsCamAndABackThatJoinsThem() {
    Toml face = TAPPET.with("follower", SWINGING + "; face_offset = 4");
    double swing = Eccentric.face(30, 4).applyAsDouble(AT);
    Xy normal = Xy.polar(1, PI / 2 - swing);
    Pictured fork = touching(face.with("follower", "type = 'yoke'")).only(Body.Role.FOLLOWER);
    for (int side : List.of(1, -1)) {
      assertThat(fork.covers(CENTRE.plus(normal.times(side * 10.2)))).isTrue();
      assertThat(fork.covers(CENTRE.plus(normal.times(side * 14)))).isFalse();
    }
    for (double along : List.of(5.0, 0.0, -17.0)) {
      assertThat(fork.body(0).covers(PIVOT.plus(normal.times(along)))).isTrue();
    }
    assertThat(touching(face).only(Body.Role.FOLLOWER).covers(CENTRE.plus(normal.times(-10.2))))
        .isFalse();
  }

  /** In the first dwell, one roller is at its furthest and the other at its nearest. */
  @Test
  void aPairHasARollerOnEachSideOfTheShaft() {
    Pictured.of(inQuarters(MOTION_CAM, "cycloidal", 4).with("cam", "conjugate = true"), 2)
        .isPinnedAt(8, new Xy(28, 0), new Xy(-24, 0));
  }

  @Test
  void aFourBarIsPinnedAtItsJointsAndItsCouplerPoint() {
    Xy point = Bars.a(AT).plus(new Xy(25, 15).turned(Bars.coupler(AT)));
    Pictured picture =
        Pictured.of(Bars.JOB.with("linkage", "coupler_point = [25, 15]"), AT)
            .isPinnedAt(6, Xy.ORIGIN, Bars.a(AT), Bars.b(AT), Bars.PIVOT, point);
    assertThat(picture.only(Body.Role.TRACE).distance(point)).isLessThan(0.05);
    assertThat(picture.only(Body.Role.LINK).covers(Bars.b(AT).plus(Bars.PIVOT).times(0.5)))
        .isTrue();
  }

  @Test
  void aSlidersBlockRestsOnARailThatSpansItsTravel() {
    Toml job =
        Toml.MM.with("linkage", "type = 'slider-crank'; crank = 10; coupler = 40; offset = 5");
    Xy pin = new Xy(10 * cos(AT) + sqrt(1600 - pow(10 * sin(AT) - 5, 2)), 5);
    Pictured picture =
        Pictured.of(job.with("linkage", "bar_width = 6"), AT).isPinnedAt(6, Xy.polar(10, AT), pin);
    Box block = picture.only(Body.Role.FOLLOWER).box();
    Box rail = picture.only(Body.Role.GROUND).body(1).box();
    assertThat(block.centre().distance(new Vec(pin.x(), pin.y()))).isLessThan(1e-9);
    assertThat(rail.maxY()).isCloseTo(block.minY(), within(1e-9));
    assertThat(rail.minY()).isLessThan(block.minY());
    assertThat(rail.minX()).isLessThan(sqrt(900 - 25) - block.width() / 2);
    assertThat(rail.maxX()).isGreaterThan(sqrt(2500 - 25) + block.width() / 2);
    Pictured.of(job, AT).isPinnedAt(3, pin);
  }

  /** Asserts that a square yoke fits the disc, and that its rod runs on to a point. */
  private static void assertYoke(Pictured picture, Xy end) {
    Xy centre = Xy.polar(2, AT);
    Pictured links = picture.only(Body.Role.LINK);
    assertThat(links.distance(centre)).isCloseTo(10, within(1e-5));
    Pictured rod = links.body(0);
    assertThat(rod.distance(centre)).isCloseTo(10, within(1e-5));
    assertThat(rod.covers(end)).isTrue();
    assertThat(rod.covers(centre.plus(end.minus(centre).times(1.5)))).isFalse();
  }

  @Test
  void aSquareYokesRodEndsAtTheRockersPin() {
    Xy pin = Xy.polar(2, AT).apex(35, new Xy(40, 0), 20, 1);
    Toml job = CAM.with("linkage", "type = 'cam-four-bar'; ground = 40; coupler = 25; rocker = 20");
    assertYoke(Pictured.of(job, AT).isPinnedAt(5, pin, new Xy(40, 0)), pin);
  }

  @Test
  void aSquareYokesRodEndsAtTheSlidersPin() {
    Xy pin = new Xy(2 * cos(AT) + sqrt(35 * 35 - pow(2 * sin(AT) - 5, 2)), 5);
    Toml job = CAM.with("linkage", "type = 'cam-slider-crank'; coupler = 25; offset = 5");
    assertYoke(Pictured.of(job, AT).isPinnedAt(5, pin), pin);
  }

  @Test
  void aSquareYokesRodRunsThroughTheRockersBlock() {
    Xy pivot = new Xy(40, 0);
    Xy centre = Xy.polar(2, AT);
    Xy block = centre.apex(sqrt(pow(centre.distance(pivot), 2) - 225), pivot, 15, 1);
    Toml job = CAM.with("linkage", "type = 'cam-inverted-slider'; ground = 40; rocker = 15");
    assertYoke(Pictured.of(job, AT).isPinnedAt(5, block, pivot), block);
  }

  /** With cams, the four-bar is mirrored onto their arm's pivot. */
  @Test
  void aRapiersFourBarStandsOnItsArmsPivot() {
    Xy pin = Xy.polar(180, toRadians(75));
    Xy joint = new Xy(500, 0).plus(Xy.polar(new Loom(65).output(), toRadians(65)));
    Pictured picture = Pictured.of(Loom.JOB, 0).isPinnedAt(30, Xy.ORIGIN, pin, joint);
    Box teeth = picture.only(Body.Role.WEIGHT).bodies().get(0).shapes().get(0).bounds();
    assertThat(teeth.centre().y()).isCloseTo(0, within(1e-6));
    assertThat(teeth.height()).isGreaterThan(2 * new Loom(65).output() * sin(Loom.STROKE / 3000));
    Toml cams =
        Loom.JOB
            .with("cam", "type = 'rapier'; base_radius = 70")
            .with("follower", "type = 'roller'; radius = 30; motion = 'oscillating'")
            .with("follower", "pivot_distance = 170; arm_length = 110");
    new Pictured(Studied.of(cams).sheet(0).bodies(), 0)
        .isPinnedAt(30, new Xy(170 + pin.x(), -pin.y()), new Xy(170 + joint.x(), -joint.y()));
  }

  private static void assertMirrored(Body body, double axis) {
    List<Vec> corners =
        body.shapes().stream()
            .flatMap(shape -> shape.segments().stream())
            .map(Segment::start)
            .toList();
    for (Vec corner : corners) {
      assertThat(corners)
          .anyMatch(other -> other.distance(new Vec(corner.x(), 2 * axis - corner.y())) < 1e-9);
    }
  }

  @Test
  void aKnifesStemItsGuidesAndItsArmAreEvenAboutTheLineThroughItsEdge() {
    Toml knife = ECCENTRIC.with("follower", "type = 'knife'");
    Pictured sliding = touching(knife.with("follower", "offset = 3"));
    assertMirrored(sliding.only(Body.Role.FOLLOWER).bodies().get(0), 0);
    assertMirrored(sliding.only(Body.Role.GROUND).bodies().get(0), 3);
    Pictured swinging = Pictured.of(knife.with("follower", SWINGING + "; arm_length = 28"), AT);
    assertMirrored(swinging.only(Body.Role.FOLLOWER).bodies().get(0), 0);
  }

  /** In the fork's own frame its pivot is the origin, and the cam is about 30 along -x. */
  @Test
  void aForksProngsRunFromItsBackToBeyondItsCam() {
    List<Box> boxes =
        Pictured.of(ECCENTRIC.with("follower", "type = 'yoke'; face_offset = 4; " + SWINGING), AT)
            .only(Body.Role.FOLLOWER)
            .bodies()
            .stream()
            .map(body -> body.shapes().get(0).bounds())
            .toList();
    Box back = boxes.get(0);
    assertThat(back.centre().x()).isCloseTo(0, within(1e-9));
    for (Box prong : boxes.subList(1, 3)) {
      assertThat(prong.maxX()).isCloseTo(back.maxX(), within(1e-9));
      assertThat(prong.minX()).isLessThan(-32);
      assertThat(prong.height()).isCloseTo(back.width(), within(1e-9));
    }
    assertThat(back.height()).isCloseTo(20 + 2 * back.width(), within(1e-9));
  }
}
