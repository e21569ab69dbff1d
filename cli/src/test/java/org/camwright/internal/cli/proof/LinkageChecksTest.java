package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The checks on a linkage, its balance and a rapier drive that need no limit from the job. */
class LinkageChecksTest extends JobProof {
  private static final String GEARED =
      "crank_radius = 25; rocker_radius = 10; bore = 4; gear_radius = 20";

  /** With the crank pointing away, the coupler and the rocker must span 110. */
  @Test
  @Judges("assembly")
  void theLoopMustCloseAllTheWayRound() {
    check(Bars.JOB.with("linkage", "rocker = 50.01")).passes("assembly");
    check(Bars.JOB.with("linkage", "rocker = 50")).fails("assembly").value(0).limit(0).at(180);
    check(Bars.JOB.with("linkage", "rocker = 49.99"))
        .fails("assembly")
        .value(-0.01)
        .limit(0)
        .at(180);
  }

  /** Returns all that turns with the rocker, for the coupler's centre that far from A. */
  private static double rockerInertia(double along) {
    double onB = 0.3 * along / 60;
    return 0.0001
        + 0.25 * pow(0.035, 2)
        + onB * pow(0.07, 2)
        + 1.5 * 0.01 * abs(0.25 * 0.035 + onB * 0.07);
  }

  /** A centre behind A puts a negative mass on B. */
  @Test
  @Judges("idler")
  void noIdlerHasANegativeInertia() {
    check(Bars.withMasses(-18, 0.0001).with("balance", GEARED))
        .gives("balance.rocker_idler_inertia", rockerInertia(-18))
        .passes("idler");
    check(Bars.withMasses(-18.2, 0.0001).with("balance", GEARED))
        .omits("balance.full")
        .warns("idler")
        .value(rockerInertia(-18.2), 1e-10)
        .limit(0);
  }

  /** What the coupler's inertia has beyond that of its two point masses, no idler cancels. */
  @Test
  @Judges("shaking-moment")
  void theIdlersMayLeaveAHundredthOfTheMoment() {
    DoubleUnaryOperator coupler = Numerics.secondRate(Bars::coupler);
    DoubleUnaryOperator rocker = Numerics.secondRate(Bars::rocker);
    double hundredth = 0.01 * rockerInertia(20) * Numerics.peak(rocker) / Numerics.peak(coupler);
    for (double share : List.of(0.97, 1.03)) {
      double excess = share * hundredth;
      Outcome full = check(Bars.withMasses(20, 0.3 * 0.02 * 0.04 + excess).with("balance", GEARED));
      (share < 1 ? full.passes("shaking-moment") : full.warns("shaking-moment"))
          .value(pow(Bars.SPEED, 2) * excess * Numerics.peak(coupler))
          .limit(
              0.01
                  * pow(Bars.SPEED, 2)
                  * Numerics.peak(
                      at ->
                          rockerInertia(20) * rocker.applyAsDouble(at)
                              + excess * coupler.applyAsDouble(at)));
    }
  }

  @Test
  @Judges("counterweight")
  void aCounterweightNeedsRoomForItsHub() {
    Toml job = Bars.withMasses(20, 0.0002).with("balance", "rocker_radius = 40; bore = 10");
    check(job.with("balance", "crank_radius = 17")).lacks("counterweight");
    check(job.with("balance", "crank_radius = 16")).warns("counterweight");
  }

  @Test
  @Judges("shed-timing")
  void theDirectMethodMayMoveTheEntryByFiveDegrees() {
    assertEntry(97, true);
    assertEntry(98.5, false);
  }

  private void assertEntry(double outputStart, boolean kept) {
    double entry =
        toDegrees(Numerics.reaching(Loom.STROKE - 950, new Loom(outputStart)::directTravel, 0, PI));
    Outcome loom =
        check(
            Loom.JOB
                .with("rapier", "method = 'direct'")
                .with("rapier.linkage", "output_start = %s", outputStart));
    (kept ? loom.passes("shed-timing") : loom.warns("shed-timing"))
        .value(abs(entry - 60))
        .limit(5)
        .at(entry);
  }

  @Test
  @Judges("shed-timing")
  void theSleyNeedsMoreThanItsFiveSpareDegrees() {
    check(Loom.JOB.with("rapier", "shed_entry = 5.1"))
        .gives("rapier.sley_window", 0.2, 1e-4)
        .passes("shed-timing");
    check(Loom.JOB.with("rapier", "shed_entry = 4.9")).warns("shed-timing").at(4.9);
  }

  /**
   * Two gears' radii and the diameter of an idler of half their size must fit in the ground's 80.
   */
  @Test
  @Judges("interference")
  void theRockersIdlerMustClearTheCranksGear() {
    Toml job = Bars.withMasses(20, 0.0002).with("balance", GEARED + "; rocker_gear_ratio = 0.5");
    check(job.with("balance", "gear_radius = 26.6")).lacks("interference");
    check(job.with("balance", "gear_radius = 26.7")).warns("interference").value(-0.1).limit(0);
  }
}
