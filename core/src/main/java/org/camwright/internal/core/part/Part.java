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
    List<String> notes,
    Features features) {
  /** Takes a part whose shape tells all. */
  public Part(
      PartId id,
      Curve outline,
      List<Hole> holes,
      Optional<Groove> groove,
      OptionalDouble thickness,
      String material,
      boolean cam,
      Optional<Vec> entryMark,
      List<String> notes) {
    this(id, outline, holes, groove, thickness, material, cam, entryMark, notes, Features.NONE);
  }

  /** Returns a plain plate whose holes take pins or a shaft, such as a link. */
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
        notes,
        Features.ofPinned(plate.holes()));
  }

  public String title() {
    return id.title();
  }

  public Part withOutline(Curve other) {
    return new Part(id, other, holes, groove, thickness, material, cam, entryMark, notes, features);
  }

  public Part withGroove(Optional<Groove> other) {
    return new Part(
        id, outline, holes, other, thickness, material, cam, entryMark, notes, features);
  }

  /** Returns the figure within the outline, less the holes. */
  public Section section() {
    return new Plate(outline, holes, thickness).section();
  }

  public Part withHoles(List<Hole> others) {
    return new Part(
        id, outline, others, groove, thickness, material, cam, entryMark, notes, features);
  }

  public Part with(Features other) {
    return new Part(id, outline, holes, groove, thickness, material, cam, entryMark, notes, other);
  }

  /** Returns its bore with a keyway, if it has one. */
  public Optional<Hole.Keyed> keyed() {
    return holes.stream()
        .filter(Hole.Keyed.class::isInstance)
        .map(Hole.Keyed.class::cast)
        .findFirst();
  }
}
