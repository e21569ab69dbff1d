package org.camwright.internal.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camwright.internal.core.math.Vec;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Traces the areas of each colour in a picture. Every boundary is followed along the pixels' edges,
 * and then thinned by Douglas and Peucker's method, so that it stays within a pixel of them.
 */
public final class PixelOutlines {
  /** In pixels. Less would keep the stairs of a sloping edge. */
  private static final double STRAY = 1;

  /** A step to the right, down, left and up, in the picture's rows. */
  private static final int[] ACROSS = {1, 0, -1, 0};

  private static final int[] DOWN = {0, 1, 0, -1};

  private final int[] pixels;
  private final int width;
  private final BitSet topsFollowed = new BitSet();

  private PixelOutlines(int[] pixels, int width) {
    this.pixels = pixels;
    this.width = width;
  }

  /**
   * Returns the contours that enclose each colour but the ground's, even-odd, with y up. Takes the
   * pixels by rows from the top. Returns nothing if there are more than so many sides.
   */
  public static Optional<Map<Integer, List<Contour>>> of(
      int[] pixels, int width, int ground, int mostSides) {
    PixelOutlines picture = new PixelOutlines(pixels, width);
    Map<Integer, List<Contour>> found = new LinkedHashMap<>();
    int sides = 0;
    for (int i = 0; i < pixels.length && sides <= mostSides; i++) {
      if (pixels[i] != ground
          && (i < width || pixels[i - width] != pixels[i])
          && !picture.topsFollowed.get(i)) {
        List<Vec> corners = thinned(picture.around(i % width, i / width));
        sides += corners.size();
        if (corners.size() > 2) {
          found
              .computeIfAbsent(pixels[i], colour -> new ArrayList<>())
              .add(Contour.through(corners, true));
        }
      }
    }
    return sides > mostSides ? Optional.empty() : Optional.of(found);
  }

  private boolean has(int colour, int x, int y) {
    return x >= 0
        && x < width
        && y >= 0
        && y * width < pixels.length
        && pixels[y * width + x] == colour;
  }

  /**
   * Follows a boundary from a pixel's top edge, with the colour on the right, back to that edge.
   */
  private List<Coordinate> around(int startX, int startY) {
    int colour = pixels[startY * width + startX];
    List<Coordinate> middles = new ArrayList<>();
    int x = startX;
    int y = startY;
    int way = 0;
    do {
      int left = (way + 3) % 4;
      if (way == 0) {
        topsFollowed.set(y * width + x);
      }
      middles.add(new Coordinate(x + ACROSS[left] / 2.0, -y - DOWN[left] / 2.0));
      if (!has(colour, x + ACROSS[way], y + DOWN[way])) {
        way = (way + 1) % 4;
      } else {
        x += ACROSS[way];
        y += DOWN[way];
        if (has(colour, x + ACROSS[left], y + DOWN[left])) {
          x += ACROSS[left];
          y += DOWN[left];
          way = left;
        }
      }
    } while (x != startX || y != startY || way != 0);
    middles.add(middles.get(0));
    return middles;
  }

  private static List<Vec> thinned(List<Coordinate> ring) {
    return Arrays.stream(
            DouglasPeuckerSimplifier.simplify(
                    new GeometryFactory().createLineString(ring.toArray(Coordinate[]::new)), STRAY)
                .getCoordinates())
        .skip(1)
        .map(point -> new Vec(point.x, point.y))
        .toList();
  }
}
