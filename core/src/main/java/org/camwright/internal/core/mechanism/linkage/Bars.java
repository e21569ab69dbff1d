package org.camwright.internal.core.mechanism.linkage;

import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Plate;

/**
 * The flat bar that links are cut from.
 *
 * @param pin the diameter of the pin holes
 * @param material for the title block, or empty
 */
public record Bars(double width, OptionalDouble thickness, double pin, String material) {
  /** Takes a bar of no stated material. */
  public Bars(double width, OptionalDouble thickness, double pin) {
    this(width, thickness, pin, "");
  }

  /** Returns a round-ended link, with a pin at the origin and another on +x. */
  public Plate link(double length) {
    return link(length, OptionalDouble.empty());
  }

  /** Takes a whole length for a link with square ends, which runs on equally beyond both pins. */
  public Plate link(double length, OptionalDouble whole) {
    Contour outline =
        whole.isPresent()
            ? Contour.rectangle(
                new Box(
                    (length - whole.getAsDouble()) / 2,
                    -width / 2,
                    (length + whole.getAsDouble()) / 2,
                    width / 2),
                0)
            : Contour.bar(length, width);
    return new Plate(
        Curve.of(outline),
        List.of(
            new Hole.Round("pin hole", Vec.ORIGIN, pin),
            new Hole.Round("pin hole", new Vec(length, 0), pin)),
        thickness);
  }
}
