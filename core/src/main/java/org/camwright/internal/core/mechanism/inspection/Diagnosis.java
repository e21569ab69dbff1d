package org.camwright.internal.core.mechanism.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * A slip in measuring that would explain most of what an inspection found. Slips are tried from the
 * simplest on, and a further one is believed only if it does several times better. It is a hint,
 * and changes no result.
 *
 * @param slip what was done to the points
 * @param factor by which they had to be multiplied
 * @param oversize whether an even deviation all round had to be disregarded too
 * @param trial the inspection with the slip undone, on some of the points
 */
public record Diagnosis(Slip slip, double factor, boolean oversize, Inspection trial) {
  /** What may be wrong with the points themselves. */
  public enum Slip {
    NONE,
    /** They are of the job's other cam. */
    OTHER_CAM,
    /** The cam lay face down, or was turned the wrong way under a dial. */
    MIRRORED,
    /** They are right when they are multiplied: by -1 for a dial that counts downwards. */
    SCALED
  }

  /** The points with a slip undone. */
  private record Undone(Slip slip, double factor, Measurement points) {}

  /** A slip, with the freedoms that the points may need beside it. */
  private record Guess(Undone undone, Alignment alignment, boolean oversize) {
    int causes(Alignment asked) {
      return (undone.slip == Slip.NONE ? 0 : 1) + (alignment == asked ? 0 : 1) + (oversize ? 1 : 0);
    }

    Diagnosis tried(OptionalDouble band) {
      return new Diagnosis(
          undone.slip,
          undone.factor,
          oversize,
          Inspection.of(undone.points, alignment, band, oversize || !undone.points.tellsSize()));
    }
  }

  /** Between inches, mm, cm, m, µm and thousandths of an inch; and from diameters to radii. */
  private static final double[] FACTORS = {25.4, 1 / 25.4, 10, 0.1, 1000, 0.001, 0.0254, 0.01, 0.5};

  /** A factor is tried if it brings the points to between these shares of the cam's extent. */
  private static final double LEAST_EXTENT = 0.4;

  private static final double MOST_EXTENT = 1.5;

  /** A slip must divide what is left by this. Less would explain a cam's own errors away. */
  private static final double BETTER = 3;

  /** And leave less than this share of the cam's size. */
  private static final double EXPLAINED = 0.003;

  /** With no band, deviations below this share of the size need no explaining. */
  private static final double UNREMARKABLE = 0.001;

  /** More points take longer, and fewer than the least can be fitted to anything. */
  private static final int MOST_POINTS = 180;

  private static final int FEWEST_POINTS = 10;

  /** Takes the same measurement held against each other cam of the job. */
  public static Optional<Diagnosis> of(Inspection inspection, List<Measurement> others) {
    double size = inspection.nominal().size();
    double enough = inspection.band().orElse(2 * UNREMARKABLE * size) / 2;
    if (inspection.judged().size() + inspection.aside().size() < FEWEST_POINTS
        || inspection.soundErrors().allMatch(error -> Math.abs(error) <= enough)) {
      return Optional.empty();
    }
    Optional<Diagnosis> best = Optional.empty();
    double left = Math.min(EXPLAINED * size * BETTER, rootMeanSquare(inspection.soundErrors()));
    Map<Guess, Diagnosis> tried = new HashMap<>();
    Function<Guess, Diagnosis> trial =
        guess -> tried.computeIfAbsent(guess, any -> guess.tried(inspection.band()));
    for (Guess guess : guesses(inspection, others)) {
      // What all freedoms together cannot explain, fewer cannot, so one search stands for several.
      Guess freest = new Guess(guess.undone, Alignment.BEST, guess.undone.points.tellsSize());
      if ((guess.alignment == Alignment.NONE || trial.apply(freest).rest() < left / BETTER)
          && trial.apply(guess).rest() < left / BETTER) {
        best = Optional.of(trial.apply(guess));
        left = best.get().rest();
        if (best.get().worst() <= enough) {
          break;
        }
      }
    }
    return best;
  }

  /** Returns what might be wrong, with the fewest causes first. */
  private static List<Guess> guesses(Inspection inspection, List<Measurement> others) {
    List<Guess> guesses = new ArrayList<>();
    List<Undone> slips = slips(inspection.measurement().thinned(MOST_POINTS), others);
    for (Alignment alignment : Alignment.values()) {
      for (boolean oversize : List.of(false, true)) {
        slips.stream()
            .filter(
                undone ->
                    alignment.compareTo(inspection.alignment()) >= 0
                        && (!oversize || undone.points.tellsSize()))
            .forEach(undone -> guesses.add(new Guess(undone, alignment, oversize)));
      }
    }
    return guesses.stream()
        .filter(guess -> guess.causes(inspection.alignment()) > 0)
        .sorted(Comparator.comparingInt(guess -> guess.causes(inspection.alignment())))
        .toList();
  }

  private static List<Undone> slips(Measurement points, List<Measurement> others) {
    List<Undone> slips = new ArrayList<>();
    double extent = points.extent();
    if (extent < 1 / LEAST_EXTENT && extent > LEAST_EXTENT / BETTER) {
      slips.add(new Undone(Slip.NONE, 1, points));
      others.forEach(other -> slips.add(new Undone(Slip.OTHER_CAM, 1, other.thinned(MOST_POINTS))));
      slips.add(new Undone(Slip.MIRRORED, 1, points.mirrored()));
      if (points instanceof Dial) {
        slips.add(new Undone(Slip.SCALED, -1, points.scaled(-1)));
      }
    }
    for (double factor : FACTORS) {
      if (factor * extent > LEAST_EXTENT
          && factor * extent < MOST_EXTENT
          && Math.abs(Math.log(factor * extent)) < Math.abs(Math.log(extent))) {
        slips.add(new Undone(Slip.SCALED, factor, points.scaled(factor)));
      }
    }
    return slips;
  }

  private DoubleStream errors() {
    return trial.soundErrors().map(error -> error - (oversize ? trial.lie().oversize() : 0));
  }

  private double rest() {
    return rootMeanSquare(errors());
  }

  /** Returns the largest deviation that the slip leaves unexplained. */
  public double worst() {
    return errors().map(Math::abs).max().orElse(0);
  }

  private static double rootMeanSquare(DoubleStream errors) {
    return Math.sqrt(errors.map(error -> error * error).average().orElse(0));
  }
}
