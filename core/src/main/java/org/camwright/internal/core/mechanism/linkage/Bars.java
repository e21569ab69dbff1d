package org.camwright.internal.core.mechanism.linkage;

import java.util.List;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.WallCheck;
import org.camwright.internal.core.report.Body;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Units;

/**
 * The flat bar that links are cut from.
 *
 * @param pin the diameter of the pin holes
 */
public record Bars(double width, OptionalDouble thickness, double pin) {

  /** Returns a round-ended link, with a pin at the origin and another on +x. */
  public Part link(String name, double length, Units units) {
    return link(name, Body.bar(length, width), length, units);
  }

  /** Returns a link with square ends, which runs on equally beyond both pins to a whole length. */
  public Part lengthened(String name, double length, double whole, Units units) {
    return link(
        name,
        Contour.rectangle(
            new Box((length - whole) / 2, -width / 2, (length + whole) / 2, width / 2), 0),
        length,
        units);
  }

  private Part link(String name, Contour outline, double length, Units units) {
    return Part.plate(
        name,
        Character.toUpperCase(name.charAt(0)) + name.substring(1),
        Curve.of(outline),
        List.of(
            new Hole.Round("pin hole", Vec.ORIGIN, pin),
            new Hole.Round("pin hole", new Vec(length, 0), pin)),
        thickness,
        "",
        List.of("Pin centres " + units.length(length) + " apart."));
  }

  /** Checks the walls round each part's holes. */
  public static void checkWalls(List<Part> parts, Findings findings, Units units) {
    for (Part part : parts) {
      WallCheck.of(
              part,
              WallCheck.thinnest(part.outline(), part.holes())
                      .flatMap(WallCheck.Wall::neighbour)
                      .isPresent()
                  ? "lengthen the link"
                  : "widen the bar",
              units)
          .ifPresent(findings::check);
    }
  }
}
