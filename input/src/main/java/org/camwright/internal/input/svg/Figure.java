package org.camwright.internal.input.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.geometry.outline.Edge;
import org.camwright.internal.core.geometry.outline.Stroke;
import org.camwright.internal.core.math.Vec;

/**
 * An element as it is drawn in one place, with clones in full.
 *
 * @param lengths those of the viewport that it is in
 * @param map from its user units to those round it
 * @param subpaths its own, if it is a shape
 * @param window the rectangle that cuts it off, if it is a viewport
 */
record Figure(
    SvgElement element,
    Style style,
    Lengths lengths,
    Affine map,
    List<Stroke> subpaths,
    List<Figure> children,
    Optional<Box> window) {
  Figure moved(Affine outer) {
    return new Figure(element, style, lengths, outer.after(map), subpaths, children, window);
  }

  long edges() {
    return subpaths.stream().mapToLong(subpath -> subpath.edges().size()).sum()
        + children.stream().mapToLong(Figure::edges).sum();
  }

  /** Returns whether its map leaves it no area, so that nothing of it is drawn. */
  boolean isFlattened() {
    return map.a() * map.d() == map.b() * map.c();
  }

  /** Returns the bounds of its shapes in its own user units, or of those that a budget covers. */
  Box bounds(Budget budget) {
    return bounds(Affine.IDENTITY, budget).orElse(Box.around(Vec.ORIGIN));
  }

  private Optional<Box> bounds(Affine outer, Budget budget) {
    List<Box> boxes = new ArrayList<>();
    for (Stroke subpath : subpaths) {
      for (Edge edge : subpath.edges()) {
        if (budget.spend(1)) {
          Edge image = edge.mapped(outer);
          boxes.add(
              image
                  .exactBounds()
                  .orElseGet(() -> Polyline.of(List.of(image), Polyline.FINEST).bounds()));
        }
      }
    }
    for (Figure child : children) {
      if (budget.spend(1)) {
        child.bounds(outer.after(child.map), budget).ifPresent(boxes::add);
      }
    }
    return boxes.stream().reduce(Box::with);
  }
}
