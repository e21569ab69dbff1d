package org.camwright.internal.input.svg;

import java.util.BitSet;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.math.Vec;

/** A grid of pixels over a part of the page, with a margin. A set of pixels counts them by rows. */
final class Raster {
  /** Pixels along the longer side. More would find smaller differences, and take longer. */
  static final int SIDE = 600;

  /** How far a change may be from its line, in pixels: half a stroke, its blur and rounding. */
  private static final int REACH = 3;

  private final Box box;
  private final double scale;
  private final int width;
  private final int height;

  Raster(Box shown) {
    box = shown.grown(Linework.size(shown) / 20);
    scale = SIDE / Linework.size(box);
    width = (int) Math.ceil(box.width() * scale);
    height = (int) Math.ceil(box.height() * scale);
  }

  /** Returns the pixels in a user unit. */
  double scale() {
    return scale;
  }

  boolean covers(Box other) {
    return box.with(other).equals(box);
  }

  /** Returns the colours that SVG content in the root's user units gives the pixels. */
  int[] render(String content) {
    Affine toPixels =
        Affine.scaling(scale, scale).after(Affine.shifting(new Vec(-box.minX(), -box.minY())));
    return Picture.render(
        "<g transform='" + PictureValues.matrix(toPixels) + "'>" + content + "</g>", width, height);
  }

  BitSet trace(Mark mark, int fineness) {
    BitSet traced = new BitSet();
    for (Polyline line : mark.lines(fineness)) {
      for (Vec point : line.samples(1 / scale)) {
        double x = (point.x() - box.minX()) * scale;
        double y = (point.y() - box.minY()) * scale;
        if (x > -REACH && x < width + REACH && y > -REACH && y < height + REACH) {
          traced.set(index((int) x, (int) y));
        }
      }
    }
    return traced;
  }

  private int index(int x, int y) {
    return Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x));
  }

  /** Returns the pixels that differ by at least so much from the next, across or down. */
  BitSet changes(int[] pixels, int least) {
    BitSet changes = new BitSet();
    for (int i = 0; i + width < pixels.length; i++) {
      if (((i + 1) % width > 0 && differ(pixels[i], pixels[i + 1], least))
          || differ(pixels[i], pixels[i + width], least)) {
        changes.set(i);
      }
    }
    return changes;
  }

  private static boolean differ(int one, int other, int least) {
    for (int shift = 0; one != other && shift < Integer.SIZE; shift += Byte.SIZE) {
      if (Math.abs((one >>> shift & 0xFF) - (other >>> shift & 0xFF)) >= least) {
        return true;
      }
    }
    return false;
  }

  BitSet grown(BitSet pixels) {
    BitSet grown = new BitSet();
    for (int i = pixels.nextSetBit(0); i >= 0; i = pixels.nextSetBit(i + 1)) {
      for (int y = i / width - REACH; y <= i / width + REACH; y++) {
        grown.set(index(i % width - REACH, y), index(i % width + REACH, y) + 1);
      }
    }
    return grown;
  }

  /** Returns one of the pixels, from half way down them, in the root's user units. */
  Vec place(BitSet pixels) {
    int middle = pixels.stream().skip(pixels.cardinality() / 2).findFirst().orElseThrow();
    int row = middle / width;
    return new Vec(box.minX() + (middle % width + 0.5) / scale, box.minY() + (row + 0.5) / scale);
  }
}
