package org.camwright.internal.cli.proof;

/**
 * A four-bar on ground pivots 80 apart, with a crank of 30, a coupler of 60 and a rocker of 70, by
 * the intersection of two circles. Every function takes the crank's angle in radians.
 */
final class Bars {
  static final Toml JOB =
      Toml.MM
          .with("linkage", "type = 'four-bar'; ground = 80; crank = 30; coupler = 60; rocker = 70")
          .with("drive", "rad_per_s = 100");
  static final double SPEED = 100;
  static final Xy PIVOT = new Xy(80, 0);

  private Bars() {}

  static Xy a(double angle) {
    return Xy.polar(30, angle);
  }

  static Xy b(double angle) {
    return a(angle).apex(60, PIVOT, 70, 1);
  }

  static double coupler(double angle) {
    return b(angle).minus(a(angle)).angle();
  }

  static double rocker(double angle) {
    return b(angle).minus(PIVOT).angle();
  }

  /** Returns the job with the mass of every link, and the coupler's centre between its pins. */
  static Toml withMasses(double along, double couplerInertia) {
    return JOB.with("linkage.links.crank", "mass = 0.2; centre = [15, 0]; inertia = 0.0002")
        .with(
            "linkage.links.coupler",
            "mass = 0.3; centre = [%s, 0]; inertia = %s",
            along,
            couplerInertia)
        .with("linkage.links.rocker", "mass = 0.25; centre = [35, 0]; inertia = 0.0001");
  }
}
