package org.camwright.internal.gcode.read;

import java.util.Arrays;
import org.camwright.internal.core.math.Vec;

/**
 * Where the cutter is, and what the program's coordinates mean. Places are in the part's
 * coordinates, with heights from the top of the stock. An axis is NaN while it is not known: at the
 * start, at machine home and after probing.
 */
final class Frame {
  static final int Z = 2;

  /** In the job's units: more than any machine's travel. */
  private static final double FURTHEST = 1e6;

  private final Modes modes;
  private final Faults faults;
  private final double[] zero;
  private final double[] position = {Double.NaN, Double.NaN, Double.NaN};

  /** What G92 and G52 add. */
  private final double[] declared = new double[3];

  private final double[] local = new double[3];

  /** Whether each axis is still where it stood when the program began. */
  private final boolean[] unmoved = {true, true, true};

  /** Takes the place of the program's X0 Y0 Z0. */
  Frame(Vec origin, double zeroHeight, Modes modes, Faults faults) {
    this.zero = new double[] {origin.x(), origin.y(), zeroHeight};
    this.modes = modes;
    this.faults = faults;
  }

  static char letter(int axis) {
    return (char) ('X' + axis);
  }

  double at(int axis) {
    return position[axis];
  }

  Vec place() {
    return new Vec(position[0], position[1]);
  }

  boolean isPlaced() {
    return !Double.isNaN(position[0] + position[1]);
  }

  boolean isUnmoved(int axis) {
    return unmoved[axis];
  }

  /**
   * Returns the part's coordinate for one of the program's, which is already in the job's units.
   */
  double absolute(int axis, double programmed) {
    return programmed + zero[axis] + declared[axis] + local[axis];
  }

  /** Returns where a block sends the cutter. */
  double[] target(Block block) throws UnreadableProgram {
    double[] target = position.clone();
    for (int axis = 0; axis < 3; axis++) {
      if (block.has(letter(axis))) {
        double length = modes.length(block, letter(axis));
        if (modes.incremental && unmoved[axis] && axis != Z && length != 0) {
          faults.warn(
              block,
              "moves by G91 from wherever the machine stands, which was taken to be X0 Y0: start it there");
          set(0, Double.isNaN(position[0]) ? absolute(0, 0) : position[0]);
          set(1, Double.isNaN(position[1]) ? absolute(1, 0) : position[1]);
          return target(block);
        }
        target[axis] = modes.incremental ? position[axis] + length : absolute(axis, length);
      }
      if (Math.abs(target[axis]) > FURTHEST) {
        throw block.fault(letter(axis) + " goes out of any machine's range. Check the number");
      }
    }
    return target;
  }

  void set(int axis, double value) {
    position[axis] = value;
    unmoved[axis] &= Double.isNaN(value);
  }

  void forget(int axis) {
    position[axis] = Double.NaN;
    unmoved[axis] = false;
  }

  /**
   * Gives the place where the cutter stands new coordinates, as G92 does. An axis that is not known
   * is taken to be there.
   */
  void declare(Block block) {
    for (int axis = 0; axis < 3; axis++) {
      if (block.has(letter(axis))) {
        double stated = modes.length(block, letter(axis));
        if (Double.isNaN(position[axis])) {
          declared[axis] = 0;
          set(axis, absolute(axis, stated));
        } else {
          declared[axis] += position[axis] - absolute(axis, stated);
        }
      }
    }
  }

  void undeclare() {
    Arrays.fill(declared, 0);
  }

  /** Moves the origin, as G52 does. */
  void shift(Block block) {
    for (int axis = 0; axis < 3; axis++) {
      local[axis] = block.has(letter(axis)) ? modes.length(block, letter(axis)) : local[axis];
    }
  }
}
