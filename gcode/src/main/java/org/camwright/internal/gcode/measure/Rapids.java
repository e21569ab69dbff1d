package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.gcode.read.Move;

/**
 * Finds rapids that run through material: below the top, within the stock, and not where the cutter
 * has already been as deep.
 */
final class Rapids {
  private static final int SAMPLES = 16;

  /**
   * Each rapid is compared with this many earlier moves at most, so that time grows in step with
   * the program.
   */
  private static final int MEMORY = 2000;

  private Rapids() {}

  static List<Move> inStock(List<Move> moves, Box stock, Machining machining, double tolerance) {
    List<Move> found = new ArrayList<>();
    for (int index = 0; index < moves.size() && found.size() < 100; index++) {
      Move move = moves.get(index);
      boolean retracts = move.path().length() == 0 && move.endZ() >= move.startZ();
      if (!move.rapid() || move.lowest() >= 0 || retracts) {
        continue;
      }
      int samples = move.path().length() == 0 ? 1 : SAMPLES;
      for (int i = 1; i <= samples; i++) {
        Vec point = move.path().at((double) i / samples);
        double z = move.heightAt((double) i / samples);
        if (z < 0
            && (stock.distance(point) < machining.radius() || crosses(move, stock))
            && (machining.isBeam() || !wasCut(moves, index, point, z, 5 * tolerance))) {
          found.add(move);
          break;
        }
      }
    }
    return found;
  }

  /**
   * Returns whether a move that is long beside the stock passes over its middle between two
   * samples.
   */
  private static boolean crosses(Move move, Box stock) {
    return move.path().distance(stock.centre()) < Math.min(stock.width(), stock.height()) / 2;
  }

  private static boolean wasCut(List<Move> moves, int before, Vec point, double z, double slack) {
    for (int index = before - 1; index >= Math.max(0, before - MEMORY); index--) {
      Move earlier = moves.get(index);
      if (!earlier.rapid()
          && earlier.below(z + slack).filter(path -> path.distance(point) <= slack).isPresent()) {
        return true;
      }
    }
    return false;
  }
}
