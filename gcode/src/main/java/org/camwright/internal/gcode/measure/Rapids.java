package org.camwright.internal.gcode.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.gcode.read.Move;

/**
 * Finds rapids that run through material: below the top, within the stock, and not where the cutter
 * has already been as deep.
 */
final class Rapids {
  private static final int SAMPLES = 16;
  private static final int RINGS = 6;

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
            && (machining.machine().mill().isEmpty()
                || !wasCut(moves, index, point, z, machining.radius(), 5 * tolerance))) {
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

  /**
   * Returns whether earlier cuts, as deep or deeper, have cleared the whole of the cutter's disc.
   */
  private static boolean wasCut(
      List<Move> moves, int before, Vec point, double z, double radius, double slack) {
    List<Segment> near = new ArrayList<>();
    for (int index = before - 1; index >= Math.max(0, before - MEMORY); index--) {
      Optional<Segment> path =
          moves.get(index).rapid() ? Optional.empty() : moves.get(index).below(z + slack);
      double distance = path.isPresent() ? path.get().distance(point) : Double.POSITIVE_INFINITY;
      if (distance <= slack) {
        return true;
      }
      if (distance <= 2 * radius + slack) {
        near.add(path.orElseThrow());
      }
    }
    for (int ring = RINGS; ring >= 0; ring--) {
      int spots = Math.max(1, 12 * ring);
      for (int i = 0; i < spots; i++) {
        Vec spot = point.plus(Vec.polar(radius * ring / RINGS, i * Angles.TURN / spots));
        if (near.stream().noneMatch(path -> path.distance(spot) <= radius + slack)) {
          return false;
        }
      }
    }
    return true;
  }
}
