package org.camwright.internal.cli.proof;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.sin;

import java.util.function.DoubleUnaryOperator;

/** Brute force on closed forms: rates by finite differences, and extremes by sampling a turn. */
final class Numerics {
  /** In radians. It keeps both the truncation and the rounding of a second difference near 1e-7. */
  private static final double STEP = 3e-4;

  private static final int SAMPLES = 7200;

  private Numerics() {}

  static DoubleUnaryOperator rate(DoubleUnaryOperator f) {
    return at -> (f.applyAsDouble(at + STEP) - f.applyAsDouble(at - STEP)) / (2 * STEP);
  }

  static DoubleUnaryOperator secondRate(DoubleUnaryOperator f) {
    return rate(rate(f));
  }

  /** Returns the angle in radians at which a function is greatest. */
  static double summit(DoubleUnaryOperator f) {
    double best = 0;
    double most = f.applyAsDouble(0);
    for (int i = 1; i < SAMPLES; i++) {
      double at = 2 * PI * i / SAMPLES;
      double value = f.applyAsDouble(at);
      if (value > most) {
        best = at;
        most = value;
      }
    }
    return best;
  }

  static double most(DoubleUnaryOperator f) {
    return f.applyAsDouble(summit(f));
  }

  static double least(DoubleUnaryOperator f) {
    return -most(at -> -f.applyAsDouble(at));
  }

  static double peak(DoubleUnaryOperator f) {
    return most(at -> abs(f.applyAsDouble(at)));
  }

  /** Returns where a rising function reaches a value, by bisection. */
  static double reaching(double value, DoubleUnaryOperator f, double from, double to) {
    double middle = (from + to) / 2;
    if (to - from < 1e-12) {
      return middle;
    }
    return f.applyAsDouble(middle) < value
        ? reaching(value, f, middle, to)
        : reaching(value, f, from, middle);
  }

  /** The cycloidal rise from 0 to 1, at rest before and after. */
  static double cycloid(double share) {
    double z = Math.max(0, Math.min(1, share));
    return z - sin(2 * PI * z) / (2 * PI);
  }
}
