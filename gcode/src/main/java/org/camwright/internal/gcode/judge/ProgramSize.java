package org.camwright.internal.gcode.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.path.Unplannable;
import org.jspecify.annotations.Nullable;

/** The {@code program-size} check, with those changes that are found to shorten every program. */
public final class ProgramSize {
  private static final double[] MILLIMETRE_CUTTERS = {0.5, 1, 2, 3, 4, 6, 10, 16, 25};
  private static final double[] INCH_CUTTERS = {0.03125, 0.0625, 0.125, 0.25, 0.5, 1};

  private final Change none;
  private final Machining machining;
  private final Units units;
  private final Trials trials;
  private @Nullable String cure;

  public ProgramSize(Machining machining, Setting setting, Trials trials) {
    this.none = Change.none(machining, setting);
    this.machining = machining;
    this.units = setting.units();
    this.trials = trials;
  }

  public Check check(Unplannable.TooLong fault) {
    if (cure == null) {
      List<Change> cures =
          machining
              .machine()
              .match(mill -> millCures(), beam -> first(Stream.of(coarser())).stream().toList());
      cure =
          cures.isEmpty()
              ? "no change to the cutter or its passes was found to be enough, so take the DXF to a CAM system"
              : Change.anyOf(cures);
    }
    return fault.check(cure);
  }

  /** Returns each kind of change that is enough by itself, or else one that joins several. */
  private List<Change> millCures() {
    List<Change> cures = new ArrayList<>();
    double diameter = machining.diameter();
    first(Stream.of(deeper(none, diameter / 3), deeper(none, diameter))).ifPresent(cures::add);
    first(Stream.of(steeper(none, 5), steeper(none, 10))).ifPresent(cures::add);
    first(largerCutters(none)).ifPresent(cures::add);
    first(Stream.of(withSlugs(none))).ifPresent(cures::add);
    if (cures.isEmpty()) {
      Change quicker = steeper(deeper(none, diameter), 10);
      first(
              Stream.concat(
                  Stream.of(coarser(), quicker, withSlugs(quicker)),
                  largerCutters(withSlugs(steeper(coarser(), 10)))))
          .ifPresent(cures::add);
    }
    return cures;
  }

  private Change coarser() {
    double coarse = units.pick(0.02, 0.0008);
    return none.setting().tolerance() < coarse ? none.tolerance(coarse) : none;
  }

  private Optional<Change> first(Stream<Change> changes) {
    return changes
        .filter(change -> !change.keys().isEmpty())
        .filter(change -> trials.plans(change.machining(), change.setting()))
        .findFirst();
  }

  private Change deeper(Change change, double depth) {
    double round = Decimals.down(depth, units.decimals());
    return round > change.passes().stepDown() ? change.stepDown(round) : change;
  }

  private Change steeper(Change change, int degrees) {
    return Math.toRadians(degrees) > none.passes().rampAngle() ? change.rampAngle(degrees) : change;
  }

  private Change withSlugs(Change change) {
    return none.passes().clearHoles() ? change.clearHoles(false) : change;
  }

  /**
   * Returns stock sizes, first those that are stout enough for the depth. Each comes with its
   * step_down, since the job's own may or may not follow the diameter.
   */
  private Stream<Change> largerCutters(Change change) {
    double depth =
        trials.parts().stream().mapToDouble(part -> part.thickness().orElse(0)).max().orElse(0);
    return Arrays.stream(units == Units.MM ? MILLIMETRE_CUTTERS : INCH_CUTTERS)
        .filter(diameter -> diameter > machining.diameter())
        .boxed()
        .sorted(Comparator.comparing(diameter -> CuttingValues.LONGEST_CUTTER * diameter < depth))
        .map(
            diameter ->
                change.diameter(diameter).stepDown(Decimals.down(diameter / 3, units.decimals())));
  }
}
