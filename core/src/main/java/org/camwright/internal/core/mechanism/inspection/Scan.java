package org.camwright.internal.core.mechanism.inspection;

import java.util.Comparator;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Vec;

/**
 * Points from a measuring machine: the centres of a ball, or with no radius the surface itself. A
 * ball's distance from the exact wall, less its radius, is the deviation where it touches. That
 * needs no normal from the points, so they may be few, noisy and in any order.
 */
public record Scan(Nominal nominal, List<Vec> points, double probe) implements Measurement {
  /**
   * A point is a hole's only if it is this many times nearer to it than to a working wall. Less
   * would take a deep dent in a thin wall for the bore.
   */
  private static final double NEARER = 4;

  /** It must also be in the hole, or within this share of the cam's size of its wall. */
  private static final double ON_A_HOLE = 0.02;

  /** This share of the points at each side is left out of their box, as strays would swell it. */
  private static final double FRINGE = 0.03;

  /** Puts the points in order, so that no result depends on the order of the file. */
  public static Scan of(Nominal nominal, List<Vec> points, double probe) {
    return new Scan(
        nominal,
        points.stream()
            .sorted(Comparator.comparingDouble(Vec::angle).thenComparingDouble(Vec::length))
            .toList(),
        probe);
  }

  @Override
  public List<Deviation> deviations(Pose lie) {
    List<Deviation> all = held(lie, nominal.others());
    // Points that all fall into the bore are the cam's in a wrong unit, as likely as the bore's.
    return all.stream().anyMatch(Deviation::works) ? all : held(lie, List.of());
  }

  private List<Deviation> held(Pose lie, List<Wall> others) {
    return points.stream().map(point -> held(point, lie, others)).toList();
  }

  private Deviation held(Vec point, Pose lie, List<Wall> others) {
    Vec drawn = point.minus(lie.shift()).rotated(-lie.angle());
    Deviation nearest =
        nominal.walls().stream()
            .map(wall -> wall.under(drawn, probe, point))
            .min(Comparator.comparingDouble(found -> Math.abs(found.error())))
            .orElseThrow();
    double room = Math.abs(nearest.error()) / NEARER;
    for (Wall other : others) {
      if (other.curve().bounds().distance(drawn) <= room + probe) {
        Deviation there = other.under(drawn, probe, point);
        boolean inside = other.role() == Wall.Role.HOLE && there.error() + probe > 0;
        if (Math.abs(there.error()) < room
            && (inside || Math.abs(there.error()) < ON_A_HOLE * nominal.size())) {
          return there;
        }
      }
    }
    return nearest;
  }

  @Override
  public boolean tellsSize() {
    return true;
  }

  @Override
  public List<Vec> likelyShifts(double angle) {
    return List.of(Vec.ORIGIN, box().centre().minus(nominal.bounds().centre().rotated(angle)));
  }

  private Box box() {
    double[] xs = points.stream().mapToDouble(Vec::x).sorted().toArray();
    double[] ys = points.stream().mapToDouble(Vec::y).sorted().toArray();
    int first = (int) (FRINGE * xs.length);
    int last = xs.length - 1 - first;
    return new Box(xs[first], ys[first], xs[last], ys[last]);
  }

  @Override
  public double extent() {
    Box box = box();
    return Math.max(box.width(), box.height()) / (nominal.size() + 2 * probe);
  }

  @Override
  public Scan thinned(int most) {
    return new Scan(nominal, Measurement.evenly(points, most), probe);
  }

  @Override
  public Scan mirrored() {
    return new Scan(
        nominal, points.stream().map(point -> new Vec(point.x(), -point.y())).toList(), probe);
  }

  @Override
  public Scan scaled(double factor) {
    return new Scan(nominal, points.stream().map(point -> point.times(factor)).toList(), probe);
  }
}
