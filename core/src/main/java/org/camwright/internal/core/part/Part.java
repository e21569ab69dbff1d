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
 * @param material a word for the title block, or empty
 * @param cam whether its edge is a working surface, which gets an inspection table
 * @param entryMark a point near which a cutter's entry mark does least harm
 * @param notes sentences for the drawing
 */
public record Part(
    PartId id,
    Curve outline,
    List<Hole> holes,
    Optional<Groove> groove,
    OptionalDouble thickness,
    String material,
    boolean cam,
    Optional<Vec> entryMark,
    List<String> notes) {

  /** Returns a plain plate, such as a link. */
  public static Part plate(PartId id, Plate plate, String material, List<String> notes) {
    return new Part(
        id,
        plate.outline(),
        plate.holes(),
        Optional.empty(),
        plate.thickness(),
        material,
        false,
        Optional.empty(),
        notes);
  }

  public String title() {
    return id.title();
  }

  public Part withOutline(Curve other) {
    return new Part(id, other, holes, groove, thickness, material, cam, entryMark, notes);
  }

  public Part withGroove(Optional<Groove> other) {
    return new Part(id, outline, holes, other, thickness, material, cam, entryMark, notes);
  }

  /** Returns the figure within the outline, less the holes. */
  public Section section() {
    return new Plate(outline, holes, thickness).section();
  }

  public Part withHoles(List<Hole> others) {
    return new Part(id, outline, others, groove, thickness, material, cam, entryMark, notes);
  }
}
