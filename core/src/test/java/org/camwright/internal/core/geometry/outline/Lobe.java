package org.camwright.internal.core.geometry.outline;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import java.util.function.DoubleUnaryOperator;

/** Lobes in closed form, as a rise from 0 to 1 while its argument goes from 0 to 1. */
enum Lobe {
  POLYNOMIAL,
  CYCLOIDAL,
  HARMONIC,
  THREE_FOUR_FIVE,
  MODIFIED_SINE,
  PARABOLIC,
  /** A slow ramp that takes up the clearance, and then a quick flank and a broad nose. */
  ENGINE;

  private double rise(double u) {
    return switch (this) {
      case POLYNOMIAL -> pow(1 - (1 - u) * (1 - u), 4);
      case CYCLOIDAL -> u - sin(2 * PI * u) / (2 * PI);
      case HARMONIC -> (1 - cos(PI * u)) / 2;
      case THREE_FOUR_FIVE -> u * u * u * (10 - 15 * u + 6 * u * u);
      case MODIFIED_SINE -> modifiedSine(u);
      case PARABOLIC -> u < 0.5 ? 2 * u * u : 1 - 2 * (1 - u) * (1 - u);
      case ENGINE -> engine(u) / engine(1);
    };
  }

  private static double modifiedSine(double u) {
    return (u < 0.125
            ? PI * u - sin(4 * PI * u) / 4
            : u < 0.875
                ? 2 + PI * u - 9 * sin(PI / 3 + 4 * PI * u / 3) / 4
                : 4 + PI * u - sin(4 * PI * u) / 4)
        / (4 + PI);
  }

  /** Its acceleration is three sine arches: on the ramp, the flank and the nose. */
  private static double engine(double u) {
    return 0.06 * arch(u, 0.1) + 0.94 * arch(u - 0.25, 0.25) - 2 * arch(u - 0.5, 1);
  }

  /** Returns the lift from a sine arch of acceleration that brings the velocity from 0 to 1. */
  private static double arch(double u, double width) {
    return u < 0 ? 0 : u < width ? (u - width * sin(PI * u / width) / PI) / 2 : u - width / 2;
  }

  /** Returns a lift that rises over an angle, and at once falls again, about a nose. */
  DoubleUnaryOperator lift(double height, double flank, double nose) {
    return angle ->
        height * rise(Math.max(0, 1 - Math.abs(Math.IEEEremainder(angle - nose, 2 * PI)) / flank));
  }

  /** Returns a function's first or second derivative, by central differences. */
  static double rate(DoubleUnaryOperator f, double at, int order) {
    double step = 1e-4;
    double before = f.applyAsDouble(at - step);
    double after = f.applyAsDouble(at + step);
    return order == 1
        ? (after - before) / (2 * step)
        : (after - 2 * f.applyAsDouble(at) + before) / (step * step);
  }
}
