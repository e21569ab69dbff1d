package org.camwright.internal.core.part;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.math.Vec;

/**
 * A flat part, seen from the front, with its shaft or main pivot at the origin.
 *
 * @param name what its files are called after the job's name; empty for the job's main part
 * @param material a word for the title block, or empty
 * @param cam whether its edge is a working surface, which gets an inspection table
 * @param quietSpot a point near which a cutter's entry mark does least harm
 * @param notes sentences for the drawing
 */
public record Part(
    String name,
    String title,
    Curve outline,
    List<Hole> holes,
    Optional<Groove> groove,
    OptionalDouble thickness,
    String material,
    boolean cam,
    Optional<Vec> quietSpot,
    List<String> notes) {

  /** Every name that a part can have, by which the files of an earlier build are known. */
  public static final List<String> NAMES =
      List.of(
          "",
          "conjugate",
          "yoke",
          "crank",
          "coupler",
          "rocker",
          "crank-counterweight",
          "rocker-counterweight",
          "crank-idler",
          "rocker-idler");

  public Part {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException("not among the names of parts: " + name);
    }
  }

  /** Returns a plain plate, such as a link. */
  public static Part plate(
      String name,
      String title,
      Curve outline,
      List<Hole> holes,
      OptionalDouble thickness,
      String material,
      List<String> notes) {
    return new Part(
        name,
        title,
        outline,
        holes,
        Optional.empty(),
        thickness,
        material,
        false,
        Optional.empty(),
        notes);
  }

  public Part withOutline(Curve other) {
    return new Part(name, title, other, holes, groove, thickness, material, cam, quietSpot, notes);
  }

  /** Returns the figure within the outline, less the holes. */
  public Section section() {
    Section section = Section.of(outline);
    for (Hole hole : holes) {
      section = section.less(Section.of(hole.curve()));
    }
    return section;
  }
}
