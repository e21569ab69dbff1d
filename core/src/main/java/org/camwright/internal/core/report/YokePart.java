package org.camwright.internal.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.part.Plate;
import org.camwright.internal.core.part.Walls;
import org.camwright.internal.core.part.YokeFrame;
import org.camwright.internal.core.part.YokeStem;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/**
 * Makes a part of a yoke.
 *
 * @param travel the length of stem that its guide or its block needs, or zero if it runs in neither
 */
public record YokePart(YokeFrame frame, YokeFrame.Opening opening, double travel, Units units) {
  /** Adds the opening's width, and the checks of the walls and the stem. */
  public Part make(OptionalDouble camThickness, Findings findings) {
    Plate plate = frame.plate(opening, camThickness);
    double width = opening.breadth() + frame.clearance();
    findings.figure("yoke_opening", "Yoke's opening, with clearance", width, Quantity.LENGTH);
    WallChecks.of(
            PartId.YOKE,
            plate,
            (hole, diameter) ->
                Optional.of(
                    isPin(hole)
                        ? frame.withPin(diameter).plate(opening, camThickness)
                        : plate.withDiameter(hole.label(), diameter)),
            this::wallCure,
            units)
        .ifPresent(findings::check);
    frame.stem().ifPresent(stem -> findings.check(check(stem).about(PartId.YOKE)));

    List<String> notes = new ArrayList<>();
    notes.add(
        "Working faces "
            + units.length(width)
            + " apart: the cam's breadth and "
            + units.length(frame.clearance())
            + " of clearance.");
    notes.add(
        "The frame is "
            + units.length(frame.wall())
            + " wide. Its corners have a radius of "
            + units.length(opening.corner())
            + " inside and "
            + units.length(frame.wall() / 2)
            + " outside"
            + ".");
    frame
        .stem(opening)
        .ifPresent(
            stem ->
                notes.add(
                    subject(stem)
                        + " fillets of "
                        + units.length(stem.fillet(opening))
                        + ", and a centre line at Y "
                        + units.length(opening.axis())
                        + "."));
    return Part.plate(PartId.YOKE, plate, frame.material(), notes).with(frame.features(opening));
  }

  private static String subject(YokeStem stem) {
    if (!stem.bothSides()) {
      return "The stem has";
    }
    return stem.hole().isPresent()
        ? "The two stems are of one size, but only the right one has the hole. They have"
        : "The two stems are alike. They have";
  }

  private boolean isPin(Hole hole) {
    return opening.pinAt().filter(hole.centre()::equals).isPresent();
  }

  private String wallCure(Walls.Wall wall) {
    if (wall.hole().centre().x() > frame.outside(opening).maxX()) {
      return "widen the stem";
    }
    return isPin(wall.hole()) && Walls.usual(units).atLeast(frame.wall()).holds()
        ? "move the pin further from the cam"
        : "widen the yoke's wall";
  }

  private Check check(YokeStem stem) {
    Criterion room = frame.stemRoom(opening);
    if (!room.holds()) {
      return Check.of(
          CheckId.STEM,
          room,
          "the stem and its fillets are wider than the frame's side, and are not drawn: "
              + (room.limit() > 0
                  ? "a stem_width of " + units.atMost(room.limit()) + " or less fits"
                  : "bring the follower's line nearer to the shaft, or widen the yoke's wall"));
    }
    if (travel <= 0) {
      return Check.of(CheckId.STEM, Status.PASS, "the stem stands on the frame's side");
    }
    double needed = travel + opening.cornerRadius();
    Criterion length = new Limit(needed, false).atLeast(stem.length());
    return Check.of(
        CheckId.STEM,
        length,
        length.holds()
            ? "the stem is long enough for its travel"
            : "the stem is too short to stay in its guide through a whole turn: a stem_length of "
                + units.atLeast(needed)
                + " or more is needed");
  }
}
