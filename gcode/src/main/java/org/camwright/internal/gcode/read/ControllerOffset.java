package org.camwright.internal.gcode.read;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.math.Roots;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;

/**
 * Offsets programmed moves as a controller does under G41 or G42. The entry move ends square to the
 * move after it, except in LinuxCNC; an outside corner is gone round on an arc, and at an inside
 * corner the two moves end where their offsets cross. If they do not cross, both are left whole,
 * and the gouge is measured.
 */
final class ControllerOffset {
  /**
   * An inside joint that turns by less than this, in radians, is not trimmed. Less would seek the
   * crossing of two parallel moves; more would leave a gouge to be measured.
   */
  private static final double STRAIGHT_ON = 1e-5;

  /**
   * An inside joint that turns by less than this, in radians, stops no controller. It is the angle
   * that LinuxCNC lets pass.
   */
  private static final double KINK = 0.05;

  private final List<Move> moves;

  /** To the left of the path if positive. */
  private double offset;

  private boolean entering;

  /** The place in the list of the last move in the plane since compensation began, or -1. */
  private int last = -1;

  private Vec lastDirection = Vec.ORIGIN;
  private boolean lastIsEntry;
  private boolean jammed;

  /** The programmed entry move, moved aside by the offset. */
  private Segment besideEntry = new Segment.Line(Vec.ORIGIN, Vec.ORIGIN);

  /** Whether the entry move meets the next at a corner like any other, as in LinuxCNC. */
  private final boolean entryTurnsCorner;

  ControllerOffset(List<Move> moves, Controller controller) {
    this.entryTurnsCorner = controller == Controller.LINUXCNC;
    this.moves = moves;
  }

  void set(double toTheLeft) {
    if (toTheLeft != offset) {
      offset = toTheLeft;
      entering = toTheLeft != 0;
      last = -1;
    }
  }

  private Vec here(Move move) {
    return moves.isEmpty() ? move.path().start() : moves.get(moves.size() - 1).path().end();
  }

  /**
   * Adds a move. It is {@code joined} if the cutter's position before it is that at the end of the
   * last.
   */
  void add(Move move, boolean joined) throws UnreadableProgram {
    jammed = false;
    Segment path = move.path();
    Vec here = joined ? here(move) : path.start();
    if (path.length() == 0) {
      moves.add(move.along(new Segment.Line(here, here)));
    } else if (entering || offset == 0) {
      if (path.sweep() != 0 && (entering || here.distance(path.start()) > Tolerances.SLIGHT)) {
        throw new UnreadableProgram(
            move.line(),
            "cutter compensation starts or ends on an arc, which controllers treat differently. Put a straight move there");
      }
      moves.add(
          path.sweep() != 0
              ? move
              : move.along(
                  new Segment.Line(here, path.end().plus(path.direction(1).left().times(offset)))));
      besideEntry = entering ? beside(path, move.line()) : besideEntry;
      note(path, entering);
      entering = false;
    } else {
      Segment beside = beside(path, move.line());
      moves.add(move.along(last < 0 || !joined ? beside : join(move, beside)));
      note(path, false);
    }
  }

  private void note(Segment programmed, boolean entry) {
    last = moves.size() - 1;
    lastDirection = programmed.direction(1);
    lastIsEntry = entry;
  }

  private Segment beside(Segment path, int line) throws UnreadableProgram {
    if (path.match(straight -> false, arc -> radiusBeside(arc) < -Tolerances.NEGLIGIBLE)) {
      throw new UnreadableProgram(
          line,
          "the arc is tighter than the cutter, so a controller would stop here. Use a smaller cutter, or compensate in the computer");
    }
    return path.match(
        straight -> straight.placed(new Pose(straight.direction(0).left().times(offset), 0)),
        arc ->
            new Segment.Arc(
                arc.centre(),
                Math.max(radiusBeside(arc), Tolerances.ROUNDING),
                arc.startAngle(),
                arc.sweep()));
  }

  private double radiusBeside(Segment.Arc arc) {
    return arc.radius() - Math.signum(arc.sweep()) * offset;
  }

  /** Mends the joint between the last move and the next, and returns what is left of the next. */
  private Segment join(Move move, Segment next) {
    Segment before = lastIsEntry && entryTurnsCorner ? besideEntry : moves.get(last).path();
    Vec direction = move.path().direction(0);
    double turn = Math.atan2(lastDirection.cross(direction), lastDirection.dot(direction));
    if (lastIsEntry && !entryTurnsCorner) {
      endLastAt(new Segment.Line(before.start(), next.start()));
    } else if (turn * offset < 0 || Math.abs(turn) > Math.PI - Tolerances.NEGLIGIBLE) {
      Vec corner = move.path().start();
      Segment round =
          new Segment.Arc(
              corner,
              Math.abs(offset),
              lastDirection.left().times(offset).angle(),
              -Math.copySign(turn, offset));
      moves.add(move.along(round, move.startZ(), move.startZ()));
    } else if (Math.abs(turn) > STRAIGHT_ON) {
      return trimmed(before, next);
    }
    return next;
  }

  private Segment trimmed(Segment before, Segment next) {
    DoubleUnaryOperator side =
        share -> {
          Vec point = before.at(share);
          return next.match(
              line -> line.direction(0).cross(point.minus(line.start())),
              arc -> point.distance(arc.centre()) - arc.radius());
        };
    for (double back = 1.0 / (1 << 20); back <= 1; back *= 2) {
      if (side.applyAsDouble(1 - back) * side.applyAsDouble(1) <= 0) {
        double share = Roots.between(side, 1 - back, 1);
        if (next.distance(before.at(share)) > Tolerances.SLIGHT) {
          break;
        }
        endLastAt(
            lastIsEntry
                ? new Segment.Line(moves.get(last).path().start(), before.at(share))
                : before.part(0, share));
        return next.part(next.nearest(before.at(share)), 1);
      }
    }
    // Rounding leaves slight kinks between arcs, whose offsets need not cross.
    jammed = before.end().distance(next.start()) > KINK * Math.abs(offset);
    return next;
  }

  /** Replaces the last move in the plane, and carries along the moves in Z that came after it. */
  private void endLastAt(Segment path) {
    moves.set(last, moves.get(last).along(path));
    for (int i = last + 1; i < moves.size(); i++) {
      moves.set(i, moves.get(i).along(new Segment.Line(path.end(), path.end())));
    }
  }

  /**
   * Returns the offset that the next move in the plane must take up, or zero if it is no entry
   * move.
   */
  double awaited() {
    return entering ? Math.abs(offset) : 0;
  }

  /** Returns whether the last move began at an inside corner where the offsets do not cross. */
  boolean isJammed() {
    return jammed;
  }
}
