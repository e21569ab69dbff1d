package org.camwright.internal.gcode.post;

import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.path.Unplannable;

/**
 * How finely a program's numbers are written, and so how the job's tolerance is shared. Rounding
 * takes 0.8 of the last decimal; the arc fit takes the rest, but never more than nine tenths.
 *
 * @param scale program units in one of the job's
 * @param chorded whether the controller cuts arcs as chords that count against the tolerance
 */
public record Precision(int decimals, double scale, double tolerance, boolean chorded) {
  private static final double ROUNDING = 0.8;

  /** Decimals of a tolerance that is given as a cure: one more than the finest has. */
  private static final int SHOWN = 6;

  /**
   * Returns the job's own decimals, or else the post's usual number, or more if it has them and the
   * tolerance needs them.
   */
  private static Precision chosen(Machining.Dialect dialect, Setting setting) {
    Post post = Post.of(dialect.controller());
    Units written = post.units(setting.units());
    int extra = written == Units.INCH ? 1 : 0;
    double scale = setting.units().millimetres() / written.millimetres();
    Precision usual =
        new Precision(
            dialect.decimals().orElse(post.digits().usual() + extra),
            scale,
            setting.tolerance(),
            post.has(Post.Trait.COARSE_ARCS));
    return dialect.decimals().isEmpty() && usual.unit() > setting.tolerance() / 4
        ? new Precision(
            post.digits().most() + extra,
            scale,
            setting.tolerance(),
            post.has(Post.Trait.COARSE_ARCS))
        : usual;
  }

  /** Returns the precision of a job's programs, which must be able to hold its tolerance. */
  public static Precision of(Machining.Dialect dialect, Setting setting) throws Unplannable {
    Precision precision = chosen(dialect, setting);
    if (!precision.holds()) {
      Precision finer = precision;
      while (!finer.holds()) {
        finer = new Precision(finer.decimals + 1, finer.scale, finer.tolerance, finer.chorded);
      }
      throw new Unplannable(
          CheckId.TOLERANCE,
          precision.decimals
              + " decimals cannot hold a tolerance of "
              + setting.units().length(setting.tolerance())
              + ": set a tolerance of "
              + Decimals.trimmed(Decimals.up(precision.unit(), SHOWN), SHOWN)
              + " "
              + setting.units().symbol()
              + " or more, or decimals = "
              + finer.decimals
              + " if the controller honours them");
    }
    return precision;
  }

  /**
   * Returns what rounding leaves of the tolerance. If the decimals cannot hold the tolerance it is
   * the whole, since another check says so.
   */
  public static double allowance(Machining.Dialect dialect, Setting setting) {
    Precision precision = chosen(dialect, setting);
    return setting.tolerance() - (precision.holds() ? ROUNDING * precision.unit() : 0);
  }

  /** Returns the last decimal of a job's programs, whether or not it holds the tolerance. */
  public static double lastDecimal(Machining.Dialect dialect, Setting setting) {
    return chosen(dialect, setting).unit();
  }

  private boolean holds() {
    return unit() <= tolerance * (1 + Tolerances.NEGLIGIBLE);
  }

  /** Returns the last decimal, in the job's units. */
  public double unit() {
    return Math.pow(10, -decimals) / scale;
  }

  /**
   * Returns how far arcs may stray from the exact path. Where arcs are cut as chords, the chords
   * may stray as far again.
   */
  public double fitTolerance() {
    return Math.min(0.9 * tolerance, 0.97 * (tolerance - ROUNDING * unit())) / (chorded ? 2 : 1);
  }
}
