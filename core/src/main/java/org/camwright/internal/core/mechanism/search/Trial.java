package org.camwright.internal.core.mechanism.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.CamShape;
import org.camwright.internal.core.mechanism.cam.Driven;
import org.camwright.internal.core.units.Criterion;
import org.camwright.internal.core.units.Limit;
import org.camwright.internal.core.units.Status;

/**
 * One cam, judged.
 *
 * @param dwell its longest, in degrees; NaN if it cannot turn
 * @param status the worst of its criteria
 * @param cost what the search lowers
 */
public record Trial(Cam cam, double dwell, Status status, double cost) {
  /**
   * A tenth past a limit costs as much as this many tenths of a degree of dwell: more than it could
   * ever gain.
   */
  private static final double PENALTY = 400;

  /** An output that does not move dwells for ever, so it must move by this many tolerances. */
  static final double LEAST_STROKE = 100;

  /**
   * Costs that differ by less than this are equal, so that rounding does not choose between mirror
   * images.
   */
  private static final double EQUAL = Tolerances.NEGLIGIBLE;

  public boolean allowed() {
    return status == Status.PASS;
  }

  /** Returns whether this is the better answer: a better status beats any cost. */
  boolean beats(Trial other) {
    return status == other.status ? cost < other.cost - EQUAL : status.compareTo(other.status) < 0;
  }

  static Trial of(Cam cam, Driven driven, Goal goal, double size, Setting setting) {
    CamShape shape = CamShape.of(cam, setting.tolerance());
    Criterion room =
        shape.wall().isPresent()
            ? shape.wallCriterion()
            : new Limit(setting.tolerance(), true).atLeast(shape.shaftCriterion().value());
    double excess = room.holds() ? 0 : (room.limit() - room.value()) / size;
    Optional<Driven.StrokeAndDwell> strokeAndDwell = driven.strokeAndDwell(cam, setting);
    if (strokeAndDwell.isEmpty()) {
      return new Trial(cam, Double.NaN, Status.FAIL, PENALTY * (10 + excess));
    }
    double dwell = strokeAndDwell.get().dwell();
    OutputMotion.Limits limits = driven.limits();
    double stroke = Math.max(limits.minStroke().orElse(0), LEAST_STROKE * setting.tolerance());
    double shortfall =
        Math.max(0, 1 - strokeAndDwell.get().stroke() / stroke)
            + (dwell < limits.minDwell().orElse(0)
                ? 1 - dwell / limits.minDwell().getAsDouble()
                : 0);
    // A trial that has already failed is spared the costly criteria, unless a limit on a rate can
    // steer the search.
    boolean spared =
        (room.fails() || shortfall > 0)
            && limits.velocity().isEmpty()
            && limits.acceleration().isEmpty();
    List<Criterion> others = spared ? List.of() : driven.criteria(cam, setting);
    Status status =
        shortfall > 0
            ? Status.FAIL
            : Criterion.worst(Stream.concat(Stream.of(room), others.stream())).status();
    double merit =
        goal == Goal.DWELL
            ? -Math.min(dwell, 180)
            : 50
                * harshness(driven.output(cam).orElseThrow())
                / (driven.isAngular() ? Math.toRadians(stroke) : stroke);
    return new Trial(
        cam,
        dwell,
        status,
        merit
            + PENALTY
                * (excess + shortfall + others.stream().mapToDouble(Criterion::excess).sum()));
  }

  /** A spike is the profile's, wherever the shaft is, so its rounding must not steer a search. */
  private static double harshness(Cycle output) {
    Cycle.Peak peak = output.peakAcceleration();
    return peak.soars() ? 0 : peak.value();
  }
}
