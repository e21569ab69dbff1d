package org.camwright.internal.core.mechanism.rapier;

import java.util.Optional;
import java.util.function.Function;
import org.camwright.internal.core.mechanism.FlawedDesign;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.mechanism.envelope.MotionCam;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.units.Limit;

/**
 * A whole rapier drive.
 *
 * @param exact whether the arm's motion is worked back from the rapier; if not, the arm gets the
 *     law itself
 * @param cams makes the cams that give the arm a lift, if the job asks for them
 */
public record RapierDrive(
    Loom loom,
    Synthesis synthesis,
    boolean exact,
    Limits limits,
    Optional<Function<MotionProgram, MotionCam>> cams) {

  /** The limits, in the job's units and seconds. */
  public record Limits(
      Limit pickupVelocity, Limit velocity, Limit acceleration, Limit transmission) {}

  /** Returns the motion with the four-bar that the job states, or the one that suits it best. */
  public RapierMotion solve(Setting setting, Progress progress) throws FlawedDesign {
    RapierMotion gentlest =
        new RapierMotion(this, synthesis.solve(loom.swing(), progress), setting);
    return synthesis.hasFreeAngle()
        ? new AngleSearch(this, setting).improve(gentlest, progress)
        : gentlest;
  }
}
