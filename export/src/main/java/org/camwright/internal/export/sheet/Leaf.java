package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.export.drawing.Drawing;

/**
 * The room that is left on one page. A block goes as high as it can while it stays under every
 * block that it shares some width with, so blocks never overlap. This is the skyline rule of strip
 * packing.
 */
final class Leaf {
  /** Places that differ by less than this, in millimetres, are level. It absorbs rounding. */
  private static final double LEVEL = 1e-6;

  /** Blocks that stand side by side keep this far apart, which is just under a gutter. */
  private static final double CLEAR = Flow.GUTTER - 1;

  private final Drawing page;
  private final Box area;
  private final List<Box> taken = new ArrayList<>();

  Leaf(Drawing page, Box area) {
    this.page = page;
    this.area = area;
  }

  Drawing page() {
    return page;
  }

  /** Returns the height that is free across the whole page. */
  double room() {
    return topAt(area.minX(), area.width()) - area.minY();
  }

  /** Returns the left edges that lie a gutter to the right of a block. */
  List<Double> besideBlocks(double gutter) {
    return taken.stream().map(block -> block.maxX() + gutter).toList();
  }

  /** Returns the highest place for a block at one of some left edges, the first of equals. */
  Optional<Box> find(double width, double height, List<Double> lefts) {
    Optional<Box> best = Optional.empty();
    for (double left : lefts) {
      double top = topAt(left, width);
      if (left + width <= area.maxX() + LEVEL
          && top - height >= area.minY() - LEVEL
          && (best.isEmpty() || top > best.get().maxY() + LEVEL)) {
        best = Optional.of(new Box(left, top - height, left + width, top));
      }
    }
    return best;
  }

  /** Returns the place under all blocks, even if it is too small. */
  Box under(double width, double height) {
    double top = topAt(area.minX(), area.width());
    return new Box(area.minX(), top - height, area.minX() + width, top);
  }

  /** Takes a block's place, and a gap under it. */
  void take(Box block, double gap) {
    taken.add(new Box(block.minX(), block.minY() - gap, block.maxX(), block.maxY()));
  }

  private double topAt(double left, double width) {
    return taken.stream()
        .filter(block -> block.minX() < left + width + CLEAR && block.maxX() > left - CLEAR)
        .mapToDouble(Box::minY)
        .min()
        .orElse(area.maxY());
  }
}
