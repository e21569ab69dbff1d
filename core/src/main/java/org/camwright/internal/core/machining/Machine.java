package org.camwright.internal.core.machining;

import java.util.Optional;
import java.util.function.Function;
import org.camwright.internal.core.units.Units;

/** What the parts are cut on. Lengths are in the job's units. */
public sealed interface Machine permits Mill, Beam {
  /** Returns the job's own cutter, which finishes every wall. */
  Cutter cutter();

  /** Returns the seconds to wait for the spindle, or to pierce. */
  double runUp();

  /** Returns the job's word for the process. */
  String label();

  /** Returns the radius of the circle on which the cutter enters and leaves a wall. */
  double leadRadius(Units units);

  /** Returns how far from an outline the cuts reach, with those that lead in. */
  double reach(Units units);

  /** Returns what roughing leaves on a wall. */
  double stockToLeave();

  Compensation compensation();

  /** Returns how high a tab stands in a part, given the height that the job asks for. */
  double tabHeight(double asked, double thickness);

  /** Returns the machine with another size of the job's own cutter. */
  Machine withDiameter(double diameter);

  /** Returns what the function for its kind makes of it. */
  <T> T match(Function<Mill, T> mill, Function<Beam, T> beam);

  /** Returns it as a mill, for what concerns only depths, spindles and tools. */
  default Optional<Mill> mill() {
    return match(Optional::of, beam -> Optional.empty());
  }
}
