package org.camwright.internal.core.search;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.camwright.internal.core.cam.Blank;
import org.camwright.internal.core.cam.Cam;
import org.camwright.internal.core.cam.Driven;
import org.camwright.internal.core.geometry.Vec;
import org.camwright.internal.core.job.Setting;
import org.camwright.internal.core.part.WallCheck;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.OutputMotion;

/**
 * One cam, judged.
 *
 * @param dwell its longest, in degrees; NaN if it cannot turn
 * @param excess how far it is past the limits, each as a share of itself; zero if it keeps them all
 * @param cost what the search lowers
 */
record Trial(Cam cam, double dwell, double excess, double cost) {
  /**
   * A tenth past a limit costs as much as this many tenths of a degree of dwell: more than it could
   * ever gain.
   */
  private static final double PENALTY = 400;

  boolean allowed() {
    return excess == 0;
  }

  /** Returns whether this is the better answer: any that is allowed beats any that is not. */
  boolean beats(Trial other) {
    return allowed() == other.allowed() ? cost < other.cost - 1e-9 : allowed();
  }

  static Trial of(Cam cam, Driven driven, Goal goal, double size, Setting setting) {
    Blank blank = cam.blank();
    double room =
        WallCheck.thinnest(cam.outline(), cam.holes())
            .map(wall -> wall.thickness() - blank.minWall().value())
            .orElseGet(() -> -cam.outline().nearest(Vec.ORIGIN).distance() - setting.tolerance());
    double excess = Math.max(0, -room / size);
    Optional<Driven.Glance> glance = driven.glance(cam, setting);
    if (glance.isEmpty()) {
      return new Trial(cam, Double.NaN, 1 + excess, PENALTY * (10 + excess));
    }
    double dwell = glance.get().dwell();
    OutputMotion.Limits limits = driven.limits();
    // An output that does not move dwells for ever, which is no answer.
    double stroke = Math.max(limits.minStroke().orElse(0), 100 * setting.tolerance());
    excess +=
        Math.max(0, 1 - glance.get().stroke() / stroke)
            + (dwell < limits.minDwell().orElse(0)
                ? 1 - dwell / limits.minDwell().getAsDouble()
                : 0);
    IntToDoubleFunction peak = order -> driven.output(cam).orElseThrow().peak(order).value();
    excess +=
        limits.velocity().isPresent()
            ? Math.max(
                0, peak.applyAsDouble(1) * setting.rate() / limits.velocity().getAsDouble() - 1)
            : 0;
    excess +=
        limits.acceleration().isPresent()
            ? Math.max(
                0,
                peak.applyAsDouble(2)
                        * setting.rate()
                        * setting.rate()
                        / limits.acceleration().getAsDouble()
                    - 1)
            : 0;
    if (excess == 0 && driven.isConstrained()) {
      for (Check check : driven.study(cam, List.of(), setting).study().findings().checks()) {
        double limit = check.limit().orElse(0);
        excess +=
            check.failed()
                ? 1e-6
                    + Math.min(
                        1, Math.abs(check.value().orElse(1) - limit) / Math.max(1, Math.abs(limit)))
                : 0;
      }
    }
    double merit =
        goal == Goal.DWELL
            ? -Math.min(dwell, 180)
            : 50 * peak.applyAsDouble(2) / (driven.isAngular() ? Math.toRadians(stroke) : stroke);
    return new Trial(cam, dwell, excess, merit + PENALTY * excess);
  }
}
