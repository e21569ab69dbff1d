package org.camwright.internal.core.mechanism.rapier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.envelope.Layout;
import org.camwright.internal.core.mechanism.linkage.Transmission;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Status;

/**
 * Chooses the four-bar's free angles when those with the best transmission angle break a limit,
 * fail the cams, or mistime the shed. It surveys a grid of angles, and closes in on the best few by
 * a pattern search. Angles are in degrees, and end as whole hundredths, so that they can be typed
 * in.
 */
final class AngleSearch {
  /**
   * What a failed check, a poor transmission angle and a mistimed shed cost. Each outweighs all
   * that follow it.
   */
  private static final double FAILURE = 1000;

  private static final double POOR_TRANSMISSION = 30;
  private static final double MISTIMED = 5;

  /** The grid's step for one, two and three free angles. */
  private static final double[] GRID = {1, 2.5, 5};

  private static final double FINEST = 0.01;
  private static final int STARTS = 4;

  /**
   * How many four-bars get their cams laid out: of a stated size, and of a size that is searched
   * for each.
   */
  private static final int CAMS_OF_ONE_SIZE = 200;

  private static final int CAMS_TO_BE_SIZED = 16;

  /** A four-bar by its input's start, its input's swing and its output's start. */
  private record Candidate(List<Double> angles, RapierMotion motion, double cost) {}

  private final RapierDrive drive;
  private final Setting setting;
  private final List<Synthesis.Sought> ranges;
  private final double step;
  private final Map<List<Double>, Optional<Candidate>> known = new HashMap<>();
  private int camsLeft;

  AngleSearch(RapierDrive drive, Setting setting) {
    this.drive = drive;
    this.setting = setting;
    this.ranges = drive.synthesis().ranges();
    this.step = GRID[(int) ranges.stream().filter(range -> range.to() > range.from()).count() - 1];
  }

  /** Returns the motion to use, given the one with the best transmission angle. */
  RapierMotion improve(RapierMotion gentlest, Progress progress) {
    boolean sized = gentlest.cams().filter(cams -> cams.size().value().isEmpty()).isPresent();
    camsLeft = sized ? CAMS_TO_BE_SIZED : CAMS_OF_ONE_SIZE;
    double before = cost(gentlest) + camsCost(gentlest);
    if (before < FAILURE && gentlest.timing().holds()) {
      return gentlest;
    }
    List<Candidate> survey = survey(progress);
    boolean sound = survey.stream().anyMatch(found -> found.cost < FAILURE);
    Optional<Candidate> best =
        survey.stream()
            .limit(STARTS)
            .map(start -> closeIn(start, false))
            .min(Comparator.comparingDouble(Candidate::cost))
            .map(this::withCams);
    if (best.isPresent() && best.get().cost >= FAILURE && sound) {
      best = suitingTheCams(survey);
    }
    return best.filter(
            found -> found.cost < before && (before >= FAILURE || found.motion.timing().holds()))
        .map(Candidate::motion)
        .orElse(gentlest);
  }

  private double cost(RapierMotion motion) {
    double straying = motion.linkage().worstTransmission();
    Criterion transmission = drive.limits().transmission().atLeast(90 - Math.toDegrees(straying));
    double cost = straying + failureCost(transmission);
    cost += transmission.holds() ? 0 : POOR_TRANSMISSION * (1 + transmission.excess());
    cost += motion.timing().holds() ? 0 : MISTIMED * (1 + motion.timing().excess());
    return cost + motion.bindingRates().stream().mapToDouble(AngleSearch::failureCost).sum();
  }

  private static double failureCost(Criterion criterion) {
    return criterion.fails() ? FAILURE * (1 + criterion.excess()) : 0;
  }

  private double camsCost(RapierMotion motion) {
    if (drive.cams().isEmpty()) {
      return 0;
    }
    return camsLeft-- > 0
        ? failureCost(motion.layout().map(Layout::byEveryRule).orElse(Criterion.of(Status.FAIL)))
        : 2 * FAILURE;
  }

