package org.camwright.internal.core.machining;

import java.util.Locale;

/** The controllers that have a post, with what a job must know of each to be refused in time. */
public enum Controller {
  LINUXCNC,
  GRBL,
  FANUC,
  HAAS,
  MACH3,
  SIEMENS,
  MARLIN;

  /** Returns whether it has G41 and G42. */
  public boolean compensates() {
    return this != GRBL && this != MARLIN;
  }

  /** Returns whether it takes N words. Marlin wants a checksum with each. */
  public boolean numbersLines() {
    return this != MARLIN;
  }

  public boolean hasMist() {
    return this != GRBL;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
