package org.camwright.internal.core.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * A stem that is cut in one piece with a yoke, along its +x axis.
 *
 * @param length from the frame's outside to the stem's end
 * @param bothSides whether a second one runs along -x, so that the yoke is guided on each side
 * @param hole the diameter of a pin's hole, half the width from the first stem's end
 */
public record YokeStem(double length, double width, boolean bothSides, OptionalDouble hole) {
  /** Returns the radius at its root: the opening's, which the cutter can make, if there is room. */
  public double fillet(YokeFrame.Opening opening) {
    return Math.min(opening.cornerRadius(), length / 2);
  }

  /** Returns the widest stem that stands on the flat of a frame's side, with its fillets. */
  double widest(Box frame, double corner, YokeFrame.Opening opening) {
    double side = Math.min(frame.maxY() - opening.axis(), opening.axis() - frame.minY());
    return 2 * (side - corner - fillet(opening));
  }

  Optional<Hole.Round> pinHole(Box frame, YokeFrame.Opening opening) {
    return hole.stream()
        .mapToObj(
            diameter ->
                new Hole.Round(
                    "stem's hole",
                    new Vec(frame.maxX() + length - width / 2, opening.axis()),
                    diameter))
        .findFirst();
  }

  /** Returns the outline of a frame, with corners of that radius, and of its stems. */
  Contour outline(Box frame, double corner, YokeFrame.Opening opening) {
    Box centres = frame.grown(-corner);
    List<Segment> pieces =
        new ArrayList<>(edge(new Pose(new Vec(frame.maxX(), opening.axis()), 0), fillet(opening)));
    pieces.add(quarter(centres.maxX(), centres.maxY(), corner, 0));
    pieces.add(quarter(centres.minX(), centres.maxY(), corner, 1));
    if (bothSides) {
      pieces.addAll(
          edge(new Pose(new Vec(frame.minX(), opening.axis()), Math.PI), fillet(opening)));
    }
    pieces.add(quarter(centres.minX(), centres.minY(), corner, 2));
    pieces.add(quarter(centres.maxX(), centres.minY(), corner, 3));

    List<Segment> joined = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      joined.add(pieces.get(i));
      Vec from = pieces.get(i).end();
      Vec to = pieces.get((i + 1) % pieces.size()).start();
      joined.add(new Segment.Line(from, to));
    }
    joined.removeIf(segment -> segment.length() < Tolerances.SAME_POINT);
    return new Contour(joined, true);
  }

  private static Segment quarter(double x, double y, double radius, int quadrant) {
    return new Segment.Arc(new Vec(x, y), radius, quadrant * Math.PI / 2, Math.PI / 2);
  }

  /** Returns one stem's fillets and its end, anticlockwise, from the middle of its root. */
  private List<Segment> edge(Pose root, double fillet) {
    double half = width / 2;
    return Stream.<Segment>of(
            new Segment.Arc(new Vec(fillet, -half - fillet), fillet, Math.PI, -Math.PI / 2),
            new Segment.Line(new Vec(length, -half), new Vec(length, half)),
            new Segment.Arc(new Vec(fillet, half + fillet), fillet, -Math.PI / 2, -Math.PI / 2))
        .map(segment -> segment.placed(root))
        .toList();
  }
}
