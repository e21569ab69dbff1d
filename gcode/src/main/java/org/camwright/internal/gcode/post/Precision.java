package org.camwright.internal.gcode.post;

import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.job.Units;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.gcode.path.Unplannable;

/**
 * How finely a program's numbers are written, and so how the job's tolerance is shared. Rounding
 * takes 0.8 of the last decimal; the arc fit takes the rest, but never more than nine tenths.
 *
 * @param scale program units in one of the job's
 */
public record Precision(int decimals, double scale, double tolerance) {
  private static final double ROUNDING = 0.8;

  /**
   * Returns the job's own decimals, or else the post's usual number, or more if it has them and the
   * tolerance needs them.
   */
  public static Precision of(Machining.Dialect dialect, Setting setting) throws Unplannable {
    Post post = Post.of(dialect.controller());
    Units written = post.units(setting.units());
    int extra = written == Units.INCH ? 1 : 0;
    double scale = setting.units().millimetres() / written.millimetres();
    Precision usual =
        new Precision(
            dialect.decimals().orElse(post.digits().usual() + extra), scale, setting.tolerance());
    Precision precision =
        dialect.decimals().isEmpty() && usual.unit() > setting.tolerance() / 4
            ? new Precision(post.digits().most() + extra, scale, setting.tolerance())
            : usual;
    if (precision.unit() > setting.tolerance() * (1 + 1e-9)) {
      throw new Unplannable(
          "tolerance",
          precision.decimals
              + " decimals cannot hold a tolerance of "
              + setting.units().length(setting.tolerance())
              + ": set a tolerance of "
              + setting.units().length(precision.unit())
              + " or more, or more decimals if the controller honours them");
    }
    return precision;
  }

  /** Returns the last decimal, in the job's units. */
  public double unit() {
    return Math.pow(10, -decimals) / scale;
  }

  public double fitTolerance() {
    return Math.min(0.9 * tolerance, 0.97 * (tolerance - ROUNDING * unit()));
  }
}
