package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** [[motion]]. */
class MotionKeysTest extends JobProof {
  private static final Toml KNIFE =
      Toml.MM
          .with("cam", "type = 'motion'; base_radius = 30")
          .with("follower", "type = 'knife'")
          .with("drive", "rad_per_s = 1");

  private static Toml riseDwellFall(Toml job) {
    return job.and("motion", "type = 'rise'; angle = 100; lift = 5; law = 'cycloidal'")
        .and("motion", "type = 'dwell'; angle = 120")
        .and("motion", "type = 'fall'; angle = 140; lift = 5; law = 'cycloidal'");
  }

  private static double lift(double angle) {
    return 5
        * (Numerics.cycloid(toDegrees(angle) / 100)
            - Numerics.cycloid((toDegrees(angle) - 220) / 140));
  }

  @Test
  @Proves({"motion.type", "motion.angle", "motion.lift"})
  void segmentsFollowOneAnotherFromZero() {
    Outcome cam =
        build(riseDwellFall(KNIFE), "csv,dxf")
            .plots("displacement_mm", MotionKeysTest::lift)
            .gives("follower.stroke", 5)
            .gives("follower.programmed_dwell", 120);
    assertThat(cam.drawing().points("PROFILE"))
        .as("a knife edge's cam is the base circle plus the lift")
        .allMatch(
            point -> abs(point.length() - 30 - lift((point.angle() + 2 * PI) % (2 * PI))) < 0.0011);
  }

  @Test
  @Proves("motion.lift")
  void anArmsLiftIsInDegrees() {
    double low = acos((50.0 * 50 + 40 * 40 - 30 * 30) / (2 * 50 * 40));
    build(
            riseDwellFall(
                KNIFE.with(
                    "follower", "motion = 'oscillating'; pivot_distance = 50; arm_length = 40")),
            "csv")
        .plots("displacement_deg", MotionKeysTest::lift)
        .gives("follower.max_velocity", 2 * 5 / 100.0)
        .gives("profile.max_reach", new Xy(50, 0).distance(Xy.polar(40, low + toRadians(5))));
  }

  /** The peaks are those of Rothbart's Cam Design Handbook, for a unit lift over a unit angle. */
  @Test
  @Proves("motion.law")
  void eachLawHasItsPublishedPeaks() {
    assertPeaks("harmonic", PI / 2, PI * PI / 2);
    assertPeaks("constant-velocity", 1, 0);
    assertPeaks("parabolic", 2, 4);
    assertPeaks("cycloidal", 2, 2 * PI);
    assertPeaks("trapezoid", 2, 16 / 3.0);
    assertPeaks("modified-trapezoid", 2, 8 * PI / (2 + PI));
    assertPeaks("modified-sine", 4 * PI / (4 + PI), 4 * PI * PI / (4 + PI));
    assertPeaks("3-4-5", 1.875, 10 / sqrt(3));
    assertPeaks("4-5-6-7", 2.1875, 16.8 / sqrt(5));
    assertPeaks("polynomial", 1.875, 10 / sqrt(3));
  }

  private void assertPeaks(String law, double velocity, double acceleration) {
    check(inQuarters(KNIFE, law, 3))
        .gives("follower.max_velocity", 3 * velocity / (PI / 2))
        .gives("follower.max_acceleration", 3 * acceleration / pow(PI / 2, 2));
  }

  @Test
  @Proves({
    "motion.start_velocity",
    "motion.start_acceleration",
    "motion.start_jerk",
    "motion.end_velocity",
    "motion.end_acceleration",
    "motion.end_jerk"
  })
  void aPolynomialMeetsItsEndsInLiftForEachDegree() {
    Toml job =
        KNIFE
            .and("motion", "type = 'rise'; angle = 100; lift = 6; law = 'polynomial'")
            .with(
                "motion[1]",
                "start_velocity = 0.02; start_acceleration = 0.001; start_jerk = 0.00003")
            .with(
                "motion[1]", "end_velocity = 0.03; end_acceleration = -0.002; end_jerk = -0.00005")
            .and("motion", "type = 'fall'; angle = 260; lift = 6; law = 'cycloidal'");
    // Against the share z of the rise, the nth rate is 100ⁿ times as large.
    DoubleUnaryOperator rise = septic(0, 2, 10, 30, 6, 3, -20, -50);
    build(job, "csv")
        .plots(
            "displacement_mm",
            at ->
                toDegrees(at) < 100
                    ? rise.applyAsDouble(toDegrees(at) / 100)
                    : 6 - 6 * Numerics.cycloid((toDegrees(at) - 100) / 260));
  }

  /** Returns the polynomial with a value and three rates at 0, and then at 1. */
  private static DoubleUnaryOperator septic(double... ends) {
    double[][] rows = new double[8][8];
    for (int power = 0; power < 8; power++) {
      double factor = 1;
      for (int rate = 0; rate < 4; rate++) {
        rows[rate][power] = power == rate ? factor : 0;
        rows[4 + rate][power] = factor;
        factor *= power - rate;
      }
    }
    RealVector terms =
        new LUDecomposition(MatrixUtils.createRealMatrix(rows))
            .getSolver()
            .solve(MatrixUtils.createRealVector(ends));
    return z ->
        IntStream.range(0, 8).mapToDouble(power -> terms.getEntry(power) * pow(z, power)).sum();
  }
}
