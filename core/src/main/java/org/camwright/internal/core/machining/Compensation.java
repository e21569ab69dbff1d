package org.camwright.internal.core.machining;

/** Who offsets the path by the cutter's radius. */
public enum Compensation {
  /** The program holds the cutter's path. */
  COMPUTER,
  /** The program holds the part's edge, and the controller offsets it by the whole radius. */
  CONTROLLER,
  /** The program holds the cutter's path, and the controller adds a small correction. */
  WEAR
}
