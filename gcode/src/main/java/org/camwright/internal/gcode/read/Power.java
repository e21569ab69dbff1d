package org.camwright.internal.gcode.read;

import java.util.Optional;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;

/** The spindle or the beam, and the faults of cutting without it or leaving it on. */
final class Power {
  private final Optional<Beam> beam;
  private final Controller controller;
  private final Faults faults;
  private final boolean clamps;
  private boolean on;
  private boolean reversed;
  private boolean stoppedByChange;
  private double speed;

  Power(Machining machining, Faults faults) {
    this.beam = machining.machine().match(mill -> Optional.empty(), Optional::of);
    this.controller = machining.dialect().controller();
    this.faults = faults;
    this.clamps = machining.holding().clamp();
    // Elsewhere M3 closes a relay, and a beam needs no S.
    boolean needsSpeed = controller == Controller.LINUXCNC || controller == Controller.GRBL;
    this.speed = needsSpeed ? 0 : beam.map(Beam::speed).orElse(0.0);
  }

  /** A tool change comes before the M3 of its own line. */
  void apply(Block block) {
    if (block.has("M6")) {
      stoppedByChange = on;
      on = false;
    }
    boolean fan = controller == Controller.MARLIN && beam.isPresent();
    boolean switched = false;
    for (String code : block.codes) {
      if (code.equals("M3")
          || code.equals("M4")
          || code.equals("M13")
          || (fan && code.equals("M106"))) {
        on = true;
        reversed = code.equals("M4");
        switched = true;
      } else if (code.equals("M5") || code.equals("M19") || (fan && code.equals("M107"))) {
        on = false;
      }
    }
    stoppedByChange &= !switched;
    // On Marlin, S is also the argument of most other commands.
    boolean isSpeed =
        controller == Controller.MARLIN
            ? switched || (fan && block.hasAny(Codes.PLAIN_MOTIONS))
            : !(block.has("G4") && controller == Controller.SIEMENS);
    if (block.has('S') && isSpeed) {
      speed = Math.abs(block.value('S'));
    }
  }

  void stop() {
    on = false;
  }

  /** Returns the S word while it is on, or else zero. */
  double speed() {
    return on ? speed : 0;
  }

  /** Returns whether a spindle is switched on. */
  boolean spins() {
    return on && beam.isEmpty();
  }

  private boolean isGrblLaser() {
    return controller == Controller.GRBL
        && beam.filter(any -> any.kind() == Beam.Kind.LASER).isPresent();
  }

  /**
   * Returns whether a beam burns while the machine stands. GRBL's M4 follows the speed of travel.
   */
  boolean burnsAtRest() {
    return beam.isPresent() && speed() > 0 && !(isGrblLaser() && reversed);
  }

  /**
   * Returns whether it may be switched on before the machine is in place: in its laser mode, GRBL
   * waits for a move at feed.
   */
  boolean mayWait() {
    return isGrblLaser();
  }

  /** Returns the power during a rapid. */
  double inRapid(Block block) {
    if (!isGrblLaser()) {
      return speed();
    }
    if (burnsAtRest()) {
      faults.warn(
          block,
          "is a rapid with the beam on under M3, which grbl darkens only with $32=1: put M5 before it, or use M4");
    }
    return 0;
  }

  /** Judges a mill's spindle for a move in the stock. */
  void checkCut(Block block) {
    if (!on) {
      faults.fail(
          block,
          stoppedByChange
              ? "cuts with the spindle stopped by the tool change: put M3 after the M6"
              : "cuts with the spindle off: add M3 and a speed");
    } else if (speed == 0) {
      faults.fail(block, "cuts with no spindle speed: add S");
    } else if (reversed) {
      faults.fail(block, "cuts with the spindle reversed: use M3 for a right-hand cutter");
    }
  }

  /** Judges a move at feed that a beam is meant to cut. */
  void checkBurn(Block block) {
    if (on && speed == 0 && beam.filter(any -> any.kind() != Beam.Kind.LASER).isPresent()) {
      faults.fail(
          block,
          "cuts with no S, so the torch does not fire on "
              + controller.label()
              + ": add S to the M3");
    }
    boolean torch =
        beam.filter(any -> any.kind() != Beam.Kind.LASER && speed() > 0 && speed < any.speed() / 2)
            .isPresent();
    if (torch && controller == Controller.GRBL) {
      faults.refuse(
          block,
          "cuts at an S that grbl takes as a small share of full power, so the torch's relay stays open: use the job's power");
    }
  }

  /** Fanuc and Haas machines stop the spindle at M0, and do not start it again. */
  void pause(Block block) {
    on &= !(block.has("M0") && (controller == Controller.FANUC || controller == Controller.HAAS));
    if (burnsAtRest()) {
      faults.fail(block, "waits for the operator with the beam on: put M5 before it");
    } else if (spins() && block.has("M0") && clamps) {
      faults.fail(
          block,
          "waits with the spindle running, and the job's clamp is fitted by hand at a stop: put M5 before it");
    } else if (spins() && block.has("M0")) {
      faults.warn(block, "waits for the operator with the spindle running: put M5 before it");
    }
  }

  void checkEnd(Block block) {
    if (speed() > 0 && beam.isPresent()) {
      faults.fail(block, "ends the file with the beam on: add M5");
    } else if (speed() > 0) {
      faults.warn(block, "ends the file with the spindle running: add M5");
    }
  }
}
