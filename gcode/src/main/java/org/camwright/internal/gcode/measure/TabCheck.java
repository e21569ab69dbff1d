package org.camwright.internal.gcode.measure;

import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;

/** The {@code tabs} check: holds the tabs that stand against those that the job asks for. */
final class TabCheck {
  private final Standing standing;
  private final Machining machining;
  private final Setting setting;
  private final Units units;
  private final int count;
  private final double width;
  private final double height;

  TabCheck(Standing standing, double thickness, Machining machining, Setting setting) {
    this.standing = standing;
    this.machining = machining;
    this.setting = setting;
    this.units = setting.units();
    this.count = machining.holding().tabs();
    this.width = machining.holding().tabWidth();
    this.height = machining.tabHeight(thickness);
  }

  void addResults(Findings findings) {
    findings.figure("tabs", "Tabs standing", standing.count(), Quantity.COUNT);
    if (standing.count() > 0) {
      findings.figure("tab_width", "Narrowest tab", standing.width(), Quantity.LENGTH);
      if (machining.machine().mill().isPresent()) {
        findings.figure("tab_height", "Lowest tab", standing.height(), Quantity.LENGTH);
      }
    }
  }

  /** However coarse the tolerance, it does not excuse the loss of more than a quarter of a tab. */
  private boolean fallsShort(double measured, double wanted) {
    return wanted - measured > Math.min(setting.tolerance(), wanted / 4);
  }

  Check check() {
    if (standing.count() < count) {
      return failure(
              standing.count() == 0
                  ? "the program leaves no tab standing"
                  : "the program leaves only " + tabs(standing.count()) + " standing")
          .measured(standing.count(), count);
    }
    if (fallsShort(standing.width(), width)) {
      return failure(
              "the tab at "
                  + units.point(standing.narrowest())
                  + " is only "
                  + units.length(standing.width())
                  + " wide at its neck")
          .measured(standing.width(), width)
          .at(standing.narrowest().angle())
          .marking(standing.narrowest());
    }
    if (fallsShort(standing.height(), height)) {
      return failure("a tab is only " + units.length(standing.height()) + " high")
          .measured(standing.height(), height);
    }
    return Check.of(
            CheckId.TABS,
            Status.PASS,
            "the program leaves "
                + tabs(standing.count())
                + " standing, at least "
                + size(standing.width(), standing.height()))
        .measured(standing.count(), count);
  }

  /** Returns the {@code hold-down} check, which claims only the tabs that stand. */
  Check holdDown() {
    return Check.of(
        CheckId.HOLD_DOWN,
        Status.warnUnless(standing.count() > 0),
        standing.count() > 0
            ? "the part is held by " + tabs(standing.count()) + ", to be dressed off"
            : "the job has tabs but the program leaves none, so the part comes loose: post it with tabs, or hold the part down another way");
  }

  /** Returns the failure of tabs that stand, with no stock left beyond them. */
  static Check adrift() {
    return Check.of(
        CheckId.TABS,
        Status.FAIL,
        "the cut takes all the stock round the part, so the tabs join it to nothing: use larger stock, or hold the part down another way");
  }

  private Check failure(String fault) {
    return Check.of(
        CheckId.TABS,
        Status.FAIL,
        fault
            + ": post it with the job's "
            + tabs(count)
            + ", "
            + size(width, height)
            + ", and with no lead-in or pass that cuts behind one");
  }

  private static String tabs(int number) {
    return number + (number == 1 ? " tab" : " tabs");
  }

  private String size(double wide, double high) {
    return units.length(wide)
        + " wide"
        + machining.machine().match(mill -> " and " + units.length(high) + " high", beam -> "");
  }
}
