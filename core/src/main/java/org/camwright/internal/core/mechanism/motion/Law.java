package org.camwright.internal.core.mechanism.motion;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Stretch;

/**
 * The standard motion laws, each as a rise of 1 over an argument from 0 to 1. A law is given by its
 * polynomial, or by the shape of its acceleration, which is then integrated and scaled.
 */
public enum Law {
  CONSTANT_VELOCITY("constant-velocity"),
  PARABOLIC("parabolic"),
  HARMONIC("harmonic"),
  CYCLOIDAL("cycloidal"),
  TRAPEZOID("trapezoid"),
  MODIFIED_TRAPEZOID("modified-trapezoid"),
  MODIFIED_SINE("modified-sine"),
  POLYNOMIAL_345("3-4-5"),
  POLYNOMIAL_4567("4-5-6-7");

  private static final double PI = Math.PI;

  /**
   * Over a width, the acceleration at a distance u is level + slope u + sin(wave u + lead), less
   * the sine if wave is 0.
   */
  private record Phase(double width, double level, double slope, double wave, double lead) {
    static Phase line(double width, double level, double slope) {
      return new Phase(width, level, slope, 0, 0);
    }

    static Phase sine(double width, double wave, double lead) {
      return new Phase(width, 0, 0, wave, lead);
    }

    /** Returns the motion that starts from a position and a velocity. */
    Jet from(Jet start, double u) {
      Jet motion =
          new Jet(
              start.value() + start.d1() * u + level * u * u / 2 + slope * u * u * u / 6,
              start.d1() + level * u + slope * u * u / 2,
              level + slope * u,
              slope);
      if (wave == 0) {
        return motion;
      }
      double sin = Math.sin(wave * u + lead);
      double cos = Math.cos(wave * u + lead);
      return motion.plus(
          new Jet(
              u * Math.cos(lead) / wave - (sin - Math.sin(lead)) / (wave * wave),
              (Math.cos(lead) - cos) / wave,
              sin,
              wave * cos));
    }
  }

  private final String label;

  Law(String label) {
    this.label = label;
  }

  /** Returns the law's name in a job file. */
  public String label() {
    return label;
  }

  /** Returns the law's smooth parts, in order. */
  public List<Stretch> rise() {
    return switch (this) {
      case CONSTANT_VELOCITY -> Polynomial.of(0, 1);
      case PARABOLIC -> integrated(Phase.line(0.5, 1, 0), Phase.line(0.5, -1, 0));
      case HARMONIC -> integrated(Phase.sine(1, PI, PI / 2));
      case CYCLOIDAL -> integrated(Phase.sine(1, 2 * PI, 0));
      case TRAPEZOID ->
          integrated(
              Phase.line(0.125, 0, 8),
              Phase.line(0.25, 1, 0),
              Phase.line(0.25, 1, -8),
              Phase.line(0.25, -1, 0),
              Phase.line(0.125, -1, 8));
      case MODIFIED_TRAPEZOID ->
          integrated(
              Phase.sine(0.125, 4 * PI, 0),
              Phase.line(0.25, 1, 0),
              Phase.sine(0.25, 4 * PI, PI / 2),
              Phase.line(0.25, -1, 0),
              Phase.sine(0.125, 4 * PI, -PI / 2));
      case MODIFIED_SINE ->
          integrated(
              Phase.sine(0.125, 4 * PI, 0),
              Phase.sine(0.75, 4 * PI / 3, PI / 2),
              Phase.sine(0.125, 4 * PI, -PI / 2));
      case POLYNOMIAL_345 -> Polynomial.of(0, 0, 0, 10, -15, 6);
      case POLYNOMIAL_4567 -> Polynomial.of(0, 0, 0, 0, 35, -84, 70, -20);
    };
  }

  private static List<Stretch> integrated(Phase... phases) {
    List<Stretch> stretches = new ArrayList<>();
    double reached = 0;
    Jet state = Jet.constant(0);
    for (Phase phase : phases) {
      double from = reached;
      Jet start = state;
      stretches.add(new Stretch(from, from + phase.width, x -> phase.from(start, x - from), false));
      reached += phase.width;
      state = phase.from(start, phase.width);
    }
    double height = state.value();
    stretches.replaceAll(stretch -> stretch.then(position -> position.over(height)));
    return stretches;
  }

  /**
   * Returns the peak of a derivative, of order 1 to 3, between dwells: infinite if a lower one
   * jumps there.
   */
  public double peak(int order) {
    MotionProgram program =
        MotionProgram.of(
            List.of(
                new MotionProgram.Segment(1, 1, rise()),
                MotionProgram.Segment.dwell(Angles.TURN - 1)));
    Cycle cycle = program.cycle();
    for (int lower = 1; lower < order; lower++) {
      if (!cycle.jumps(lower, cycle.peak(lower).value()).isEmpty()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return cycle.peak(order).value();
  }
}
