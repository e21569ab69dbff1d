package org.camwright.internal.gcode.offset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;

/**
 * The walls of a part that the job's own cutter makes.
 *
 * @param groove none, or the inner wall and then the outer
 * @param drilled the holes that other tools make or finish
 */
public record Walls(List<Wall> holes, List<Wall> groove, Wall outline, List<Drilling> drilled) {
  public static Walls of(Part part, Machining machining, Setting setting) {
    return of(part, machining, setting, machining.roundCorners());
  }

  public static Walls of(Part part, Machining machining, Setting setting, boolean cornersMayRound) {
    List<Wall> holes = new ArrayList<>();
    List<Drilling> drilled = new ArrayList<>();
    for (Hole hole : machining.offTheMachine(part).holes()) {
      Optional<Drilling> drilling =
          machining.machine().mill().flatMap(mill -> Drilling.of(hole, mill, setting));
      drilling.ifPresent(drilled::add);
      drilling.map(Drilling::pilot).orElse(Optional.of(hole)).map(Wall::hole).ifPresent(holes::add);
    }
    return new Walls(
        holes,
        part.groove().map(Wall::groove).orElse(List.of()),
        Wall.outline(part, cornersMayRound),
        drilled);
  }

  /** Returns them in the order of cutting. */
  public List<Wall> all() {
    List<Wall> all = new ArrayList<>(holes);
    all.addAll(groove);
    all.add(outline);
    return all;
  }
}
