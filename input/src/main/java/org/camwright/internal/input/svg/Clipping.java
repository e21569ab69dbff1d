package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.outline.Stroke;
import org.camwright.internal.core.math.Vec;

/**
 * Applies a clip where that leaves exact edges: to a shape that it does not touch, to one that it
 * hides, and to a fill that shows only through it. A shape that it cuts is kept whole, with a
 * doubt.
 */
final class Clipping {
  /**
   * A clip may reach this share of the drawing's size into a shape. It lets through a tight page
   * whose size was rounded; more would hide a flat that was meant.
   */
  private static final double GRAZING = 5e-4;

  /** Points are tried this share of the drawing's size apart. A narrower slot may be missed. */
  private static final double SPACING = 2e-3;

  /** About a second of holding points against lines. */
  private static final long MOST_STEPS = 100_000_000;

  /** What a new point costs, in those steps. */
  private static final long MAKING_A_POINT = 20;

  /** The inside of a shape, by its fill rule or its clip rule. */
  private record Area(List<Polyline> lines, boolean evenOdd) {}

  private final double size;
  private final int fineness;
  private final Doubts doubts;
  private final Budget budget = new Budget(MOST_STEPS);

  /** Takes the size of the drawing, and the most lines that one of its edges is taken as. */
  Clipping(double size, int fineness, Doubts doubts) {
    this.size = size;
    this.fineness = fineness;
    this.doubts = doubts;
  }

  Optional<Mark> apply(Mark mark) {
    Optional<Mark> shown = Optional.of(mark);
    for (int i = mark.clips().size() - 1; i >= 0 && shown.isPresent() && !budget.isSpent(); i--) {
      shown = through(mark.clips().get(i), shown.get());
    }
    if (budget.isSpent() && !mark.clips().isEmpty()) {
      doubts.add("the clipping is too intricate to follow, and was not applied");
      return Optional.of(mark);
    }
    return shown;
  }

  private Optional<Mark> through(Mark.Clip clip, Mark mark) {
    List<Area> openings =
        clip.openings().stream().map(opening -> area(opening, clip.rule())).toList();
    Area own = area(mark, "fill-rule");
    Box box = own.lines().stream().map(Polyline::bounds).reduce(Box::with).orElseThrow();
    double reach = Math.hypot(box.width(), box.height()) / 2;
    if (openings.stream().anyMatch(opening -> depth(opening, box.centre()) > reach)) {
      return Optional.of(mark);
    }
    Optional<Vec> outside = Optional.empty();
    boolean inside = false;
    double deepest = -GRAZING * size;
    for (Vec point : samples(own, size * SPACING)) {
      double depth =
          openings.stream().mapToDouble(opening -> depth(opening, point)).max().orElse(-size);
      inside |= depth > GRAZING * size;
      if (depth < deepest) {
        deepest = depth;
        outside = Optional.of(point);
      }
    }
    // An opening's rim that crosses the fill is an edge in the picture too.
    List<Vec> rim =
        mark.paint().filled()
            ? openings.stream()
                .flatMap(opening -> samples(opening, size * SPACING * 10).stream())
                .toList()
            : List.of();
    List<Vec> crossing =
        rim.stream()
            .filter(
                point ->
                    depth(own, point) > GRAZING * size
                        && openings.stream()
                            .allMatch(opening -> depth(opening, point) < GRAZING * size))
            .toList();
    if (budget.isSpent() || (outside.isEmpty() && crossing.isEmpty())) {
      return Optional.of(mark);
    }
    if (!inside && openings.size() == 1 && isCovered(own, rim)) {
      String layer = mark.subpaths().get(0).layer();
      return Optional.of(
          mark.with(
              clip.openings().get(0).subpaths().stream()
                  .map(subpath -> new Stroke(subpath.edges(), layer, subpath.rounding()))
                  .toList()));
    }
    if (!inside && crossing.isEmpty()) {
      doubts.skip("shapes that are clipped away");
      return Optional.empty();
    }
    doubts.add(
        mark.mention() + " was read whole, but " + clip.name() + " cuts it",
        outside.orElseGet(() -> crossing.get(crossing.size() / 2)));
    return Optional.of(mark);
  }

  private boolean isCovered(Area area, List<Vec> rim) {
    return !rim.isEmpty() && rim.stream().allMatch(point -> depth(area, point) > -GRAZING * size);
  }

  private Area area(Mark mark, String rule) {
    List<Polyline> lines = mark.lines(fineness);
    lines.forEach(line -> budget.spend(MAKING_A_POINT * line.points().size()));
    return new Area(lines, mark.figure().style().is(rule, "evenodd"));
  }

  /** A line far larger than the drawing, as of a page, is tried at a thousand points. */
  private List<Vec> samples(Area area, double spacing) {
    List<Vec> samples = new ArrayList<>();
    for (Polyline line : area.lines()) {
      if (!budget.isSpent()) {
        List<Vec> some = line.samples(Math.max(spacing, line.length() / 1000));
        samples.addAll(some);
        budget.spend(MAKING_A_POINT * some.size());
      }
    }
    return samples;
  }

  /** Returns a point's distance from an area's rim, which is negative outside. */
  private double depth(Area area, Vec point) {
    int winding = 0;
    double distance = size;
    for (Polyline line : area.lines()) {
      if (!budget.spend(line.points().size())) {
        return size;
      }
      winding += line.winding(point);
      distance = Math.min(distance, line.distance(point));
    }
    return (area.evenOdd() ? winding % 2 : winding) == 0 ? -distance : distance;
  }
}
