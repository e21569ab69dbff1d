package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;

/**
 * A toolpath as it is planned, which refuses to grow past what a controller or the reader would
 * take.
 */
final class Steps {
  static final int MOST = 100_000;

  private final List<Step> steps = new ArrayList<>();
  private double leftOut;

  void add(Step step) throws Unplannable {
    expect(1);
    steps.add(step);
  }

  /** Counts steps that an estimate does not make. */
  void leaveOut(double count) throws Unplannable {
    expect(count);
    leftOut += count;
  }

  /** Refuses at once if that many more steps would be too many. */
  void expect(double more) throws Unplannable {
    if (count() + more > MOST) {
      throw new Unplannable.TooLong("the program would have more than " + MOST + " moves");
    }
  }

  double count() {
    return steps.size() + leftOut;
  }

  List<Step> all() {
    return steps;
  }
}
