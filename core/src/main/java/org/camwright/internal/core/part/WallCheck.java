package org.camwright.internal.core.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Foot;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Roots;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/**
 * The {@code bore-wall} check: the thinnest material between a hole and the edge, or between two
 * holes.
 */
public final class WallCheck {
  /** The thinnest wall, which is negative where a hole breaks out. */
  public record Wall(double thickness, Vec place, Hole hole, Optional<Hole> neighbour) {
    /** A hole that breaks out always fails. */
    public Criterion criterion(Limit limit) {
      return new Criterion(
          thickness, limit.value(), thickness <= 0 ? Status.FAIL : limit.asLeast(thickness));
    }
  }

  private WallCheck() {}

  /** Returns the rule of thumb for a wall, or the job's own limit. */
  public static Limit limit(OptionalDouble stated, Units units) {
    return Limit.of(stated, units.pick(1, 0.04));
  }

  /** Returns the thinnest wall, or nothing if there is no hole. */
  public static Optional<Wall> thinnest(Curve outline, List<Hole> holes) {
    List<Curve> curves = new ArrayList<>();
    List<Box> boxes = new ArrayList<>();
    Wall thinnest = null;
    for (Hole hole : holes) {
      Curve curve = hole.curve();
      curves.add(curve);
      boxes.add(holes.size() > 1 ? curve.bounds() : Box.around(Vec.ORIGIN));
      Wall wall = between(hole, curve, outline, -1, Optional.empty());
      thinnest = thinnest == null || wall.thickness < thinnest.thickness ? wall : thinnest;
    }
    for (int i = 0; thinnest != null && i < holes.size(); i++) {
      for (int j = 0; j < i; j++) {
        Box near = boxes.get(j);
        double reach = Math.hypot(near.width(), near.height()) / 2;
        if (boxes.get(i).distance(near.centre()) - reach < thinnest.thickness) {
          Wall wall =
              between(holes.get(i), curves.get(i), curves.get(j), 1, Optional.of(holes.get(j)));
          thinnest = wall.thickness < thinnest.thickness ? wall : thinnest;
        }
      }
    }
    return Optional.ofNullable(thinnest);
  }

  /**
   * Returns the thinnest wall of a grooved plate, whose holes may lie within the groove or in the
   * rim.
   */
  public static Optional<Wall> thinnest(Curve plate, Groove groove, List<Hole> holes) {
    List<Hole> within = new ArrayList<>();
    List<Hole> inRim = new ArrayList<>();
    List<Wall> walls = new ArrayList<>();
    for (Hole hole : holes) {
      if (groove.inner().nearest(hole.curve().bounds().centre()).distance() < groove.width() / 2) {
        within.add(hole);
      } else {
        inRim.add(hole);
        walls.add(between(hole, hole.curve(), groove.outer(), 1, Optional.empty()));
      }
    }
    thinnest(groove.inner(), within).ifPresent(walls::add);
    thinnest(plate, inRim).ifPresent(walls::add);
    return walls.stream().min(Comparator.comparingDouble(Wall::thickness));
  }

  /** Takes a side of 1 if the hole belongs outside the other curve, and of -1 if inside. */
  private static Wall between(
      Hole hole, Curve edge, Curve other, int side, Optional<Hole> neighbour) {
    if (hole instanceof Hole.Round round) {
      Foot foot = other.nearest(round.centre());
      return new Wall(side * foot.distance() - round.diameter() / 2, foot.point(), hole, neighbour);
    }
    // Each curve's own grid finds its own narrow features, so the wall is sought from both sides.
    Extremum fromHole =
        Extremes.min(t -> side * other.nearest(edge.at(t).point()).distance(), edge.grid());
    Extremum fromOther =
        Extremes.min(t -> edge.nearest(other.at(t).point()).distance(), other.grid());
    return fromHole.value() < fromOther.value()
        ? new Wall(fromHole.value(), edge.at(fromHole.at()).point(), hole, neighbour)
        : new Wall(fromOther.value(), other.at(fromOther.at()).point(), hole, neighbour);
  }

  /**
   * Judges a plate's thinnest wall by the rule of thumb, if it has a hole. Its outline does not
   * follow its holes.
   */
  public static Optional<Check> of(Part part, String otherCure, Units units) {
    return of(
        part,
        (label, diameter) -> thinnest(part.outline(), Hole.resized(part.holes(), label, diameter)),
        otherCure,
        units);
  }

  /**
   * Takes the thinnest wall that the part would have if the holes with a label had another
   * diameter.
   */
  public static Optional<Check> of(
      Part part,
      BiFunction<String, Double, Optional<Wall>> resized,
      String otherCure,
      Units units) {
    return thinnest(part.outline(), part.holes())
        .map(
            wall ->
                judge(
                        wall,
                        limit(OptionalDouble.empty(), units),
                        diameter -> resized.apply(wall.hole.label(), diameter),
                        () -> otherCure,
                        units)
                    .about(part.name()));
  }

  /**
   * Returns the largest stated diameter of a wall's hole, and of the holes like it, at which every
   * wall of the part keeps the limit.
   */
  private static OptionalDouble largestDiameter(
      Wall wall, Limit limit, DoubleFunction<Optional<Wall>> resized, Units units) {
    if (wall.hole.diameters().isEmpty()) {
      return OptionalDouble.empty();
    }
    Hole.Diameters range = wall.hole.diameters().get();
    double unit = Math.pow(10, -units.decimals());
    LongPredicate holds =
        steps ->
            resized.apply(steps * unit).filter(other -> other.criterion(limit).holds()).isPresent();
    long least = Math.max(1, (long) Math.ceil(range.least() / unit));
    return holds.test(least)
        ? OptionalDouble.of(
            unit * Roots.lastHolding(holds, least, (long) Math.ceil(range.most() / unit)))
        : OptionalDouble.empty();
  }

  /**
   * Judges the thinnest wall.
   *
   * @param resized the thinnest wall with another diameter for that wall's hole
   * @param otherCure a further way to gain room
   */
  public static Check judge(
      Wall wall,
      Limit limit,
      DoubleFunction<Optional<Wall>> resized,
      Supplier<String> otherCure,
      Units units) {
    Criterion criterion = wall.criterion(limit);
    String other = wall.neighbour.map(hole -> "the " + hole.label()).orElse("the edge");
    String where = " at " + units.point(wall.place);
    String message =
        wall.thickness <= 0
            ? "the "
                + wall.hole.label()
                + " breaks through "
                + other
                + " by "
                + units.length(-wall.thickness)
                + where
            : "the thinnest wall is "
                + units.length(wall.thickness)
                + ", between the "
                + wall.hole.label()
                + " and "
                + other
                + where;
    if (!criterion.holds()) {
      OptionalDouble diameter = largestDiameter(wall, limit, resized, units);
      boolean ambiguous =
          wall.neighbour.filter(hole -> !hole.label().equals(wall.hole.label())).isPresent();
      message +=
          ": "
              + (diameter.isPresent()
                  ? "a diameter of "
                      + units.atMost(diameter.getAsDouble())
                      + " or less"
                      + (ambiguous ? " for the " + wall.hole.label() : "")
                      + " leaves a wall of "
                      + units.atLeast(limit.value())
                      + ", or "
                  : "it lacks "
                      + units.atLeast(limit.value() - wall.thickness)
                      + " for a wall of "
                      + units.atLeast(limit.value())
                      + ", so ")
              + otherCure.get();
    }
    return Check.of("bore-wall", criterion, message).at(wall.place.angle()).marking(wall.place);
  }
}
