package org.camwright.internal.cli.drawn;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.RawFile;

/**
 * A cam of lines and arcs, and the ways in which programs save one.
 *
 * @param nose its smallest convex radius
 * @param hollow the radius of its hollows, or NaN
 */
record ArcCam(String name, List<Segment> edges, double nose, double hollow) {
  static final ArcCam TANGENT = tangent(1);
  static final List<ArcCam> ALL =
      List.of(TANGENT, tangent(2), flanked(60), flanked(-60), reuleaux(), slot());

  /** A base of 20 and a nose of 8 that are 22 apart, with each flank in this many lines. */
  private static ArcCam tangent(int lines) {
    double lean = Math.asin(12.0 / 22);
    Segment base = new Segment.Arc(Vec.ORIGIN, 20, Math.PI - lean, Math.PI + 2 * lean);
    Segment nose = new Segment.Arc(new Vec(0, 22), 8, lean, Math.PI - 2 * lean);
    List<Segment> edges = new ArrayList<>();
    for (List<Segment> ends : List.of(List.of(base, nose), List.of(nose, base))) {
      edges.add(ends.get(0));
      for (int i = 0; i < lines; i++) {
        edges.add(
            new Segment.Line(ends.get(0).end(), ends.get(1).start())
                .part((double) i / lines, (i + 1.0) / lines));
      }
    }
    return new ArcCam("tangent, in " + lines, edges, 8, Double.NaN);
  }

  /** A base of 20 and a nose of 6 that are 22 apart, with flanks that are hollow if negative. */
  private static ArcCam flanked(double flank) {
    double y = (Math.pow(flank - 20, 2) - Math.pow(flank - 6, 2) + 22 * 22) / 44;
    Vec centre = new Vec(-Math.signum(flank) * Math.sqrt(Math.pow(flank - 20, 2) - y * y), y);
    double low = centre.times(-flank).angle();
    double high = new Vec(0, 22).minus(centre).times(flank).angle();
    Segment base = new Segment.Arc(Vec.ORIGIN, 20, Math.PI - low, Math.PI + 2 * low);
    Segment nose = new Segment.Arc(new Vec(0, 22), 6, high, Math.PI - 2 * high);
    double bulge = Math.tan((high - low) / 4);
    return new ArcCam(
        "flanks of " + flank,
        List.of(
            base,
            Segment.bulged(base.end(), nose.start(), bulge),
            nose,
            Segment.bulged(nose.end(), base.start(), bulge)),
        6,
        flank < 0 ? -flank : Double.NaN);
  }

  private static ArcCam reuleaux() {
    List<Segment> edges = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      double middle = i * Math.PI / 3;
      Vec corner = Vec.polar((i % 2 == 0 ? 40 : -40) / Math.sqrt(3), middle);
      edges.add(new Segment.Arc(corner, i % 2 == 0 ? 5 : 45, middle - Math.PI / 6, Math.PI / 3));
    }
    return new ArcCam("rounded Reuleaux", edges, 5, Double.NaN);
  }

  private static ArcCam slot() {
    Segment right = new Segment.Arc(new Vec(9, 0), 17, -Math.PI / 2, Math.PI);
    Segment left = new Segment.Arc(new Vec(-4, 0), 17, Math.PI / 2, Math.PI);
    return new ArcCam(
        "two half circles",
        List.of(
            right,
            new Segment.Line(right.end(), left.start()),
            left,
            new Segment.Line(left.end(), right.start())),
        17,
        Double.NaN);
  }

  List<RawFile> files(Pen pen) {
    return List.of(entities(pen), polyline(pen), path(pen));
  }

  RawFile entities(Pen pen) {
    StringBuilder text = new StringBuilder();
    for (Segment edge : edges) {
      Segment forward = edge.sweep() < 0 ? edge.reversed() : edge;
      text.append(
          forward.<String>match(
              line -> " 0 LINE" + pen.point(10, line.start()) + pen.point(11, line.end()),
              arc ->
                  " 0 ARC%s 40 %s 50 %s 51 %s"
                      .formatted(
                          pen.point(10, arc.centre()),
                          pen.length(arc.radius()),
                          pen.degrees(Angles.signed(arc.startAngle())),
                          pen.degrees(Angles.signed(arc.startAngle() + arc.sweep())))));
    }
    return pen.dxf(text.toString());
  }

  RawFile polyline(Pen pen) {
    StringBuilder text = new StringBuilder("0 LWPOLYLINE 70 1");
    edges.forEach(
        edge ->
            text.append(
                pen.point(10, edge.start()) + " 42 " + pen.number(Math.tan(edge.sweep() / 4))));
    return pen.dxf(text.toString());
  }

  RawFile path(Pen pen) {
    StringBuilder text = new StringBuilder("M" + pen.pair(pen.placed(edges.get(0).start())));
    for (Segment edge : edges) {
      text.append(
              edge.<String>match(
                  line -> " L",
                  arc ->
                      " A%1$s %1$s 0 %2$d %3$d"
                          .formatted(
                              pen.length(arc.radius()),
                              arc.sweep() > Math.PI ? 1 : 0,
                              arc.sweep() > 0 ? 0 : 1)))
          .append(pen.pair(pen.placed(edge.end())));
    }
    return pen.svg(text + "Z");
  }

  @Override
  public String toString() {
    return name;
  }
}
