package org.camwright.internal.gcode.read;

import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;

/**
 * A move of the cutter's centre, in the job's units. Its height changes evenly along its path,
 * which has no length if the move is in Z alone.
 *
 * @param feed in units a minute; zero for a rapid, and if the program gave none
 * @param powered whether the spindle or the beam is on
 */
public record Move(
    int line,
    boolean rapid,
    Segment path,
    double startZ,
    double endZ,
    double feed,
    boolean powered) {
  public Move along(Segment other) {
    return new Move(line, rapid, other, startZ, endZ, feed, powered);
  }

  public double lowest() {
    return Math.min(startZ, endZ);
  }

  public double heightAt(double share) {
    return startZ + share * (endZ - startZ);
  }

  public double length() {
    return Math.hypot(path.length(), endZ - startZ);
  }

  /** Returns the part of the path that is at or below a height. */
  public Optional<Segment> below(double z) {
    if (lowest() > z) {
      return Optional.empty();
    }
    if (Math.max(startZ, endZ) <= z) {
      return Optional.of(path);
    }
    double share = (z - startZ) / (endZ - startZ);
    return Optional.of(endZ < startZ ? path.part(share, 1) : path.part(0, share));
  }
}
