package org.camwright.internal.core.machining;

import java.util.OptionalDouble;

/**
 * A tool in a mill's spindle.
 *
 * @param fluteLength how deep its sides cut, if the job says
 * @param speed the spindle's, in rpm
 * @param plunge the feed in Z, which for a drill or a reamer is the only one
 * @param roughs whether it is an end mill that goes before the job's own
 */
public record Tool(
    int number,
    Type type,
    double diameter,
    OptionalDouble fluteLength,
    double speed,
    double feed,
    double plunge,
    boolean roughs)
    implements Cutter {
  /** Takes a tool that does no roughing for another. */
  public Tool(
      int number,
      Type type,
      double diameter,
      OptionalDouble fluteLength,
      double speed,
      double feed,
      double plunge) {
    this(number, type, diameter, fluteLength, speed, feed, plunge, false);
  }

  /** The kinds of tool. */
  public enum Type {
    END_MILL("flat end mill"),
    DRILL("drill"),
    REAMER("reamer");

    private final String label;

    Type(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * The angle of a jobber drill's point. A flatter point is shorter, and so also breaks through.
   */
  private static final double DRILL_POINT = Math.toRadians(118);

  /** A reamer's chamfer, in diameters: a little more than machine reamers have. */
  private static final double REAMER_LEAD = 0.125;

  @Override
  public String label() {
    return type.label();
  }

  /** Returns how far the tip must pass a depth for the hole to have its full size there. */
  public double pointLength() {
    return switch (type) {
      case END_MILL -> 0;
      case DRILL -> radius() / Math.tan(DRILL_POINT / 2);
      case REAMER -> REAMER_LEAD * diameter;
    };
  }

  public Tool withDiameter(double other) {
    return new Tool(number, type, other, fluteLength, speed, feed, plunge, roughs);
  }

  /** Returns whether it is of a hole's size, to half the job's tolerance. */
  public boolean isOfSize(double hole, double tolerance) {
    return Math.abs(diameter - hole) <= tolerance / 2;
  }
}
