package org.camwright.internal.gcode.read;

import java.util.Optional;
import org.camwright.internal.core.machining.Cutter;
import org.camwright.internal.core.machining.Machine;
import org.camwright.internal.core.machining.Tool;

/**
 * The solid that a turning tool fills: a cylinder, whose end is flat, rounded or pointed. A beam is
 * a flat one as wide as its kerf.
 *
 * @param name what a message calls it, such as "T2"
 * @param tipRadius the radius of the flat at its very end
 * @param nose how far above its end it has its full radius
 * @param listed the job's own description of it, if there is one
 */
public record Bit(
    String name, Kind kind, double radius, double tipRadius, double nose, Optional<Cutter> listed) {
  /** How a tool cuts. */
  public enum Kind {
    /** On its side and its end, with a square or a rounded corner. */
    MILL,
    /** On the side of a cone, as a chamfer mill or an engraver. */
    CONE,
    /** On its point only. */
    DRILL,
    /** On its lead only, and so only in a hole that is nearly its size. */
    REAMER
  }

  /** The share of a reamer's radius that is inside its lead, and does not cut. */
  private static final double REAMER_CORE = 0.8;

  static Bit of(Tool tool) {
    String name = "T" + tool.number();
    double radius = tool.radius();
    return switch (tool.type()) {
      case END_MILL -> new Bit(name, Kind.MILL, radius, radius, 0, Optional.of(tool));
      case DRILL -> new Bit(name, Kind.DRILL, radius, 0, tool.pointLength(), Optional.of(tool));
      case REAMER ->
          new Bit(
              name,
              Kind.REAMER,
              radius,
              REAMER_CORE * radius,
              tool.pointLength(),
              Optional.of(tool));
    };
  }

  /** Returns the job's own cutter, or its beam. */
  static Bit of(Machine machine) {
    return machine.match(
        mill -> of(mill.cutter()),
        beam -> new Bit("the beam", Kind.MILL, beam.radius(), beam.radius(), 0, Optional.of(beam)));
  }

  /** Returns a reamer that the job does not list. Its lead is taken to be short. */
  static Bit reamer(String name, double radius) {
    return new Bit(
        name,
        Kind.REAMER,
        radius,
        REAMER_CORE * radius,
        (1 - REAMER_CORE) * radius,
        Optional.empty());
  }

  /** Returns its radius at a height above its end. */
  public double radiusAt(double height) {
    if (Math.max(0, height) >= nose) {
      return radius;
    }
    double share = Math.max(0, height) / nose;
    return tipRadius
        + (radius - tipRadius) * (kind == Kind.MILL ? Math.sqrt(share * (2 - share)) : share);
  }

  public boolean cutsSideways() {
    return kind == Kind.MILL || kind == Kind.CONE;
  }

  /** Returns how far its end must pass the bottom of a part to cut it through at full size. */
  public double overrun() {
    return kind == Kind.CONE ? 0 : nose;
  }
}
