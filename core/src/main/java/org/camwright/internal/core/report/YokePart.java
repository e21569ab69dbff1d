package org.camwright.internal.core.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.part.Plate;
import org.camwright.internal.core.part.Walls;
import org.camwright.internal.core.part.YokeFrame;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;

/** Makes a part of a yoke. */
public final class YokePart {
  private YokePart() {}

  /** Adds the opening's width, and the check of the walls. */
  public static Part of(
      YokeFrame frame,
      YokeFrame.Opening opening,
      OptionalDouble camThickness,
      Units units,
      Findings findings) {
    Plate plate = frame.plate(opening, camThickness);
    double width = opening.breadth() + frame.clearance();
    findings.figure("yoke_opening", "Yoke's opening, with clearance", width, Quantity.LENGTH);
    boolean narrow = !Walls.usual(units).atLeast(frame.wall()).holds();
    WallChecks.of(
            PartId.YOKE,
            plate,
            (hole, diameter) -> Optional.of(frame.withPin(diameter).plate(opening, camThickness)),
            wall -> narrow ? "widen the yoke's wall" : "move the pin further from the cam",
            units)
        .ifPresent(findings::check);
    return Part.plate(
        PartId.YOKE,
        plate,
        "",
        List.of(
            "Working faces "
                + units.length(width)
                + " apart: the cam's breadth and "
                + units.length(frame.clearance())
                + " of clearance."));
  }
}
