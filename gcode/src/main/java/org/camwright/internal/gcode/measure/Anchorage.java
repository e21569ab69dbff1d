package org.camwright.internal.gcode.measure;

import java.util.List;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.read.Move;

/** Tells whether a cut leaves any stock for tabs to hold on to. */
final class Anchorage {
  /** Points that are tried on each side of the stock. */
  private static final int PROBES = 200;

  private Anchorage() {}

  /**
   * Returns whether some of the stock's edge lies beyond the slot, and is uncut just above the
   * tabs.
   */
  static boolean remains(
      Stock stock, Face outline, List<Move> cuts, Machining machining, double tolerance) {
    Swath slot =
        Swath.atMost(
            cuts, Math.min(0, tolerance + machining.tabHeight(outline.depth()) - outline.depth()));
    for (Segment side : stock.edge().segments()) {
      for (int i = 0; i < PROBES; i++) {
        Vec point = side.at((double) i / PROBES);
        if (outline.room(point) > machining.diameter() && slot.clearance(point) > 0) {
          return true;
        }
      }
    }
    return false;
  }
}
