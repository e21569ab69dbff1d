package org.camwright.internal.gcode.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.machining.Cutter;

/**
 * A toolpath as it is planned, which refuses to grow past what a controller or the reader would
 * take.
 */
final class Steps {
  static final int MOST = 100_000;

  private final List<Operation> operations = new ArrayList<>();
  private List<Step> steps = new ArrayList<>();
  private Optional<Operation.Stop> stop = Optional.empty();
  private double count;

  /** Starts an operation, to which the next steps belong. */
  void begin(String title, Cutter tool) {
    steps = new ArrayList<>();
    operations.add(new Operation(title, tool, stop, steps));
    stop = Optional.empty();
  }

  /** Has the program wait before the next operation. */
  void stop(Operation.Stop before) {
    stop = Optional.of(before);
  }

  void add(Step step) throws Unplannable {
    leaveOut(1);
    steps.add(step);
  }

  /** Counts steps that an estimate does not make. */
  void leaveOut(double more) throws Unplannable {
    expect(more);
    count += more;
  }

  /** Refuses at once if that many more steps would be too many. */
  void expect(double more) throws Unplannable {
    if (count() + more > MOST) {
      throw new Unplannable.TooLong("the program would have more than " + MOST + " moves");
    }
  }

  double count() {
    return count;
  }

  List<Operation> operations() {
    return operations;
  }
}
