package org.camwright.internal.export.format;

import java.util.List;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;

/** Writes points as a SolidWorks curve file: x, y and z on each line, and nothing else. */
public final class CurveFileWriter {
  /** A hundredth of the finest tolerance that a job can state, in either unit. */
  private static final int DECIMALS = 7;

  private CurveFileWriter() {}

  public static String write(List<Vec> points) {
    StringBuilder text = new StringBuilder();
    for (Vec point : points) {
      text.append(Decimals.fixed(point.x(), DECIMALS))
          .append('\t')
          .append(Decimals.fixed(point.y(), DECIMALS))
          .append("\t0\r\n");
    }
    return text.toString();
  }
}
