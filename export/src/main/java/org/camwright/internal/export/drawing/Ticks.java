package org.camwright.internal.export.drawing;

import java.util.List;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Exhibit;

/** Round values for an axis, from {@code first} times the step to {@code last} times it. */
public record Ticks(double step, long first, long last) {
  /**
   * Returns about that many steps, which take in both values. Values that differ only by rounding
   * count as one.
   */
  public static Ticks covering(double low, double high, int about) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    boolean zero = !(size > Tolerances.SHOWN_AS_ZERO);
    double pad = high - low > Tolerances.SLIGHT * size && !zero ? 0 : zero ? 1 : size / 10;
    double step = Decimals.roundStep(2 * (high - low + 2 * pad) / about);
    return new Ticks(
        step,
        (long) Math.floor((low - pad) / step + Tolerances.WHOLE),
        (long) Math.ceil((high + pad) / step - Tolerances.WHOLE));
  }

  /** Returns the ticks for a plot's lines. */
  public static Ticks of(Exhibit.Plot plot, List<List<Vec>> lines, int about) {
    return plot.range(lines)
        .map(range -> covering(range.minY(), range.maxY(), about))
        .orElse(covering(0, 0, 2));
  }

  public double low() {
    return first * step;
  }

  public double high() {
    return last * step;
  }

  public String label(long index) {
    return Decimals.significant(index * step, 8);
  }
}
