package org.camwright.internal.input.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.input.text.BadInput;

/**
 * Counts what placing a DXF file's blocks would make, and refuses too much before any of it is
 * made. What is hidden does not count, and nor does an entity that cannot be read.
 */
final class DxfCount {
  private final DxfContents contents;
  private final Map<String, Long> sizes = new HashMap<>();

  private DxfCount(DxfContents contents) {
    this.contents = contents;
  }

  static void check(DxfContents contents) throws BadInput {
    new DxfCount(contents).size(contents.model(), 0);
  }

  /** Returns the columns of an insertion's array for code 70, and its rows for 71. */
  static int copies(DxfRecord insert, int code) throws BadInput {
    return (int) Math.max(1, Math.min(Sketch.MOST_EDGES + 1, insert.number(code, 1)));
  }

  private long size(List<DxfItem> items, int depth) throws BadInput {
    long size = 0;
    for (DxfItem item : items) {
      // Within a block, layer 0 stands for that of an insertion which is shown.
      String layer = item.layer(depth == 0 ? "0" : "");
      boolean shown = layer.isEmpty() || !contents.layers().isHidden(layer);
      // Even an entity that draws nothing takes time, in each copy of its block.
      size += Math.max(depth == 0 ? 0 : 1, shown && item.isCurve() ? edges(item) : 0);
      size += shown && item.isInsert() ? inserted(item.entity(), depth) : 0;
      if (size > Sketch.MOST_EDGES) {
        throw item.entity().tooMany();
      }
    }
    return size;
  }

  private static int edges(DxfItem item) {
    try {
      return item.shape().edges().size();
    } catch (BadInput e) {
      // Whether it matters is decided where it is placed.
      return 0;
    }
  }

  private long inserted(DxfRecord insert, int depth) throws BadInput {
    if (depth == Sketch.DEEPEST_BLOCKS) {
      throw insert.fault(
          "is nested past the limit of "
              + Sketch.DEEPEST_BLOCKS
              + " blocks, or holds itself. Explode the blocks, and save again");
    }
    String name = DxfLayers.key(insert.name(2, ""));
    DxfContents.Block block = contents.blocks().get(name);
    String key = depth + " " + name;
    if (block != null && !sizes.containsKey(key)) {
      sizes.put(key, size(block.items(), depth + 1));
    }
    return Math.max(1, sizes.getOrDefault(key, 0L)) * copies(insert, 70) * copies(insert, 71);
  }
}
