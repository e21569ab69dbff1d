package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.geometry.curve.Curvature;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.geometry.fit.ArcFit;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.gcode.offset.Loop;
import org.camwright.internal.gcode.offset.RoughOffset;
import org.camwright.internal.gcode.offset.Wall;

/**
 * Fits loops with arcs, turns them the way that the job cuts, and finds where to enter each.
 *
 * <p>A lap is closed and within its tolerance of the loop, and its lead circle keeps the cutter off
 * every wall. Where no circle has room, the lap has none.
 */
final class Laps {
  private static final int STARTS_TRIED = 12;

  private final Machining machining;
  private final Setting setting;
  private final double fitTolerance;

  /** Rounding turns a shorter move by so much that a controller would offset it wrongly. */
  private final double shortestMove;

  private final Set<String> uncompensated = new LinkedHashSet<>();

  Laps(Machining machining, Setting setting, double fitTolerance, double lastDecimal) {
    this.shortestMove = Math.max(35 * lastDecimal, setting.units().fromMillimetres(0.01));
    this.machining = machining;
    this.setting = setting;
    this.fitTolerance = fitTolerance;
  }

  /**
   * Returns the walls that the controller was to offset, but that have inside corners and are
   * offset here.
   */
  Set<String> uncompensated() {
    return uncompensated;
  }

  double shortestMove() {
    return shortestMove;
  }

  private int wasteSide() {
    return machining.climb() ? 1 : -1;
  }

  /** Returns the laps that make the wall itself. */
  List<Lap> finishing(Wall wall, Optional<Vec> entryMark) {
    List<Lap> laps = new ArrayList<>();
    double standoff = machining.radius() - wall.pinch();
    // A pinch has used some of what the arcs may stray by.
    double fit = Math.max(fitTolerance - wall.pinch(), fitTolerance / 10);
    // A round hole is drilled, and has no lap, only if that leaves no more than arcs may.
    double tolerance =
        wall.bore().isPresent()
            ? Math.min(setting.tolerance(), 2 * fitTolerance)
            : setting.tolerance();
    for (Loop loop : wall.loops(standoff, tolerance)) {
      boolean wanted = machining.machine().compensation() != Compensation.COMPUTER;
      // Controllers look only a block or two ahead, and gouge or stop at an inside corner between
      // short moves.
      boolean onWall = machining.machine().compensation() == Compensation.CONTROLLER;
      Optional<Track> trusted =
          wanted && loop.skips().isEmpty() && wall.pinch() == 0 && !isSnug(wall)
              ? Optional.of(
                      track(onWall ? wall.curve().pieces() : loop.pieces(), wall, fitTolerance))
                  .filter(
                      track ->
                          track.segments().stream()
                              .allMatch(segment -> segment.length() > shortestMove))
              : Optional.empty();
      if (wanted && trusted.isEmpty()) {
        uncompensated.add(wall.label());
      }
      Track track = trusted.orElseGet(() -> track(loop.pieces(), wall, fit));
      laps.add(
          entered(
              track,
              wall,
              machining.radius(),
              trusted.isPresent() && onWall ? machining.radius() : 0,
              trusted.isPresent(),
              entryMark.map(track::distanceTo).stream().toList()));
    }
    return laps;
  }

  /**
   * Returns whether a hollow is so near the cutter's radius that a fitted arc could be tighter than
   * the cutter.
   */
  private boolean isSnug(Wall wall) {
    double tightest =
        wall.outside()
            ? Curvature.smallestHollowRadius(wall.curve())
                .map(Extremum::value)
                .orElse(Double.POSITIVE_INFINITY)
            : Curvature.smallestConvexRadius(wall.curve()).value();
    return tightest < 1.1 * machining.radius();
  }

  /** Returns laps that keep some stock on the wall, and so need not be as exact. */
  List<Lap> roughing(Wall wall, double stock, Optional<Vec> entryMark) {
    double tolerance = Math.max(fitTolerance, Math.min(stock, machining.radius()) / 30);
    double standoff = machining.radius() + stock;
    List<Lap> laps = new ArrayList<>();
    for (Contour loop : roughLoops(wall, standoff, tolerance, stock)) {
      Track track = track(loop, wall);
      // An entry that falls on a kink between two arcs moves a little way off it.
      List<Double> starts = entryMark.map(track::near).orElse(List.of());
      laps.add(
          entered(track, wall, standoff - tolerance + fitTolerance, 0, false, starts)
              .withSlack(Math.min(stock, machining.radius()) / 10));
    }
    return laps;
  }

