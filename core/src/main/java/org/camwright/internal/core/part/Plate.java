package org.camwright.internal.core.part;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Section;

/** The shape of a plain flat part, such as a link. */
public record Plate(Curve outline, List<Hole> holes, OptionalDouble thickness) {
  /** Returns the figure within the outline, less the holes. */
  public Section section() {
    Section section = Section.of(outline);
    for (Hole hole : holes) {
      section = section.less(Section.of(hole.curve()));
    }
    return section;
  }

  /** Returns the thinnest wall, or nothing if there is no hole. */
  public Optional<Walls.Wall> thinnestWall() {
    return Walls.thinnest(outline, holes);
  }

  /** Returns the same outline with another diameter for the holes that have a label. */
  public Plate withDiameter(String label, double diameter) {
    return new Plate(outline, Hole.resized(holes, label, diameter), thickness);
  }
}
