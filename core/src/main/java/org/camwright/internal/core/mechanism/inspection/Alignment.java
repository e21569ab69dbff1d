package org.camwright.internal.core.mechanism.inspection;

/** How a cam may be moved to fit its drawing, from the least freedom to the most. */
public enum Alignment {
  /** The points are about the shaft, and on the drawing's 0° line. */
  NONE,
  /** It may turn about the shaft. */
  ROTATE,
  /** It may turn and shift, so that its bore is no longer the datum. */
  BEST
}
