package org.camwright.internal.core.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Foot;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Units;

/**
 * How a yoke is to be made: a flat frame round the cam.
 *
 * @param clearance how much wider than the cam's breadth the opening is
 * @param wall the frame's width round the opening
 * @param pin the diameter of the hole for a pivot or a link pin
 * @param fixing the diameter of four holes in the frame's corners, if it has them
 * @param material for the title block, or empty
 */
public record YokeFrame(
    double clearance,
    double wall,
    double pin,
    OptionalDouble thickness,
    Optional<YokeStem> stem,
    OptionalDouble fixing,
    String material) {
  /** Takes a bare frame. */
  public YokeFrame(double clearance, double wall, double pin, OptionalDouble thickness) {
    this(clearance, wall, pin, thickness, Optional.empty(), OptionalDouble.empty(), "");
  }

  /**
   * What a mechanism asks of its yoke.
   *
   * @param breadth of the cam
   * @param pinAt where a pivot or a link pin goes through the frame, if one does
   * @param axis the y of the line that a stem lies on
   */
  public record Opening(
      Box box, double cornerRadius, double breadth, Optional<Vec> pinAt, double axis) {
    /** Takes a stem to lie on the x axis. */
    public Opening(Box box, double cornerRadius, double breadth, Optional<Vec> pinAt) {
      this(box, cornerRadius, breadth, pinAt, 0);
    }

    /** Returns the radius that its corners get. */
    public double corner() {
      return Math.min(cornerRadius, Math.min(box.width(), box.height()) / 2);
    }

    Curve curve() {
      return Curve.of(Contour.rectangle(box, corner()));
    }
  }

  /** Returns a corner radius for the opening that a cutter of that radius can make. */
  public static double cornerRadius(double cutterRadius, Units units) {
    return Math.max(1.25 * cutterRadius, units.pick(2, 0.08));
  }

  public YokeFrame withPin(double diameter) {
    return new YokeFrame(clearance, wall, diameter, thickness, stem, fixing, material);
  }

  /** Returns the frame's outside, without a stem. It is drawn out to take in the pin. */
  public Box outside(Opening opening) {
    return opening
        .pinAt
        .map(at -> opening.box.with(Box.around(at).grown(pin / 2)))
        .orElse(opening.box)
        .grown(wall);
  }

  /** Holds the stem's width against what the frame's side has room for. */
  public Criterion stemRoom(Opening opening) {
    return stem.map(
            asked ->
                new Limit(asked.widest(outside(opening), wall / 2, opening), true)
                    .atMost(asked.width()))
        .orElse(Criterion.KEPT);
  }

  /** Returns the stem, unless it has no room. */
  public Optional<YokeStem> stem(Opening opening) {
    return stem.filter(asked -> stemRoom(opening).holds());
  }

  /** Returns the frame round an opening, with its stem and its holes. */
  public Plate plate(Opening opening, OptionalDouble camThickness) {
    Box outside = outside(opening);
    List<Hole> holes = new ArrayList<>(List.of(new Hole.Window("opening", opening.curve())));
    holes.addAll(seats(opening));
    holes.addAll(fixingHoles(outside));
    return new Plate(
        Curve.of(
            stem(opening)
                .map(made -> made.outline(outside, wall / 2, opening))
                .orElseGet(() -> Contour.rectangle(outside, wall / 2))),
        holes,
        thickness.isPresent() ? thickness : camThickness);
  }

  private List<Hole.Round> seats(Opening opening) {
    return Stream.of(
            opening.pinAt.map(this::pinHole),
            stem(opening).flatMap(made -> made.pinHole(outside(opening), opening)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Each is about the centre of a corner's arc, in the middle of the wall. */
  private List<Hole.Round> fixingHoles(Box outside) {
    Box centres = outside.grown(-wall / 2);
    return fixing.isEmpty()
        ? List.of()
        : Stream.of(
                new Vec(centres.minX(), centres.maxY()),
                new Vec(centres.maxX(), centres.maxY()),
                new Vec(centres.maxX(), centres.minY()),
                new Vec(centres.minX(), centres.minY()))
            .map(at -> new Hole.Round("fixing hole", at, fixing.getAsDouble()))
            .toList();
  }

  private Hole.Round pinHole(Vec at) {
    return new Hole.Round("pin hole", at, pin);
  }

  /** Returns what its drawing dimensions: the opening, the pins, the stem and the fixing holes. */
  public Features features(Opening opening) {
    Box box = opening.box;
    Vec middle = box.centre();
    Vec right = new Vec(box.maxX(), middle.y());
    Vec top = new Vec(middle.x(), box.maxY());
    Box outside = outside(opening);
    List<Features.Span> spans = new ArrayList<>();
    spans.add(
        new Features.Span(
            new Vec(box.minX(), middle.y()),
            right,
            true,
            working(opening, box.width(), box.height())));
    spans.add(
        new Features.Span(
            new Vec(middle.x(), box.minY()),
            top,
            false,
            working(opening, box.height(), box.width())));
    for (Hole.Round seat : seats(opening)) {
      spans.add(new Features.Span(right, seat.centre(), true));
      if (Math.abs(seat.centre().y() - middle.y()) > Tolerances.SAME_POINT) {
        spans.add(new Features.Span(seat.centre(), top, false));
      }
    }
    stem(opening)
        .ifPresent(
            made -> {
              Vec end = new Vec(outside.maxX() + made.length(), opening.axis());
              Vec half = new Vec(0, made.width() / 2);
              Vec root = new Vec(outside.maxX(), opening.axis() + half.y() + made.fillet(opening));
              spans.add(new Features.Span(root, end.plus(half), true));
              spans.add(new Features.Span(end.minus(half), end.plus(half), false));
            });
    List<Hole.Round> corners = fixingHoles(outside);
    if (!corners.isEmpty()) {
      spans.add(new Features.Span(corners.get(0).centre(), corners.get(1).centre(), true));
      spans.add(new Features.Span(corners.get(2).centre(), corners.get(1).centre(), false));
    }
    return new Features(Features.Turning.NONE, seats(opening), spans);
  }

  /** Returns the flat of two sides that are a gap apart, if they are the ones that hold the cam. */
  private OptionalDouble working(Opening opening, double gap, double side) {
    return Math.abs(gap - opening.breadth - clearance) < Tolerances.SLIGHT * gap
        ? OptionalDouble.of(side - 2 * opening.corner())
        : OptionalDouble.empty();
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
