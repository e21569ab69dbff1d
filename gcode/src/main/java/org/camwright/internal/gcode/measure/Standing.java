package org.camwright.internal.gcode.measure;

import org.camwright.internal.core.math.Vec;

/**
 * The tabs that stand when a program ends. Without any, the sizes are zero.
 *
 * @param width the narrowest tab's neck, at the bottom of the part
 * @param height the lowest tab's, which for a beam is the part's thickness
 * @param narrowest where the narrowest tab is
 */
record Standing(int count, double width, double height, Vec narrowest) {
  static final Standing NONE = new Standing(0, 0, 0, Vec.ORIGIN);
}
