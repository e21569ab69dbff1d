package org.camwright.internal.core.units;

import java.util.Comparator;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Tolerances;

/**
 * A value held against its limit. A check words it, and a search keeps it, so the two cannot
 * disagree.
 */
public record Criterion(double value, double limit, Status status) {
  /** Stands for a rule that does not apply. */
  public static final Criterion KEPT = new Criterion(0, 0, Status.PASS);

  /**
   * What a value that is barely past its limit counts as, so that a search never takes it for none.
   */
  private static final double LEAST_EXCESS = Tolerances.SLIGHT;

  /** Returns a rule that has no amount. */
  public static Criterion of(Status status) {
    return new Criterion(status == Status.PASS ? 0 : 1, 0, status);
  }

  /**
   * Returns the one with the worst status, and of those the one that is furthest past its limit.
   */
  public static Criterion worst(Stream<Criterion> criteria) {
    return criteria
        .max(Comparator.comparing(Criterion::status).thenComparingDouble(Criterion::excess))
        .orElse(KEPT);
  }

  public boolean holds() {
    return status == Status.PASS;
  }

  public boolean fails() {
    return status == Status.FAIL;
  }

  /** Returns how far past its limit the value is, on a scale from 0, if it holds, to 1. */
  public double excess() {
    double past = Math.abs(value - limit) / (limit == 0 ? 1 : Math.abs(limit));
    return holds() ? 0 : Double.isFinite(past) ? Math.max(LEAST_EXCESS, past / (1 + past)) : 1;
  }
}
