package org.camwright.internal.core.units;

import java.util.OptionalDouble;
import org.camwright.internal.core.math.Tolerances;

/** A limit: a rule of thumb, which only warns, or one that the job sets, which binds. */
public record Limit(double value, boolean binding) {
  /** Values this near to a limit, as a share of it, are on it. */
  private static final double ON = Tolerances.NEGLIGIBLE;

  public static Limit of(OptionalDouble stated, double ruleOfThumb) {
    return new Limit(stated.orElse(ruleOfThumb), stated.isPresent());
  }

  /** Judges a value that should not exceed the limit. */
  public Status asMost(double actual) {
    return status(actual <= value + ON * (1 + Math.abs(value)));
  }

  /** Judges a value that should reach the limit. */
  public Status asLeast(double actual) {
    return status(actual >= value - ON * (1 + Math.abs(value)));
  }

  public Criterion atMost(double actual) {
    return new Criterion(actual, value, asMost(actual));
  }

  public Criterion atLeast(double actual) {
    return new Criterion(actual, value, asLeast(actual));
  }

  public Status status(boolean holds) {
    return holds ? Status.PASS : binding ? Status.FAIL : Status.WARN;
  }
}
