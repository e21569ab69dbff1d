package org.camwright.internal.input.svg;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.outline.Affine;
import org.camwright.internal.core.math.Vec;

/**
 * Holds the lines that were read against a picture of the file, both ways: each line must lie on a
 * change of colour, and each sharp change of colour must lie on a line. This finds what no list of
 * features can, such as a hole in the colour of the part, or a shape that another covers. A
 * difference of more than about 1 % of the drawing's size is found, and a smaller one may not be.
 */
final class PictureCheck {
  /** Pixels along the longer side. More would find smaller differences, and take longer. */
  private static final int SIDE = 600;

  /** How far a change may be from its line, in pixels: half a stroke, its blur and rounding. */
  private static final int REACH = 3;

  /** Of 255. A line needs the faint change beside it, and the sharp one needs a line. */
  private static final int FAINT = 3;

  private static final int SHARP = 24;

  /** Fewer stray pixels than this are the tip of a mitre, or a speck too small to show. */
  private static final int FEWEST = 12;

  /** Pixels that the shapes may cover in all, and of their lines. Each takes about a second. */
  private static final long MOST_COVERED = 400L * SIDE * SIDE;

  private static final long MOST_TRACED = 2_000_000;

  private final Box box;
  private final double scale;
  private final int width;
  private final int height;

  private PictureCheck(Box shown) {
    box = shown.grown(Linework.size(shown) / 20);
    scale = SIDE / Linework.size(box);
    width = (int) Math.ceil(box.width() * scale);
    height = (int) Math.ceil(box.height() * scale);
  }

  /** Looks closely at the shapes, and then at the whole page if that is much more. */
  static void compare(SvgDocument document, Page page, Figure root, Linework lines, Doubts doubts) {
    if (!lines.painted() || !(Linework.size(lines.bounds()) > 0)) {
      return;
    }
    PictureCheck close = new PictureCheck(lines.bounds());
    Optional<String> source =
        close.isAffordable(lines) ? PictureSource.of(document, page, root) : Optional.empty();
    if (source.isEmpty()) {
      doubts.add("there is too much to check it against a picture of the file");
      return;
    }
    String content =
        "<g transform='"
            + PictureSource.matrix(page.viewport().inverse())
            + "'>"
            + source.get()
            + "</g>";
    Box all = page.window().map(lines.bounds()::with).orElse(lines.bounds());
    try {
      if (close.agrees(content, lines, true, doubts)
          && all.width() * all.height() > close.box.width() * close.box.height()) {
        new PictureCheck(all).agrees(content, lines, false, doubts);
      }
    } catch (RuntimeException | StackOverflowError e) {
      doubts.add(
          "nothing could be checked against a picture, since the renderer failed on the file");
    } catch (LinkageError | InternalError e) {
      doubts.add(
          "nothing could be checked against a picture, since this Java has no graphics libraries");
    }
  }

  private boolean isAffordable(Linework lines) {
    Budget covered = new Budget(MOST_COVERED);
    Budget traced = new Budget(MOST_TRACED);
    return Stream.concat(lines.read().stream(), lines.passed().stream())
        .flatMap(mark -> mark.lines(lines.fineness()).stream())
        .allMatch(
            line -> {
              Box bounds = line.bounds();
              return covered.spend(
                      (long)
                          Math.min(SIDE * SIDE, bounds.width() * bounds.height() * scale * scale))
                  && traced.spend((long) Math.min(MOST_TRACED + 1.0, line.length() * scale));
            });
  }

  private boolean agrees(String content, Linework lines, boolean bothWays, Doubts doubts) {
    Affine toPixels =
        Affine.scaling(scale, scale).after(Affine.shifting(new Vec(-box.minX(), -box.minY())));
    int[] pixels =
        Picture.render(
            "<g transform='" + PictureSource.matrix(toPixels) + "'>" + content + "</g>",
            width,
            height);
    BitSet nearChange = grown(changes(pixels, FAINT));
    BitSet traced = new BitSet();
    boolean agrees = true;
    for (Mark mark : lines.read()) {
      BitSet own = trace(mark, lines.fineness());
      traced.or(own);
      own.andNot(nearChange);
      if (bothWays && own.cardinality() >= FEWEST) {
        doubts.add(
            mark.mention() + " was read, but a picture of the file does not show it", place(own));
        agrees = false;
      }
    }
    lines.passed().forEach(mark -> traced.or(trace(mark, lines.fineness())));
    BitSet unread = changes(pixels, SHARP);
    unread.andNot(grown(traced));
    if (unread.cardinality() >= FEWEST) {
      doubts.add("a picture of the file shows an edge that was not read", place(unread));
      agrees = false;
    }
    return agrees;
  }

  private BitSet trace(Mark mark, int fineness) {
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
  private BitSet changes(int[] pixels, int least) {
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

  private BitSet grown(BitSet pixels) {
    BitSet grown = new BitSet();
    for (int i = pixels.nextSetBit(0); i >= 0; i = pixels.nextSetBit(i + 1)) {
      for (int y = i / width - REACH; y <= i / width + REACH; y++) {
        grown.set(index(i % width - REACH, y), index(i % width + REACH, y) + 1);
      }
    }
    return grown;
  }

  /** Returns one of the pixels, from half way down them, in the root's user units. */
  private Vec place(BitSet pixels) {
    int middle = pixels.stream().skip(pixels.cardinality() / 2).findFirst().orElseThrow();
    int row = middle / width;
    return new Vec(box.minX() + (middle % width + 0.5) / scale, box.minY() + (row + 0.5) / scale);
  }
}
