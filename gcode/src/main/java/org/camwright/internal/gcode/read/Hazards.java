package org.camwright.internal.gcode.read;

import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.units.Units;

/**
 * What a controller runs without complaint, but may break a cutter or spoil the part. Each method
 * judges one event, and changes no state.
 */
final class Hazards {
  /** In millimetres: posts stop this far short of Z home at most, to stay off its switch. */
  private static final double NEAR_HOME = 30;

  /** In seconds: no spindle and no pierce needs a longer wait. */
  private static final double LONG_WAIT = 120;

  /** In millimetres: a changer that draws a tool out needs at least this much room under it. */
  private static final double ROOM_TO_CHANGE = 50;

  /** The least height for a tool change. */
  private final double changeHeight;

  private final Machining machining;
  private final Units units;
  private final Control control;
  private final Faults faults;
  private final Tracer tracer;

  Hazards(Machining machining, Units units, Control control, Tracer tracer) {
    this.machining = machining;
    this.units = units;
    this.control = control;
    this.faults = control.faults();
    this.tracer = tracer;
    this.changeHeight =
        machining.dialect().homes() && !control.tools().isOftenChangedByHand()
            ? units.fromMillimetres(ROOM_TO_CHANGE)
            : machining.machine().match(any -> any.passes().safeHeight(), beam -> 0.0);
  }

  void toolChange(Block block) {
    if (tracer.isInStock()) {
      faults.fail(block, "changes the tool with the cutter in the stock: lift it first");
    } else if (control.tools().hasTable()
        && control.frame().at(Frame.Z) < changeHeight - Tolerances.SLIGHT) {
      faults.warn(
          block,
          "changes the tool close above the stock, which is safe only if the machine's M6 lifts it: send Z home first");
    }
  }

  void spindleStop(Block block) {
    if (tracer.isInStock() && !block.has("M6")) {
      faults.warn(
          block,
          "stops the spindle with the cutter in the stock, which marks the wall and may chip the cutter: lift it first");
    }
  }

  void dwell(Block block, double seconds) {
    if (seconds > LONG_WAIT) {
      faults.query(
          block,
          "waits "
              + Decimals.trimmed(seconds, 0)
              + " seconds on "
              + machining.dialect().controller().label()
              + ": see that the number is not meant as milliseconds");
    }
  }

  /** Judges a beam that is switched on before the machine has gone anywhere. */
  void blindPierce(Block block) {
    if (!control.power().mayWait()) {
      faults.fail(block, "fires the beam wherever the machine stands: go to the start first");
    }
  }

  /** Judges the point that a move home passes through, once the cutter is there. */
  void wayHome(Block block) {
    if (!control.modes().incremental && block.has('Z') && tracer.isInStock()) {
      faults.fail(
          block,
          "goes home by way of a point below the top of the stock, since under G90 its axis words are a place to pass through: use G91 G28 Z0");
    }
  }

  /** Judges a move home, or to a place in machine coordinates. */
  void leaving(Block block) {
    boolean sideways = block.hasAny("XY") || !block.hasAny("ZABC");
    if (sideways && tracer.isInStock()) {
      faults.fail(
          block,
          "leaves sideways for a place in machine coordinates with the cutter in the stock: lift it first");
    }
    if (sideways && control.power().burnsAtRest() && control.power().inRapid(block) > 0) {
      faults.fail(block, "goes home with the beam on: put M5 before it");
    }
    if (machining.machine().mill().isPresent()
        && !block.hasAny(Codes.HOMES)
        && control.modes().length(block, 'Z') < -units.fromMillimetres(NEAR_HOME)) {
      faults.warn(
          block,
          "goes far below Z home in machine coordinates, which was taken to be clear of the part: see that it is");
    }
  }

  void end(Block last) {
    if (tracer.isInStock()) {
      faults.fail(
          last,
          "ends the file with the cutter in the stock: see that the file is whole, and lift the cutter before its end");
    }
  }
}
