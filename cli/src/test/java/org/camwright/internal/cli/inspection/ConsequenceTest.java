package org.camwright.internal.cli.inspection;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

/** What an error does to the breadth and to the follower, against each mechanism's closed form. */
class ConsequenceTest extends Bench {
  private static final String FLAT =
      ECCENTRIC + "[follower]\ntype = 'flat'\n[drive]\nrad_per_s = 10\n";

  private static double largest(DoubleUnaryOperator value) {
    return turn(3600).map(value).map(Math::abs).max().orElseThrow();
  }

  @Test
  void aFaceFollowsTheErrorOfTheSupport() throws IOException {
    inspect(FLAT, outline(360, t -> 20.004 + 5 * cos(t) + 0.01 * cos(3 * t)))
        .gives("max_position_error", 0.014, 1e-5)
        .gives("stroke", 10.02, 1e-4)
        .gives("stroke_error", 0.02, 1e-4)
        .gives("min_breadth", 40.008, 1e-4)
        .gives("breadth_variation", 0, 1e-4)
        .gives("max_velocity_error", 0.01 * 3 * 10, 0.003)
        .gives("max_acceleration_error", 0.01 * 9 * 100, 0.1);
  }

  @Test
  void noiseIsNoAccelerationAndFewPointsGiveNone() throws IOException {
    Random random = new Random(3);
    List<Vec> noisy =
        turn(360)
            .mapToObj(
                t ->
                    Vec.polar(20 + 0.01 * cos(2 * t) + 0.002 * random.nextGaussian(), t)
                        .plus(new Vec(5, 0)))
            .toList();
    // Second differences of this noise would give some 1,600.
    inspect(FLAT, noisy)
        .gives("max_acceleration_error", 0.01 * 4 * 100, 0.2)
        .gives("acceleration_resolution", 4 * 0.002 * sqrt(2 / 360.0) * 30 * 30 * 100, 10)
        .gives("highest_order", 30, 0);
    inspect(FLAT, outline(18, t -> 20 + 5 * cos(t)))
        .gives("stroke", 10, 1e-6)
        .omits("max_acceleration_error");
  }

  @Test
  void aFaceBridgesADentIntoWhichAKnifeFalls() throws IOException {
    List<Vec> dented =
        turn(720)
            .mapToObj(
                t -> Vec.polar(Math.abs(t - Math.PI) < 0.02 ? 19.98 : 20, t).plus(new Vec(5, 0)))
            .toList();
    inspect(FLAT, dented).gives("max_position_error", 20 * (1 - cos(Math.toRadians(1.5))), 1e-5);
    inspect(FLAT.replace("flat", "knife"), dented).gives("max_position_error", 0.02, 1e-5);
  }

  @Test
  void anOffsetRollerIsOutByMoreOnAFlank() throws IOException {
    inspect(
            ECCENTRIC + "[follower]\ntype = 'roller'\nradius = 4\noffset = 6\n",
            outline(180, t -> 20.02 + 5 * cos(t)))
        .gives("max_position_error", sqrt(24.02 * 24.02 - 121) - sqrt(24 * 24 - 121), 1e-5);
  }

  /**
   * Returns the angle of an arm of 40, pivoted at 50, whose roller is at a distance from the disc's
   * centre.
   */
  static double arm(double shaftAngle, double distance) {
    Vec centre = new Vec(50 - 5 * cos(shaftAngle), -5 * sin(shaftAngle));
    return Math.toDegrees(
        centre.angle()
            + Math.acos(
                (centre.dot(centre) + 1600 - distance * distance) / (80 * centre.length())));
  }

  static final String ARM =
      ECCENTRIC
          + "[follower]\ntype = 'roller'\nmotion = 'oscillating'\nradius = 4\npivot_distance = 50\narm_length = 40\n";

  @Test
  void anArmIsOutByAnAngle() throws IOException {
    List<Vec> made = outline(180, t -> 20.02 + 5 * cos(t));
    inspect(ARM, made).gives("max_position_error", largest(t -> arm(t, 24.02) - arm(t, 24)), 2e-5);
    inspect(
            ECCENTRIC + "[follower]\ntype = 'flat'\nmotion = 'oscillating'\npivot_distance = 50\n",
            made)
        .gives(
            "max_position_error",
            Math.toDegrees(Math.asin(20.02 / 45) - Math.asin(20.0 / 45)),
            2e-5);
  }

  @Test
  void aCamThatIsTooBroadWouldBindInItsYoke() throws IOException {
    inspect(
            ECCENTRIC + "[follower]\ntype = 'yoke'\n[yoke]\nclearance = 0.02\n",
            outline(180, t -> 20 + 5 * cos(t) + 0.02 * cos(2 * t)))
        .gives("min_breadth", 39.96, 1e-4)
        .gives("max_breadth", 40.04, 1e-4)
        .says("would bind in the yoke's opening of 40.02 mm");
  }

  /** Returns points at a distance outside the pitch curve r = mean - swing cos θ. */
  private static List<Vec> besidePitch(double mean, double swing, double distance) {
    return turn(180)
        .mapToObj(
            t ->
                new Vec(mean - swing * cos(t), 0)
                    .plus(new Vec(mean - swing * cos(t), -swing * sin(t)).unit().times(distance))
                    .rotated(t))
        .toList();
  }

  @Test
  void bothWallsOfAGrooveAreJudged() throws IOException {
    String groove = HARMONIC + "[cam.groove]\ndepth = 5\nclearance = 0\n";
    List<Vec> inner = besidePitch(30, 5, -5 + 1 + 0.01);
    inspect(groove, both(inner, besidePitch(30, 5, 5 - 1 + 0.02)), "--probe-radius", 1)
        .is("pass")
        .deviates(-0.02, 0.01, 1e-5)
        .omits("min_breadth")
        .gives(
            "max_position_error",
            largest(t -> 0.02 * Math.hypot(1, 5 * sin(t) / (30 - 5 * cos(t)))),
            1e-5);
    inspect(groove, inner, "--probe-radius", 1)
        .is("undecided")
        .says("Nothing was measured on the outer wall");
  }

  @Test
  void theSecondCamOfAPairIsChosenByName() throws IOException {
    String pair =
        HARMONIC.replace(
            "thickness = 10", "thickness = 10\nconjugate = true\nconjugate_base_radius = 24");
    // The far roller is at 64 - (30 - 5 cos φ), and on the cam half a turn on.
    List<Vec> second = besidePitch(34, 5, -5 + 0.01);
    inspect(pair, second, "--part", "conjugate")
        .is("pass")
        .deviates(0.01, 0.01, 1e-5)
        .gives("stroke", 10, 1e-5)
        .gives(
            "max_position_error",
            largest(t -> 0.01 * Math.hypot(1, 5 * sin(t) / (34 - 5 * cos(t)))),
            1e-5);
    inspect(pair, second).is("fail").says("give --part conjugate");
  }
}
