package org.camwright.internal.core.mechanism.rapier;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.mechanism.Flaw;
import org.camwright.internal.core.mechanism.FlawedDesign;
import org.camwright.internal.core.mechanism.Progress;

/**
 * The given sizes and angles of the four-bar. An angle that is left out is chosen so that the
 * transmission angle strays least from square.
 */
public record Synthesis(
    double ground,
    double input,
    OptionalDouble inputStart,
    OptionalDouble inputSwing,
    OptionalDouble outputStart) {
  /** A range that is searched, in degrees, and the steps that bracket the best in it. */
  record Sought(double from, double to, int steps) {}

  /**
   * Both links stand above the ground line, as in the paper; the swing is what a cam can well give
   * an arm.
   */
  private static final Sought INPUT_START = new Sought(30, 120, 9);

  private static final Sought INPUT_SWING = new Sought(20, 40, 2);
  private static final Sought OUTPUT_START = new Sought(0, 180, 36);

  SwingLinkage solve(double outputSwing, Progress progress) throws FlawedDesign {
    double swing =
        best(
                inputSwing,
                INPUT_SWING,
                trial -> {
                  progress.reached(
                      Progress.Task.FOUR_BAR,
                      (Math.toDegrees(trial) - INPUT_SWING.from)
                          / (INPUT_SWING.to - INPUT_SWING.from));
                  return bestStart(trial, outputSwing).value();
                })
            .at();
    double start = bestStart(swing, outputSwing).at();
    Extremum output = bestOutput(start, swing, outputSwing);
    if (outputStart.isEmpty() && output.value() >= Math.PI) {
      throw new FlawedDesign(new Flaw.NoOutputStart(outputSwing));
    }
    return SwingLinkage.between(ground, input, start, swing, output.at(), outputSwing);
  }

  public boolean hasFreeAngle() {
    return inputStart.isEmpty() || inputSwing.isEmpty() || outputStart.isEmpty();
  }

  /**
   * Returns the ranges of the input's start, the input's swing and the output's start. A stated
   * angle is a range of no width.
   */
  List<Sought> ranges() {
    return List.of(
        range(inputStart, INPUT_START),
        range(inputSwing, INPUT_SWING),
        range(outputStart, OUTPUT_START));
  }

  private static Sought range(OptionalDouble stated, Sought free) {
    return stated.isPresent()
        ? new Sought(Math.toDegrees(stated.getAsDouble()), Math.toDegrees(stated.getAsDouble()), 0)
        : free;
  }

  /** Returns the four-bar with those three angles, in degrees, if there is one. */
  Optional<SwingLinkage> at(List<Double> angles, double outputSwing) {
    try {
      return Optional.of(
          SwingLinkage.between(
              ground,
              input,
              Math.toRadians(angles.get(0)),
              Math.toRadians(angles.get(1)),
              Math.toRadians(angles.get(2)),
              outputSwing));
    } catch (FlawedDesign e) {
      return Optional.empty();
    }
  }

  private Extremum bestStart(double swing, double outputSwing) {
    return best(inputStart, INPUT_START, trial -> bestOutput(trial, swing, outputSwing).value());
  }

  private Extremum bestOutput(double start, double swing, double outputSwing) {
    return best(
        outputStart,
        OUTPUT_START,
        trial -> {
          try {
            return SwingLinkage.between(ground, input, start, swing, trial, outputSwing)
                .worstTransmission();
          } catch (FlawedDesign e) {
            return Math.PI;
          }
        });
  }

  private static Extremum best(OptionalDouble stated, Sought range, DoubleUnaryOperator straying) {
    return stated.isPresent()
        ? new Extremum(stated.getAsDouble(), straying.applyAsDouble(stated.getAsDouble()))
        : Extremes.min(
            straying,
            Grid.uniform(Math.toRadians(range.from), Math.toRadians(range.to), range.steps));
  }
}
