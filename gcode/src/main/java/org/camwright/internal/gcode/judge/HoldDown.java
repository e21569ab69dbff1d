package org.camwright.internal.gcode.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.camwright.internal.core.geometry.curve.Section;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.offset.Walls;
import org.camwright.internal.gcode.path.TabLayout;
import org.camwright.internal.gcode.path.Toolpath;
import org.camwright.internal.gcode.path.Unplannable;
import org.camwright.internal.gcode.post.Precision;

/**
 * The checks on what comes loose, as far as the job itself tells: tabs that cannot be planned, a
 * part with none, and slugs. Whether planned tabs stand is for the measurement to say.
 */
public final class HoldDown {
  /** Three tabs hold a part as three legs do a stool. */
  private static final int USUAL_TABS = 3;

  /**
   * Tabs that take less than this share of every outline are not tried before they are offered.
   * Each has then a long way to slide to a good place, and most jobs are spared a second plan.
   */
  private static final double PLAINLY_ROOM = 0.2;

  /** Tabs lengthen a program by less than this factor, so a shorter one has room for them. */
  private static final double MOST_GROWTH = 5;

  private final Machining machining;
  private final Setting setting;
  private final Units units;
  private final Trials trials;

  public HoldDown(Machining machining, Setting setting, Trials trials) {
    this.machining = machining;
    this.setting = setting;
    this.units = setting.units();
    this.trials = trials;
  }

  /** Returns the {@code tabs} check for tabs that cannot be planned. */
  public Check tabs(Unplannable.BadTabs fault) {
    Change none = Change.none(machining, setting);
    List<Change> cures = tabCures(none, this::takesTabs);
    if (cures.isEmpty() && machining.holding().tabs() > USUAL_TABS) {
      cures = tabCures(none.tabs(USUAL_TABS), this::takesTabs);
    }
    return fault.check(
        cures.isEmpty() ? "set tabs = 0, and hold the part down another way" : Change.anyOf(cures));
  }

  /** Returns the {@code hold-down} check for a job with no tabs. */
  public Check withoutTabs(Part part, Toolpath path) {
    boolean canClamp =
        !machining.offTheMachine(part).holes().isEmpty() && machining.machine().mill().isPresent();
    if (canClamp && machining.holding().clamp()) {
      return Check.of(
          CheckId.HOLD_DOWN, Status.PASS, "the part is held by a clamp through its holes");
    }
    Predicate<Change> works =
        path.shareOfLimit() * MOST_GROWTH < 1
            ? change -> isPlainlyRoomy(change.machining()) || takesTabs(change)
            : change -> trials.plans(change.machining(), setting);
    List<String> ways = new ArrayList<>();
    tabCures(Change.none(machining, setting).tabs(USUAL_TABS), works).stream()
        .max((a, b) -> a.machining().holding().tabs() - b.machining().holding().tabs())
        .ifPresent(cure -> ways.add(Change.anyOf(List.of(cure))));
    if (canClamp) {
      ways.add((ways.isEmpty() ? "set " : "") + "clamp = true");
    }
    ways.add("hold it down another way");
    return Check.of(
        CheckId.HOLD_DOWN,
        Status.WARN,
        "the part comes loose as its outline is cut through: " + String.join(", or ", ways));
  }

  /** Returns the {@code slug} check, if the job leaves one in a hole of the part. */
  public Optional<Check> slug(Part part) {
    double cutAway = machining.diameter() + machining.machine().stockToLeave();
    if (machining.machine().match(mill -> mill.passes().clearHoles(), beam -> true)
        || Walls.of(part, machining, setting).holes().stream()
            .allMatch(hole -> hole.loops(cutAway, setting.tolerance()).isEmpty())) {
      return Optional.empty();
    }
    Change cleared = Change.none(machining, setting).clearHoles(true);
    return Optional.of(
        Check.of(
            CheckId.SLUG,
            Status.WARN,
            "a slug comes loose in a hole, and can break the cutter: hold it down"
                + (trials.plans(cleared.machining(), setting)
                    ? ", or " + Change.anyOf(List.of(cleared))
                    : "")));
  }

  private boolean takesTabs(Change change) {
    return trials.takesTabs(change.machining(), setting);
  }

  private boolean isPlainlyRoomy(Machining tabbed) {
    double taken = tabbed.holding().tabs() * (tabbed.holding().tabWidth() + tabbed.diameter());
    double leastHeight = leastHeight();
    return trials.parts().stream()
        .allMatch(
            part ->
                taken < PLAINLY_ROOM * Section.of(part.outline()).perimeter()
                    && tabbed
                        .machine()
                        .match(
                            mill -> tabbed.tabHeight(part.thickness().orElseThrow()) >= leastHeight,
                            beam -> true));
  }

  private double leastHeight() {
    return TabLayout.leastHeight(Precision.lastDecimal(machining.dialect(), setting));
  }

  /** Returns the tabs made large enough, if they then work; or else fewer, and narrower ones. */
  private List<Change> tabCures(Change asked, Predicate<Change> works) {
    Change sized = asked;
    double leastWidth = TabLayout.leastWidth(machining, setting);
    if (machining.holding().tabWidth() < leastWidth) {
      sized = sized.tabWidth(leastWidth);
    }
    if (machining.machine().mill().isPresent() && machining.holding().tabHeight() < leastHeight()) {
      sized = sized.tabHeight(Math.max(leastHeight(), units.pick(1, 0.04)));
    }
    if (!sized.keys().isEmpty() && works.test(sized)) {
      return List.of(sized);
    }
    List<Change> cures = new ArrayList<>();
    Machining.Holding holding = sized.machining().holding();
    for (int count = Math.min(holding.tabs() - 1, mostTabs(holding));
        count > 0 && cures.isEmpty();
        count--) {
      Optional.of(sized.tabs(count)).filter(works).ifPresent(cures::add);
    }
    // A tab that is narrower than this holds nothing.
    double narrowest = Math.max(leastWidth, units.pick(0.2, 0.01));
    for (double width = narrower(holding.tabWidth()); width >= narrowest; width = narrower(width)) {
      if (works.test(sized.tabWidth(width))) {
        cures.add(sized.tabWidth(width));
        break;
      }
    }
    return cures;
  }

  private static double narrower(double width) {
    return Decimals.roundStep(0.99 * width);
  }

  private int mostTabs(Machining.Holding holding) {
    return trials.parts().stream()
        .mapToInt(
            part ->
                TabLayout.mostTabs(
                    Section.of(part.outline()).perimeter() + Math.PI * machining.diameter(),
                    holding.tabWidth() + machining.diameter()))
        .min()
        .orElse(0);
  }
}
