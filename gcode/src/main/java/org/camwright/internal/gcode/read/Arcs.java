package org.camwright.internal.gcode.read;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/** Works out an arc from its words, as a controller does. */
final class Arcs {
  private Arcs() {}

  /** Returns the centre of an arc given by R, which is negative for more than half a turn. */
  static Vec centre(Vec start, Vec end, double radius, boolean clockwise, double slack, Block block)
      throws UnreadableProgram {
    double half = start.distance(end) / 2;
    if (half == 0 || half > Math.abs(radius) + slack) {
      throw block.fault(
          half == 0
              ? "an arc with R cannot end where it starts. Give I and J"
              : "R is less than half the distance between the arc's ends. Check R, X and Y");
    }
    double rise = Math.sqrt(Math.max(0, radius * radius - half * half));
    return start
        .towards(end, 0.5)
        .plus(end.minus(start).unit().left().times(clockwise == (radius < 0) ? rise : -rise));
  }

  /**
   * Returns the path about a centre, in equal parts of at most a quarter turn. Ends that meet make
   * a full circle, and ends at different radii a spiral.
   */
  static List<Segment> path(Vec start, Vec end, Vec centre, boolean clockwise, int turns) {
    double from = start.minus(centre).angle();
    double sign = clockwise ? -1 : 1;
    double turned = Angles.positive(sign * (end.minus(centre).angle() - from));
    double sweep = sign * ((turned == 0 ? Angles.TURN : turned) + (turns - 1) * Angles.TURN);
    int parts = (int) Math.ceil(Math.abs(sweep) / 1.6);
    double startRadius = start.distance(centre);
    double growth = end.distance(centre) - startRadius;
    List<Segment> path = new ArrayList<>();
    Vec at = start;
    for (int part = 1; part <= parts; part++) {
      Vec to =
          part == parts
              ? end
              : centre.plus(
                  Vec.polar(startRadius + growth * part / parts, from + sweep * part / parts));
      path.add(Segment.bulged(at, to, Math.tan(sweep / parts / 4)));
      at = to;
    }
    return path;
  }
}
