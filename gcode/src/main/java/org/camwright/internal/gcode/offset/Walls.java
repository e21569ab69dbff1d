package org.camwright.internal.gcode.offset;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.part.Part;

/**
 * The walls of a part.
 *
 * @param groove none, or the inner wall and then the outer
 */
public record Walls(List<Wall> holes, List<Wall> groove, Wall outline) {
  public static Walls of(Part part, boolean cornersMayRound) {
    return new Walls(
        part.holes().stream().map(Wall::hole).toList(),
        part.groove().map(Wall::groove).orElse(List.of()),
        Wall.outline(part, cornersMayRound));
  }

  /** Returns them in the order of cutting. */
  public List<Wall> all() {
    List<Wall> all = new ArrayList<>(holes);
    all.addAll(groove);
    all.add(outline);
    return all;
  }
}
