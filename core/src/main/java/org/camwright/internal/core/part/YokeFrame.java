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
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/**
 * How a yoke is to be made: a flat frame round the cam.
 *
 * @param clearance how much wider than the cam's breadth the opening is
 * @param wall the frame's width round the opening
 * @param pin the diameter of the hole for a pivot or a link pin
 */
public record YokeFrame(double clearance, double wall, double pin, OptionalDouble thickness) {
  /** Returns a corner radius for the opening that the job's cutter can make. */
  public static double cornerRadius(Setting setting) {
    return Math.max(1.25 * setting.cutterRadius(), setting.units().pick(2, 0.08));
  }

  /**
   * Returns the frame round an opening, drawn out to take in a pin if there is one. Its wall is
   * checked.
   */
  public Part part(
      Box opening,
      double cornerRadius,
      Optional<Vec> pinAt,
      double breadth,
      OptionalDouble camThickness,
      Units units,
      Findings findings) {
    Part part = cut(opening, cornerRadius, pinAt, breadth, camThickness, units);
    findings.figure(
        "yoke_opening", "Yoke's opening, with clearance", breadth + clearance, Quantity.LENGTH);
    boolean narrow = WallCheck.limit(OptionalDouble.empty(), units).asLeast(wall) != Status.PASS;
    WallCheck.of(
            part,
            (label, diameter) -> {
              Part other =
                  new YokeFrame(clearance, wall, diameter, thickness)
                      .cut(opening, cornerRadius, pinAt, breadth, camThickness, units);
              return WallCheck.thinnest(other.outline(), other.holes());
            },
            narrow ? "widen the yoke's wall" : "move the pin further from the cam",
            units)
        .ifPresent(findings::check);
    return part;
  }

  /**
   * Returns the wall between a pin and the opening, which is the one wall that the cam's size
   * changes.
   */
  public Criterion pinWall(Box opening, double cornerRadius, Vec pinAt, Units units) {
    Hole hole = new Hole.Round("pin hole", pinAt, pin);
    Foot foot = window(opening, cornerRadius).nearest(pinAt);
    return new WallCheck.Wall(foot.distance() - pin / 2, foot.point(), hole, Optional.empty())
        .criterion(WallCheck.limit(OptionalDouble.empty(), units));
  }

  private static Curve window(Box opening, double cornerRadius) {
    return Curve.of(
        Contour.rectangle(
            opening, Math.min(cornerRadius, Math.min(opening.width(), opening.height()) / 2)));
  }

  private Part cut(
      Box opening,
      double cornerRadius,
      Optional<Vec> pinAt,
      double breadth,
      OptionalDouble camThickness,
      Units units) {
    Box outer =
        pinAt.map(at -> opening.with(Box.around(at).grown(pin / 2))).orElse(opening).grown(wall);
    List<Hole> holes = new ArrayList<>();
    holes.add(new Hole.Window("opening", window(opening, cornerRadius)));
    pinAt.ifPresent(at -> holes.add(new Hole.Round("pin hole", at, pin)));
    Curve outline = Curve.of(Contour.rectangle(outer, wall / 2));
    return Part.plate(
        "yoke",
        "Yoke",
        outline,
        holes,
        thickness.isPresent() ? thickness : camThickness,
        "",
        List.of(
            "Working faces "
                + units.length(breadth + clearance)
                + " apart: the cam's breadth and "
                + units.length(clearance)
                + " of clearance."));
  }
}
