package org.camwright.internal.core.mechanism.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.units.Units;

/** What both searches share: the goal, what the cam drives, and the places that are surveyed. */
public record Search(Goal goal, long seed, Driven driven) {
  /**
   * What a search found.
   *
   * @param survey the same profile on shafts all over its face; worked out only when a sheet needs
   *     it
   */
  public record Found(Trial best, Supplier<List<Trial>> survey) {}

  /** Tiles across the cam's face. */
  private static final int TILES = 31;

  public static double pitch(Box face) {
    return Math.max(face.width(), face.height()) / TILES;
  }

  /** Returns the middles of the tiles that lie on a profile. */
  static List<Vec> places(Curve outline) {
    Box face = outline.bounds();
    List<Vec> places = new ArrayList<>();
    for (int row = -TILES / 2; row <= TILES / 2; row++) {
      for (int column = -TILES / 2; column <= TILES / 2; column++) {
        places.add(face.centre().plus(new Vec(column, row).times(pitch(face))));
      }
    }
    places.removeIf(place -> outline.nearest(place).distance() >= 0);
    return places;
  }

  /**
   * Rounds a position as a workshop states it, so that the one reported gives the very same result
   * when it is typed in.
   */
  static Vec stated(double x, double y, Units units) {
    double scale = Math.pow(10, units.decimals());
    return new Vec(Math.rint(x * scale) / scale, Math.rint(y * scale) / scale);
  }
}
