package org.camwright.internal.gcode.measure;

import org.camwright.internal.core.math.Vec;

/**
 * The worst of something: how much, where, on which line of the program, and in words what it is
 * on.
 */
record Finding(double amount, Vec place, int line, String what) {
  static final Finding NOTHING = new Finding(0, Vec.ORIGIN, 0, "");

  Finding worse(Finding other) {
    return other.amount > amount ? other : this;
  }
}
