package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.outline.Joints.Link;
import org.camwright.internal.core.math.Vec;

/**
 * Takes out the waves that rounding leaves in splines and in straight flanks.
 *
 * <p>Control points that are off by a grain put about ten grains over the square of a span's length
 * into its curvature. Where that would show, a run of spans is replaced by a {@link FairSpline}. A
 * run ends at a corner, and at a jump in curvature that rounding cannot explain. A flank in several
 * lines, or a lone span, that is straight within the rounding becomes one line. Arcs are left
 * alone.
 */
final class Fairing {
  /** The usual error of a span's curvature, in grains over the square of its length. */
  private static final double WAVE = 10;

  /** A jump of this many usual errors is more than the worst of both spans, and so is real. */
  private static final double JUMP = 6;

  /**
   * An error below this share of the ring's mean curvature is left in. It changes an acceleration
   * by some tenths of a per cent, which is what fairing may change it by too.
   */
  private static final double UNSEEN = 0.002;

  /** An error above this share of a span's curvature is worth a warning, if it has to stay. */
  private static final double ROUGH = 0.1;

  /** An error of this many times the ring's mean curvature hides any jump. */
  private static final double SWAMPED = 10;

  /** An edge stands out if it is this many times its neighbour, and the ring's size over this. */
  private static final double LONGER = 4;

  /** A shorter run has too few spans to tell its waves from its shape. */
  private static final int FEWEST_SPANS = 6;

  private final Joints joints;
  private final double size;
  private final List<Vec> rough = new ArrayList<>();

  /** Takes the radius of a circle as long as the ring. */
  Fairing(Joints joints, double size) {
    this.joints = joints;
    this.size = size;
  }

  /** Returns a place where rounding had to be left in the curvature. */
  Optional<Vec> rough() {
    return rough.stream().findFirst();
  }

  List<Link> of(List<Link> links) {
    return joints.grain() == 0 ? links : merged(flattened(faired(links)));
  }

  private double wave(Edge edge) {
    return WAVE * joints.grain() / Math.pow(edge.length(), 2);
  }

  private boolean isOneCurve(Link before, Link after) {
    double first = wave(before.edge());
    double second = wave(after.edge());
    return before.smooth()
        && Math.min(first, second) > UNSEEN / size
        && !standsOut(before.edge(), after.edge())
        && !standsOut(after.edge(), before.edge())
        && (Math.max(first, second) > SWAMPED / size
            || Math.abs(Joints.bend(before.edge(), 1) - Joints.bend(after.edge(), 0))
                < JUMP * Math.max(first, second));
  }

  /** Returns whether an edge is a dwell or a flank of its own, by its length. */
  private boolean standsOut(Edge edge, Edge neighbour) {
    return edge.length() > Math.max(size / LONGER, LONGER * neighbour.length());
  }

  private List<Link> faired(List<Link> links) {
    if (links.stream().noneMatch(link -> link.edge() instanceof Edge.Curved)) {
      return links;
    }
    Runs runs = Runs.of(links, this::isOneCurve);
    List<Link> faired = new ArrayList<>();
    for (List<Link> run : runs.all()) {
      List<Edge> spans = run.stream().map(Link::edge).toList();
      // A rounded span may be a line or an arc by chance.
      List<Edge> paths =
          spans.stream()
              .filter(span -> span instanceof Edge.Curved path && !path.elliptic())
              .toList();
      List<Edge> fair =
          paths.size() >= FEWEST_SPANS && 2 * paths.size() > spans.size()
              ? FairSpline.along(spans, runs.closed(), joints)
              : List.of();
      for (int i = 0; i < fair.size(); i++) {
        faired.add(new Link(fair.get(i), i + 1 < fair.size() || run.get(run.size() - 1).smooth()));
      }
      if (fair.isEmpty()) {
        faired.addAll(run);
        paths.stream()
            .filter(
                path -> wave(path) > ROUGH * Math.max(1 / size, Math.abs(Joints.bend(path, 0.5))))
            .forEach(path -> rough.add(path.at(0.5)));
      }
    }
    return faired;
  }

  private boolean isFlat(List<Link> run) {
    Segment chord =
        new Segment.Line(run.get(0).edge().start(), run.get(run.size() - 1).edge().end());
    return run.stream()
        .flatMap(link -> link.edge().sketch().stream())
        .allMatch(point -> chord.distance(point) <= Joints.APART * joints.grain());
  }

  /** A flat span beside another is part of a gentle curve, and stays. */
  private List<Link> flattened(List<Link> links) {
    int count = links.size();
    List<Link> flattened = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Link before = links.get((i + count - 1) % count);
      Link link = links.get(i);
      Link after = links.get((i + 1) % count);
      boolean line =
          link.edge() instanceof Edge.Curved
              && wave(link.edge()) < ROUGH / size
              && isFlat(List.of(link))
              && !(before.smooth() && isFlat(List.of(before)))
              && !(link.smooth() && isFlat(List.of(after)));
      flattened.add(
          line ? new Link(Edge.line(link.edge().start(), link.edge().end()), link.smooth()) : link);
    }
    return flattened;
  }

  private List<Link> merged(List<Link> links) {
    List<Link> merged = new ArrayList<>();
    for (List<Link> run :
        Runs.of(links, (a, b) -> a.smooth() && a.edge().isLine() && b.edge().isLine()).all()) {
      Link last = run.get(run.size() - 1);
      if (run.size() > 1 && isFlat(run)) {
        merged.add(
            new Link(Edge.line(run.get(0).edge().start(), last.edge().end()), last.smooth()));
      } else {
        merged.addAll(run);
      }
    }
    return merged;
  }
}
