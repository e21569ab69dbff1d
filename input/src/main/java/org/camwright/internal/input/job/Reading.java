package org.camwright.internal.input.job;

import org.camwright.internal.core.mechanism.OutputMotion;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.toml.Document;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/**
 * What every table's reader needs: the file, its units, and the way to other files.
 *
 * @param files finds a file that the job names
 */
record Reading(Document document, Units units, double tolerance, JobReader.Finder files) {
  Table root() {
    return document.root();
  }

  Table table(String name) {
    return root().table(name);
  }

  Table limits() {
    return table("limits");
  }

  /** Returns whether all values so far can be trusted, so that something may be built of them. */
  boolean isSound() {
    return document.isSound();
  }

  /** Notes that something needs the shaft's speed. */
  void needSpeed(String what) {
    if (!table("drive").has("rad_per_s")) {
      table("drive")
          .need("rpm", what + " the shaft's speed. Add rpm = <number> or rad_per_s = <number>");
    }
  }

  /** Reads the limits on an output that is an angle or a length. */
  OutputMotion.Limits outputLimits(boolean angular) {
    OutputMotion.Limits found =
        new OutputMotion.Limits(
            limits().optional("min_stroke", angular ? Range.angle(0, 360) : Range.LENGTH_OR_ZERO),
            limits().optional("min_dwell", Range.angle(0, 360)),
            limits()
                .optional(
                    "velocity",
                    Range.positive(angular ? Quantity.ANGULAR_VELOCITY : Quantity.VELOCITY)),
            limits()
                .optional(
                    "acceleration",
                    Range.positive(
                        angular ? Quantity.ANGULAR_ACCELERATION : Quantity.ACCELERATION)));
    if (found.velocity().isPresent() || found.acceleration().isPresent()) {
      needSpeed("A limit on a rate needs");
    }
    return found;
  }
}
