package org.camwright.internal.gcode.path;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.machining.Cutter;
import org.camwright.internal.core.math.Vec;

/**
 * One thing that one tool does. It starts and ends clear of the stock.
 *
 * @param title our own words, never a user's
 * @param stop what the operator must do before it, if anything
 */
public record Operation(String title, Cutter tool, Optional<Stop> stop, List<Step> steps) {
  /**
   * A wait for the operator, with the spindle stopped and the cutter moved out of the way to a
   * place.
   *
   * @param purpose as a setup sheet gives it, after the word "Stop"
   * @param request as the program's comment gives it
   */
  public record Stop(Vec place, String purpose, String request) {}
}
