package org.camwright.internal.core.mechanism.cam;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.Exhibit;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;

/**
 * A job's own output beside those of its rivals: other profiles or shaft positions under the same
 * follower.
 */
public final class Comparison {
  private static final String OWN = "This cam";

  private final OutputMotion own;
  private final Map<String, OutputMotion> others = new LinkedHashMap<>();

  /**
   * Runs the rivals, and adds a table of them to the findings. One that cannot turn gets a warning.
   */
  public Comparison(
      OutputMotion own,
      List<Driven.Rival> rivals,
      Driven driven,
      Setting setting,
      Findings findings) {
    this.own = own;
    for (Driven.Rival rival : rivals) {
      driven
          .output(rival.cam())
          .ifPresentOrElse(
              output ->
                  others.put(rival.label(), new OutputMotion(output, driven.isAngular(), setting)),
              () ->
                  findings.check(
                      Check.of(
                          "compare",
                          Status.WARN,
                          "\""
                              + rival.label()
                              + "\" cannot make a full turn in this mechanism, and is left out: move its shaft")));
    }
    if (!others.isEmpty()) {
      List<Result.Row> rows = new ArrayList<>(List.of(row(OWN, own)));
      others.forEach((label, motion) -> rows.add(row(label, motion)));
      boolean angular = driven.isAngular();
      findings.table(
          "compared",
          "Compared",
          List.of(
              new Result.Column("stroke", "Stroke", OutputMotion.quantity(0, angular, setting)),
              new Result.Column("dwell", "Dwell", Quantity.ANGLE),
              new Result.Column(
                  "max_velocity", "Velocity", OutputMotion.quantity(1, angular, setting)),
              new Result.Column(
                  "max_acceleration", "Acceleration", OutputMotion.quantity(2, angular, setting))),
          rows);
    }
  }

  private static Result.Row row(String label, OutputMotion motion) {
    return Result.Row.of(label, motion.stroke(), motion.dwell(), motion.peak(1), motion.peak(2));
  }

  /** Returns the plots of displacement and its rates, with every rival drawn in. */
  public List<Exhibit.Plot> plots(OutputMotion.Limits limits) {
    List<Exhibit.Plot> plots = new ArrayList<>(own.plots(OWN, limits));
    others.forEach(
        (label, motion) -> {
          for (int order = 0; order < plots.size(); order++) {
            plots.set(order, plots.get(order).with(motion.trace("", label, order)));
          }
        });
    return plots;
  }
}
