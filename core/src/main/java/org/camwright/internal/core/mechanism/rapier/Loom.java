package org.camwright.internal.core.mechanism.rapier;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.math.Stretch;
import org.camwright.internal.core.mechanism.motion.MotionProgram;

/**
 * The rapier's task. Angles are of the loom's shaft, in radians.
 *
 * @param law a rise of 1 over an argument from 0 to 1
 * @param dwell the rest, centred on 0
 * @param pickup where the rapier takes the weft
 * @param travelPerRadian how far the rapier goes as the gear segment turns a radian
 */
public record Loom(
    double reedWidth,
    List<Stretch> law,
    double dwell,
    double shedEntry,
    double pickup,
    double travelPerRadian) {

  /**
   * Returns the rapier's travel as a share of its stroke: out until half a turn, and back as the
   * mirror image.
   */
  public MotionProgram share() {
    List<MotionProgram.Segment> half = new ArrayList<>();
    if (dwell > 0) {
      half.add(MotionProgram.Segment.dwell(dwell / 2));
    }
    half.add(new MotionProgram.Segment(Math.PI - dwell / 2, 1, law));
    return MotionProgram.of(half).withMirroredHalf();
  }

  /**
   * Returns the stroke with which the rapier crosses half the reed from where it enters the shed.
   */
  public double stroke() {
    return reedWidth / 2 / (1 - share().cycle().at(shedEntry).value());
  }

  /** Returns the gear segment's swing, in radians. */
  public double swing() {
    return stroke() / travelPerRadian;
  }
}
