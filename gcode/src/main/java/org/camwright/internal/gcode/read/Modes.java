package org.camwright.internal.gcode.read;

import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/** The modes of a controller that say what a move's words mean. */
final class Modes {
  private final Controller controller;
  private final Units job;
  private final double jobsFeed;

  /** G0 to G3 or a cycle; empty if there is none. */
  String motion;

  String plane = "G17";
  boolean incremental;
  boolean absoluteCentres;
  boolean centresStated;
  boolean unitsStated;
  boolean backToStart;
  Units units;

  /** G41, G42 or their forms with a diameter; empty under G40. */
  String compensation = "";

  /**
   * How far the controller may round a corner: infinite under a bare G64, and NaN until the program
   * says.
   */
  double blending = Double.NaN;

  /** What G80 goes back to, where a cycle is not one of the motions. */
  private String plainMotion;

  private double feed;
  private boolean feedPerTurn;

  Modes(Machining machining, Units job) {
    this.controller = machining.dialect().controller();
    this.job = job;
    this.units = job;
    this.jobsFeed = machining.machine().cutter().feed();
    this.plainMotion =
        switch (controller) {
          case GRBL, FANUC, HAAS, MACH3 -> "G0";
          case SIEMENS -> "G1";
          case LINUXCNC, MARLIN -> "";
        };
    this.motion = plainMotion;
    this.backToStart = controller != Controller.LINUXCNC;
  }

  void apply(Block block) {
    double feedScale = scale();
    for (String code : block.codes) {
      switch (code) {
        case "G0", "G1", "G2", "G3" -> {
          motion = block.hasAny(Codes.CYCLES) ? motion : code;
          plainMotion = code;
        }
        case "G80" -> cancelCycle(block);
        case "G17", "G18", "G19" -> plane = code;
        case "G20", "G70", "G700" -> setUnits(Units.INCH);
        case "G21", "G71", "G710" -> setUnits(Units.MM);
        case "G90", "G91" -> incremental = code.equals("G91");
        case "G90.1", "G91.1" -> {
          absoluteCentres = code.equals("G90.1");
          centresStated = true;
        }
        case "G94", "G95" -> setFeedMode(code.equals("G95"));
        case "G98", "G99" -> backToStart = code.equals("G98");
        case "G40" -> compensation = "";
        case "G41", "G42", "G41.1", "G42.1" -> compensation = code;
        case "G60", "G61", "G61.1" -> blending = 0;
        default -> motion = Codes.CYCLES.contains(code) ? code : motion;
      }
    }
    if (block.has("G64")) {
      blending = block.value('P') > 0 ? length(block, 'P') : Double.POSITIVE_INFINITY;
    } else if (block.has("G187") && block.has('E')) {
      blending = length(block, 'E');
    }
    if (block.is(Block.Trait.MACHINE_FEED)) {
      feed = jobsFeed;
    } else if (block.has('F') && !(block.has("G4") && controller == Controller.SIEMENS)) {
      // LinuxCNC sets the feed before the units of the same line.
      feed = Math.abs(block.value('F')) * (controller == Controller.LINUXCNC ? feedScale : scale());
    }
  }

  private void cancelCycle(Block block) {
    if (!block.hasAny(Codes.PLAIN_MOTIONS) && !block.hasAny(Codes.CYCLES)) {
      motion =
          controller == Controller.LINUXCNC || controller == Controller.GRBL ? "" : plainMotion;
    }
  }

  /** LinuxCNC forgets the feed at every G94 or G95, and the others when the mode changes. */
  private void setFeedMode(boolean perTurn) {
    feed = perTurn != feedPerTurn || controller == Controller.LINUXCNC ? 0 : feed;
    feedPerTurn = perTurn;
  }

  private void setUnits(Units stated) {
    units = stated;
    unitsStated = true;
  }

  /** Returns the job's units in one of the program's. */
  double scale() {
    return units.millimetres() / job.millimetres();
  }

  /** Returns a word's number in the job's units. */
  double length(Block block, char letter) {
    return block.value(letter) * scale();
  }

  /** Returns the feed in the job's units a minute, at a spindle's speed. */
  double feed(double speed) {
    return feedPerTurn ? feed * speed : feed;
  }

  boolean hasFeed() {
    return feed > 0;
  }

  /** Returns whether a block runs the modal motion. */
  boolean moves(Block block) {
    if (block.hasAny(Codes.SHIFTS)
        || block.hasAny(Codes.HOMES)
        || block.hasAny(Codes.PROBES)
        || block.has("G43.1")
        || block.has("G28.1")
        || block.has("G50.1")
        || (block.has("G4") && controller != Controller.LINUXCNC)) {
      return false;
    }
    return block.hasAny("XYZ")
        || (Codes.ARCS.contains(motion) && block.hasAny("IJKR"))
        || (block.hasAny(Codes.CYCLES) && block.has('R'));
  }

  void setFeed(double rate) {
    feed = rate;
  }
}
