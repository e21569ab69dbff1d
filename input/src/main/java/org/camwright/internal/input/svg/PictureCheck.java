package org.camwright.internal.input.svg;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;

/**
 * Holds the lines that were read against a picture of the file, both ways: each line must lie on a
 * change of colour, and each sharp change of colour must lie on a line. This finds what no list of
 * features can, such as a hole in the colour of the part, or a shape that another covers. A
 * difference of more than about 1 % of the drawing's size is found, and a smaller one may not be.
 */
final class PictureCheck {
  /** Of 255. A line needs the faint change beside it, and the sharp one needs a line. */
  private static final int FAINT = 3;

  private static final int SHARP = 24;

  /** Fewer stray pixels than this are the tip of a mitre, or a speck too small to show. */
  private static final int FEWEST = 12;

  /** Pixels that the shapes may cover in all, and of their lines. Each takes about a second. */
  private static final long MOST_COVERED = 400L * Raster.SIDE * Raster.SIDE;

  private static final long MOST_TRACED = 2_000_000;

  private final Raster raster;

  private PictureCheck(Box shown) {
    raster = new Raster(shown);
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
            + PictureValues.matrix(page.viewport().inverse())
            + "'>"
            + source.get()
            + "</g>";
    Box all = page.window().map(lines.bounds()::with).orElse(lines.bounds());
    try {
      if (close.agrees(content, lines, true, doubts) && !close.raster.covers(all)) {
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
                          Math.min(
                              Raster.SIDE * Raster.SIDE,
                              bounds.width() * bounds.height() * Math.pow(raster.scale(), 2)))
                  && traced.spend(
                      (long) Math.min(MOST_TRACED + 1.0, line.length() * raster.scale()));
            });
  }

  private boolean agrees(String content, Linework lines, boolean bothWays, Doubts doubts) {
    int[] pixels = raster.render(content);
    BitSet nearChange = raster.grown(raster.changes(pixels, FAINT));
    BitSet traced = new BitSet();
    boolean agrees = true;
    for (Mark mark : lines.read()) {
      BitSet own = raster.trace(mark, lines.fineness());
      traced.or(own);
      own.andNot(nearChange);
      if (bothWays && own.cardinality() >= FEWEST) {
        doubts.add(
            mark.mention() + " was read, but a picture of the file does not show its edge",
            raster.place(own));
        agrees = false;
      }
    }
    lines.passed().forEach(mark -> traced.or(raster.trace(mark, lines.fineness())));
    BitSet unread = raster.changes(pixels, SHARP);
    unread.andNot(raster.grown(traced));
    if (unread.cardinality() >= FEWEST) {
      doubts.add("a picture of the file shows an edge that was not read", raster.place(unread));
      agrees = false;
    }
    return agrees;
  }
}