  /**
   * A round hole's loop is a circle. The exact offset stands in for a buffer that cannot be
   * trusted.
   */
  private List<Contour> roughLoops(Wall wall, double standoff, double tolerance, double stock) {
    double near = Math.min(standoff, wall.width() - standoff);
    Optional<List<Contour>> buffered =
        wall.bore().isPresent()
            ? Optional.empty()
            : RoughOffset.of(
                wall,
                standoff,
                tolerance,
                near - Math.max(tolerance, Math.min(stock, machining.radius()) / 10));
    return buffered.orElseGet(
        () ->
            wall.loops(standoff, tolerance).stream()
                .map(loop -> ArcFit.of(loop.pieces(), tolerance))
                .toList());
  }

  private Track track(List<Piece> pieces, Wall wall, double tolerance) {
    return track(ArcFit.of(pieces, tolerance), wall);
  }

  private Track track(Contour contour, Wall wall) {
    return new Track(
        (wall.outside() == machining.climb() ? contour.reversed() : contour).segments(),
        25 * setting.tolerance());
  }

  private Lap entered(
      Track track,
      Wall wall,
      double standoff,
      double shift,
      boolean compensated,
      List<Double> preferred) {
    List<Double> starts = new ArrayList<>(preferred);
    starts.addAll(track.middles(STARTS_TRIED));
    for (double start : starts) {
      Track turned = track.startingAt(start);
      Optional<Segment.Arc> lead =
          turned.closesSmoothly()
              ? lead(turned.start(), turned.direction(), wall, standoff, shift)
              : Optional.empty();
      if (lead.isPresent()) {
        return new Lap(turned, wasteSide(), shift, compensated, lead, 0);
      }
    }
    return new Lap(
        track.startingAt(starts.get(0)), wasteSide(), shift, compensated, Optional.empty(), 0);
  }

  /**
   * Returns the largest of a few circles on the waste side, tangent at a point, on which the cutter
   * keeps its standoff.
   */
  Optional<Segment.Arc> lead(Vec point, Vec direction, Wall wall, double standoff, double shift) {
    double largest = machining.machine().leadRadius(setting.units());
    return leads(point, direction, wall, standoff, shift, largest / 10).findFirst();
  }

  /**
   * Returns a finishing lap with each lead circle whose far side is clear of every wall, largest
   * first. Since the cutter does not ramp on them, they may be very small.
   */
  List<Lap> withClearLeads(Lap lap, Wall wall) {
    Track track = lap.track();
    if (!track.closesSmoothly()) {
      return List.of();
    }
    return leads(track.start(), track.direction(), wall, machining.radius(), lap.shift(), 0)
        .filter(
            circle -> {
              double radius = circle.radius() - lap.shift();
              Vec farSide =
                  circle.centre().plus(circle.centre().minus(track.start()).unit().times(radius));
              return wall.room().applyAsDouble(farSide) - machining.radius()
                  >= Math.min(radius, machining.machine().stockToLeave());
            })
        .map(lap::withLead)
        .toList();
  }

  private Stream<Segment.Arc> leads(
      Vec point, Vec direction, Wall wall, double standoff, double shift, double least) {
    Vec waste = direction.left().times(wasteSide());
    return Stream.iterate(
            machining.machine().leadRadius(setting.units()),
            radius -> radius > Math.max(least, shortestMove),
            radius -> radius / 2)
        .map(
            radius ->
                new Segment.Arc(
                    point.plus(waste.times(radius + shift)),
                    radius + shift,
                    waste.angle() + Math.PI,
                    machining.climb() ? Angles.TURN : -Angles.TURN))
        .filter(
            circle ->
                wall.room().applyAsDouble(circle.centre())
                    >= circle.radius() - shift + standoff - fitTolerance);
  }
}
