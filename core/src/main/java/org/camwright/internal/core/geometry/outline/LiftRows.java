package org.camwright.internal.core.geometry.outline;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/**
 * Rows of shaft angle and lift, which rise within one turn. Indices go on round the turn.
 *
 * <p>It finds the corners that show at a glance, by rules of thumb of our own: the two ends of a
 * cliff, and in a coarse table a kink between flanks that are all but straight. A fine table's
 * kinks are left to {@link Jumps}, which places them better.
 */
record LiftRows(List<Vec> rows) {
  /** From one row to the next is a cliff if it is this many times as steep as on either side. */
  private static final double CLIFF_CONTRAST = 8;

  /** A kink bends this many times as much as the two rows on each side. Less would take a nose. */
  private static final double KINK_CONTRAST = 16;

  /** Each is also this many times the noise in size, which no stair of rounding is. */
  private static final double CLEAR = 50;

  /** A kink is on a row if the next row's share of it is within this many times the noise. */
  private static final double ON_ROW = 8;

  /** With fewer rows, one step may be a whole rise. */
  private static final int FEWEST = 24;

  /** A table of more rows than this is a fine one. */
  private static final int COARSE = 120;

  Vec row(int index) {
    return rows.get(Math.floorMod(index, rows.size()))
        .plus(new Vec(Angles.TURN * Math.floorDiv(index, rows.size()), 0));
  }

  /** Returns the step from a row to the next. */
  Vec step(int index) {
    return row(index + 1).minus(row(index));
  }

  double slope(int index) {
    return step(index).y() / step(index).x();
  }

  private double kink(int index) {
    return slope(index) - slope(index - 1);
  }

  /** Returns the rows at which a cliff starts. */
  IntStream cliffs(double noise) {
    return IntStream.range(0, rows.size() < FEWEST ? 0 : rows.size())
        .filter(i -> Math.abs(step(i).y()) > CLEAR * noise)
        .filter(
            i ->
                Math.abs(slope(i))
                    > CLIFF_CONTRAST * Math.max(Math.abs(slope(i - 1)), Math.abs(slope(i + 1))));
  }

  /** Returns the angles of the corners. */
  List<Double> corners(double noise) {
    DoubleStream ends =
        cliffs(noise)
            .flatMap(i -> IntStream.of(i, (i + 1) % rows.size()))
            .mapToDouble(i -> row(i).x());
    DoubleStream kinks =
        IntStream.range(0, rows.size() < FEWEST || rows.size() > COARSE ? 0 : rows.size())
            .mapToObj(i -> kinkNear(i, noise))
            .flatMapToDouble(OptionalDouble::stream);
    return DoubleStream.concat(ends, kinks).distinct().boxed().toList();
  }

  /** Returns the angle of a kink that lies at a row, or nearer to it than to the next. */
  private OptionalDouble kinkNear(int index, double noise) {
    double own = Math.abs(kink(index));
    int way = Math.abs(kink(index + 1)) > Math.abs(kink(index - 1)) ? 1 : -1;
    double flanks =
        IntStream.of(-2, -1, 2, 3)
            .mapToDouble(i -> Math.abs(kink(index + way * i)))
            .max()
            .orElse(0);
    double toNext = row(index + way).x() - row(index).x();
    double blur = noise / Math.abs(toNext);
    if (own <= Math.abs(kink(index - 1))
        || own < Math.abs(kink(index + 1))
        || Math.abs(kink(index) + kink(index + way)) <= KINK_CONTRAST * flanks + CLEAR * blur) {
      return OptionalDouble.empty();
    }
    double next = kink(index + way) - kink(index + 2 * way);
    double share = next / (next + kink(index) - kink(index - way));
    return Math.abs(next) < ON_ROW * blur
        ? OptionalDouble.of(row(index).x())
        : share > 0
            ? OptionalDouble.of(Knots.wrapped(row(index).x() + share * toNext, Angles.TURN))
            : OptionalDouble.empty();
  }
}
