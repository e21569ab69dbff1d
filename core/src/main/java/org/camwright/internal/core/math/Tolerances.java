package org.camwright.internal.core.math;

/**
 * The tolerances that several algorithms share. None is a tolerance of manufacture, which the job
 * gives: these only tell what the arithmetic has left behind from what is really there.
 *
 * <p>There are three grades, a thousand apart, so that what one grade lets through cannot trouble a
 * test at the next. Each is a pure number: a share of a size, or an angle in radians. The rest give
 * a grade a meaning, and are defined by it, not calculated from it, since a product of decimals is
 * not the decimal that it looks. A constant that one algorithm alone needs is private to it.
 */
public final class Tolerances {
  /**
   * The most that rounding leaves of a closed formula, as a share of its terms: some thousands of a
   * double's last place. Less would take rounding for a difference.
   */
  public static final double ROUNDING = 1e-12;

  /**
   * What counts as nothing after a root, an integral or a chain of formulas. Less would report
   * their error as a feature, and more would begin to hide features that a job can state.
   */
  public static final double NEGLIGIBLE = 1e-9;

  /**
   * What counts as nothing where half the digits are lost, as in the place of an extreme or beside
   * a dead point; and the margin that is kept from such a place. More would show in a report.
   */
  public static final double SLIGHT = 1e-6;

  /** Angles nearer than this, in radians, are one angle. */
  public static final double SAME_ANGLE = NEGLIGIBLE;

  /**
   * Points nearer than this, in the job's units, are one point. It is far above the rounding of a
   * coordinate of some metres, and far below the last decimal of any file.
   */
  public static final double SAME_POINT = NEGLIGIBLE;

  /**
   * Normals or tangents that differ by less than this, in radians, meet smoothly. Less would put
   * corners where pieces meet at a solved point. It lies a decade within {@link #SLIGHT}, so that
   * what is smooth to a curve is smooth to all that reads the curve.
   */
  public static final double SMOOTH = 1e-7;

  /**
   * An angle that is solved to within this, in radians, is right to some ten of its last places.
   * Less could not always be reached.
   */
  public static final double SOLVED_ANGLE = 1e-14;

  /**
   * Taken off a count before it is rounded up, or added before it is rounded down, so that one that
   * is whole but for rounding stays as it is.
   */
  public static final double WHOLE = SLIGHT;

  /**
   * A quantity below this, in its own unit, is drawn and tabulated as zero. Less would blow
   * rounding up to fill a plot.
   */
  public static final double SHOWN_AS_ZERO = 1e-8;

  private Tolerances() {}
}