  private Candidate withCams(Candidate bare) {
    return new Candidate(bare.angles, bare.motion, bare.cost + camsCost(bare.motion));
  }

  /** Returns the four-bar with those angles, if there is one that stays clear of a dead point. */
  private Optional<Candidate> at(List<Double> angles) {
    return known.computeIfAbsent(
        angles,
        any ->
            drive
                .synthesis()
                .at(angles, drive.loom().swing())
                .filter(
                    linkage ->
                        90 - Math.toDegrees(linkage.worstTransmission()) >= Transmission.BRINK)
                .map(linkage -> new RapierMotion(drive, linkage, setting))
                .map(motion -> new Candidate(angles, motion, cost(motion))));
  }

  private List<Double> along(int which) {
    Synthesis.Sought range = ranges.get(which);
    return DoubleStream.iterate(range.from(), angle -> angle <= range.to(), angle -> angle + step)
        .boxed()
        .toList();
  }

  /** Returns the four-bars of the grid, the best first. */
  private List<Candidate> survey(Progress progress) {
    List<Candidate> found = new ArrayList<>();
    List<Double> starts = along(0);
    for (double start : starts) {
      progress.reached(Progress.Task.RAPIER_ANGLES, (double) starts.indexOf(start) / starts.size());
      for (double swing : along(1)) {
        along(2).forEach(output -> at(List.of(start, swing, output)).ifPresent(found::add));
      }
    }
    found.sort(Comparator.comparingDouble(Candidate::cost));
    return found;
  }

  /**
   * The swing matters most to the cams, so the best of each swing is tried first, and then others
   * spread over the rest.
   */
  private Optional<Candidate> suitingTheCams(List<Candidate> survey) {
    List<Candidate> sound = survey.stream().filter(found -> found.cost < FAILURE).toList();
    Set<Double> swings = new HashSet<>();
    int stride = 1 + 2 * sound.size() / Math.max(1, camsLeft);
    return Stream.concat(
            sound.stream().filter(found -> swings.add(found.angles.get(1))),
            IntStream.range(1, sound.size()).filter(i -> i % stride == 0).mapToObj(sound::get))
        .map(this::withCams)
        .filter(found -> found.cost < FAILURE)
        .findFirst()
        .map(start -> closeIn(start, true));
  }

  /** Moves to a better neighbour while there is one, and otherwise halves the step. */
  private Candidate closeIn(Candidate start, boolean camsToo) {
    Candidate best = start;
    for (double reach = step / 2; reach >= FINEST / 2; ) {
      double toBeat = best.cost;
      Optional<Candidate> better =
          neighbours(best.angles, reach)
              .filter(next -> next.cost < toBeat)
              .sorted(Comparator.comparingDouble(Candidate::cost))
              .map(next -> camsToo ? withCams(next) : next)
              .filter(next -> next.cost < toBeat)
              .findFirst();
      best = better.orElse(best);
      reach = better.isPresent() ? reach : reach / 2;
    }
    return best;
  }

  private Stream<Candidate> neighbours(List<Double> angles, double reach) {
    return IntStream.range(0, 27)
        .mapToObj(
            way ->
                List.of(
                    moved(angles, 0, way % 3, reach),
                    moved(angles, 1, way / 3 % 3, reach),
                    moved(angles, 2, way / 9, reach)))
        .distinct()
        .flatMap(next -> at(next).stream());
  }

  /** Takes a way of 0 for down, 1 for neither, and 2 for up. */
  private double moved(List<Double> angles, int which, int way, double reach) {
    double angle = Math.rint((angles.get(which) + (way - 1) * reach) / FINEST) * FINEST;
    return Math.max(ranges.get(which).from(), Math.min(ranges.get(which).to(), angle));
  }
}
