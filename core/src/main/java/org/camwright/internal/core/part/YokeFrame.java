package org.camwright.internal.core.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Foot;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Units;

/**
 * How a yoke is to be made: a flat frame round the cam.
 *
 * @param clearance how much wider than the cam's breadth the opening is
 * @param wall the frame's width round the opening
 * @param pin the diameter of the hole for a pivot or a link pin
 */
public record YokeFrame(double clearance, double wall, double pin, OptionalDouble thickness) {
  /**
   * What a mechanism asks of its yoke.
   *
   * @param breadth of the cam
   * @param pinAt where a pivot or a link pin goes through the frame, if one does
   */
  public record Opening(Box box, double cornerRadius, double breadth, Optional<Vec> pinAt) {
    Curve curve() {
      return Curve.of(
          Contour.rectangle(box, Math.min(cornerRadius, Math.min(box.width(), box.height()) / 2)));
    }
  }

  /** Returns a corner radius for the opening that a cutter of that radius can make. */
  public static double cornerRadius(double cutterRadius, Units units) {
    return Math.max(1.25 * cutterRadius, units.pick(2, 0.08));
  }

  public YokeFrame withPin(double diameter) {
    return new YokeFrame(clearance, wall, diameter, thickness);
  }

  /** Returns the frame round an opening, drawn out to take in the pin. */
  public Plate plate(Opening opening, OptionalDouble camThickness) {
    Box outer =
        opening
            .pinAt
            .map(at -> opening.box.with(Box.around(at).grown(pin / 2)))
            .orElse(opening.box)
            .grown(wall);
    List<Hole> holes = new ArrayList<>(List.of(new Hole.Window("opening", opening.curve())));
    opening.pinAt.map(this::pinHole).ifPresent(holes::add);
    return new Plate(
        Curve.of(Contour.rectangle(outer, wall / 2)),
        holes,
        thickness.isPresent() ? thickness : camThickness);
  }

  private Hole pinHole(Vec at) {
    return new Hole.Round("pin hole", at, pin);
  }

  /**
   * Judges the wall between the pin and the opening, which is the one wall that the cam's size
   * changes.
   */
  public Criterion pinWall(Opening opening, Units units) {
    return opening
        .pinAt
        .map(
            at -> {
              Foot foot = opening.curve().nearest(at);
              return new Walls.Wall(
                      foot.distance() - pin / 2, foot.point(), pinHole(at), Optional.empty())
                  .criterion(Walls.usual(units));
            })
        .orElse(Criterion.KEPT);
  }
}
