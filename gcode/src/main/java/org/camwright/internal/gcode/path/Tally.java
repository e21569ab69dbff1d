package org.camwright.internal.gcode.path;

import java.util.Optional;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Vec;

/**
 * How long steps take at their programmed feeds, with no allowance for acceleration, and how deep
 * they go.
 */
public final class Tally implements Step.Taker {
  private final Machining machining;
  private Optional<Vec> at = Optional.empty();
  private double z;

  /** How far to the left of the programmed path the controller keeps the cutter. */
  private double left;

  private double seconds;
  private double lowest;

  public Tally(Machining machining) {
    this.machining = machining;
    this.z = machining.machine().match(mill -> mill.passes().safeHeight(), beam -> 0.0);
  }

  /** What one operation takes. Its depth is below the top of the stock. */
  public record Taken(double seconds, double depth) {}

  /** Takes the next operation of a program. */
  public Taken of(Operation operation) {
    seconds = 0;
    lowest = 0;
    operation.steps().forEach(step -> step.takenBy(this));
    return new Taken(seconds, Math.abs(lowest));
  }

  private void move(double length, double toZ, double rate) {
    seconds += 60 * Math.hypot(length, toZ - z) / rate;
    z = toZ;
    lowest = Math.min(lowest, z);
  }

  private void straight(Vec to, double rate) {
    move(at.orElse(to).distance(to), z, rate);
    at = Optional.of(to);
  }

  @Override
  public void rapid(Step.Rapid step) {
    straight(step.to(), machining.rapid());
  }

  @Override
  public void rapidZ(Step.RapidZ step) {
    move(0, step.z(), machining.rapid());
  }

  @Override
  public void feedZ(Step.FeedZ step) {
    move(0, step.z(), step.feed());
  }

  @Override
  public void feed(Step.Feed step) {
    move(step.along().length() - left * step.along().sweep(), step.z(), step.feed());
    at = Optional.of(step.along().end());
  }

  @Override
  public void compensate(Step.Compensate step) {
    double shift =
        machining.machine().compensation() == Compensation.CONTROLLER ? machining.radius() : 0;
    left =
        switch (step.side()) {
          case NONE -> 0;
          case LEFT -> shift;
          case RIGHT -> -shift;
        };
    straight(step.to(), step.feed());
  }

  @Override
  public void cycle(Step.Cycle step) {
    step.longhand().forEach(each -> each.takenBy(this));
  }

  @Override
  public void fire(Step.Fire step) {
    seconds += step.on() ? machining.machine().runUp() : 0;
  }
}
