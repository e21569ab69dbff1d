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

  void add(Step step) throws Unplannable {
    expect(1);
    steps.add(step);
  }

  /** Refuses at once if that many more steps would be too many. */
  void expect(int more) throws Unplannable {
    if (steps.size() + more > MOST) {
      throw new Unplannable(
          "program-size",
          "the program would have more than "
              + MOST
              + " moves: use a larger step_down, cutter or tolerance, or set clear_holes = false");
    }
  }

  List<Step> all() {
    return steps;
  }
}
