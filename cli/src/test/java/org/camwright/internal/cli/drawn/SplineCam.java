package org.camwright.internal.cli.drawn;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.RawFile;

/**
 * The cam whose support function is 25 + 2 cos 3t, as a cubic spline of so many spans, and the ways
 * in which programs save one. Its radius of curvature is 25 - 16 cos 3t, which is at least 9.
 */
record SplineCam(int spans) {
  private double step() {
    return 2 * Math.PI / spans;
  }

  private Vec point(int index) {
    double t = index * step();
    return new Vec(25 + 2 * Math.cos(3 * t), -6 * Math.sin(3 * t)).rotated(t);
  }

  /** Returns a third of the velocity over one span, which is a Bézier curve's handle. */
  private Vec handle(int index) {
    double t = index * step();
    return Vec.polar(25 - 16 * Math.cos(3 * t), t).left().times(step() / 3);
  }

  List<RawFile> files(Pen pen) {
    return List.of(
        controls(pen), fitPoints(pen), beziers(pen, false), beziers(pen, true), withDwell(pen));
  }

  /** A uniform spline passes a sixth of the second difference inside its control points. */
  private RawFile controls(Pen pen) {
    StringBuilder text = new StringBuilder("0 SPLINE 70 1 71 3");
    for (int i = 0; i < spans + 7; i++) {
      text.append(" 40 ").append(pen.number((double) i / (spans + 6)));
    }
    for (int i = 0; i < spans + 3; i++) {
      Vec second = point(i - 1).plus(point(i + 1)).minus(point(i).times(2));
      text.append(pen.point(10, point(i).minus(second.times(1.0 / 6))));
    }
    return pen.dxf(text.toString());
  }

  private RawFile fitPoints(Pen pen) {
    return pen.dxf(
        IntStream.range(0, spans)
            .mapToObj(i -> pen.point(11, point(i)))
            .collect(Collectors.joining("", "0 SPLINE 70 1 71 3", "")));
  }

  private RawFile beziers(Pen pen, boolean relative) {
    StringBuilder text = new StringBuilder("M" + pen.pair(pen.placed(point(0))));
    for (int i = 0; i < spans; i++) {
      Vec from = relative ? pen.placed(point(i)) : Vec.ORIGIN;
      text.append(relative ? " c" : " C");
      for (Vec control :
          List.of(point(i).plus(handle(i)), point(i + 1).minus(handle(i + 1)), point(i + 1))) {
        text.append(pen.pair(pen.placed(control).minus(from)));
      }
    }
    return pen.svg(text + "Z");
  }

  /**
   * Returns the cam with a dwell in place of the lobe at t = 0. Its flanks are tangent at t = ±60°
   * to the circle of 23 about the shaft, so a spline meets an arc of another curvature there.
   */
  RawFile withDwell(Pen pen) {
    StringBuilder text = new StringBuilder("0 SPLINE 71 3");
    int count = 2 * spans / 3;
    for (int knot = -1; knot <= 3 * count + 3; knot++) {
      text.append(" 40 ").append(Math.max(0, Math.min(count, knot / 3)));
    }
    text.append(pen.point(10, point(spans / 6)));
    for (int i = spans / 6; i < spans / 6 + count; i++) {
      for (Vec control :
          List.of(point(i).plus(handle(i)), point(i + 1).minus(handle(i + 1)), point(i + 1))) {
        text.append(pen.point(10, control));
      }
    }
    return pen.dxf(
        "%s 0 ARC%s 40 %s 50 %s 51 %s"
            .formatted(
                text,
                pen.point(10, Vec.ORIGIN),
                pen.length(23),
                pen.degrees(-Math.PI / 3),
                pen.degrees(Math.PI / 3)));
  }
}
