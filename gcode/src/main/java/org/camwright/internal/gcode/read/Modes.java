package org.camwright.internal.gcode.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/** The modal state of a controller, and the codes that set it. */
final class Modes {
  private static final Set<String> NO_EFFECT =
      Set.of(
          "G9", "G15", "G50", "G60", "G61", "G61.1", "G64", "G69", "G92.1", "G94", "G98", "G99",
          "G187", "G641", "M0", "M1", "M7", "M8", "M9", "M48", "M49");

  /** Codes that act on their own line, which the interpreter deals with. */
  private static final Set<String> ONCE = Set.of("G4", "G28", "G30", "G53", "M2", "M30");

  private final Machining machining;
  private final Units job;
  private final Set<String> ownCodes = new HashSet<>();

  String motion = "";
  String plane = "G17";
  boolean incremental;
  boolean absoluteCentres;
  private boolean powered;
  boolean unitsStated;
  double feed;
  private double speed = 1;

  /** Job units in one of the program's. */
  double scale = 1;

  /** How far to the left of the path the controller keeps the cutter. */
  double offset;

  private String workOffset = "";
  private double nextTool = -1;
  private double tool = -1;

  /** The last D word, which picks the cutter's radius from the controller's table. */
  private double register = -1;

  private boolean reversed;
  private boolean lengthApplied;
  private boolean lengthCancelled;
  private double lengthRegister = -1;

  Modes(Machining machining, Units job) {
    this.machining = machining;
    this.job = job;
    // A job's own header and footer may switch things on its machine that move no axis.
    for (String line :
        Stream.concat(machining.dialect().header().stream(), machining.dialect().footer().stream())
            .toList()) {
      try {
        new Block(line, 0)
            .codes().stream()
                .filter(code -> code.startsWith("M") && !code.matches("M9[789]"))
                .forEach(ownCodes::add);
      } catch (UnreadableProgram e) {
        // The same line is refused, with its number, when the program is read.
      }
    }
  }

  /** Applies a block's codes. Once cutting has begun, the cutter and the work offset must stay. */
  void apply(Block block, boolean cutting) throws UnreadableProgram {
    nextTool = block.has('T') ? block.value('T') : nextTool;
    register = block.has('D') ? block.value('D') : register;
    for (String code : block.codes()) {
      switch (code) {
        case "G0", "G1", "G2", "G3" -> motion = code;
        case "G80" -> motion = block.codes().contains(motion) ? motion : "";
        case "G17", "G18", "G19" -> plane = code;
        case "G20", "G70", "G700" -> setUnits(Units.INCH);
        case "G21", "G71", "G710" -> setUnits(Units.MM);
        case "G90", "G91" -> incremental = code.equals("G91");
        case "G90.1", "G91.1" -> absoluteCentres = code.equals("G90.1");
        case "G40" -> offset = 0;
        case "G41", "G42" -> offset = (code.equals("G41") ? 1 : -1) * radius(block);
        case "G43" -> {
          lengthApplied = true;
          lengthCancelled = false;
          lengthRegister = block.has('H') ? block.value('H') : -1;
        }
        case "G49" -> lengthCancelled = lengthApplied;
        case "G41.1", "G42.1" ->
            offset = (code.equals("G41.1") ? 1 : -1) * block.value('D') * scale / 2;
        case "M3", "M4", "M5" -> {
          powered = !code.equals("M5");
          reversed = code.equals("M4");
        }
        case "G54", "G55", "G56", "G57", "G58", "G59" -> {
          if (cutting && !code.equals(workOffset.isEmpty() ? "G54" : workOffset)) {
            throw block.fault(
                code + " moves the origin after cutting has begun. Verify one part at a time");
          }
          workOffset = code;
        }
        case "M6" -> {
          if (cutting && nextTool != tool) {
            throw block.fault(
                "M6 loads a second tool, and the job has one cutter. Verify each tool's program on its own");
          }
          tool = nextTool;
        }
        default -> {
          if (!NO_EFFECT.contains(code) && !ONCE.contains(code) && !ownCodes.contains(code)) {
            throw block.fault(refusal(code));
          }
        }
      }
    }
    if (!block.codes().contains("G4")) {
      feed = block.has('F') ? Math.abs(block.value('F')) * scale : feed;
      speed = block.has('S') ? block.value('S') : speed;
    }
  }

  /**
   * Returns whether the controller is one that reads a number with no point as its smallest steps.
   */
  boolean isFanucLike() {
    return machining.dialect().controller() == Controller.FANUC
        || machining.dialect().controller() == Controller.HAAS;
  }

  /** Returns the radius by which G41 or G42 keeps the cutter off the path. */
  private double radius(Block block) throws UnreadableProgram {
    if (machining.dialect().controller() == Controller.MACH3 && block.has('P')) {
      return block.value('P') * scale;
    }
    if (register < 0 && isFanucLike()) {
      throw block.fault(
          "G41 or G42 has no D word, so the controller would not offset the cutter. Add the tool's D");
    }
    return register == 0 || machining.machine().compensation() == Compensation.WEAR
        ? 0
        : machining.radius();
  }

  /** Returns what is wrong with the spindle or the tool's length for a cut, each as a clause. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (!isPowered()) {
      doubts.add("it cuts with the spindle off: add M3 and a speed");
    } else if (reversed && machining.machine().mill().isPresent()) {
      doubts.add("it cuts with the spindle reversed: use M3 for a right-hand cutter");
    }
    if (lengthCancelled) {
      doubts.add(
          "it cuts after G49 has cancelled the tool's length, so the depth is not as measured: add G43");
    } else if (tool >= 0 && lengthRegister >= 0 && lengthRegister != tool) {
      doubts.add(
          "it cuts with a length offset H that is not the tool's own number: check H against T");
    }
    return doubts;
  }

  boolean isPowered() {
    return powered && speed > 0;
  }

  private void setUnits(Units units) {
    scale = units.millimetres() / job.millimetres();
    unitsStated = true;
  }

  private static String refusal(String code) {
    String what =
        switch (code) {
          case "G73", "G74", "G76", "G81", "G82", "G83", "G84", "G85", "G86", "G87", "G88", "G89" ->
              " (a canned cycle)";
          case "G10", "G52", "G92" -> " (a shift of the origin)";
          case "G16", "G51", "G68" -> " (a change of coordinates)";
          case "G5", "G5.1", "G5.2" -> " (a spline)";
          case "G93", "G95" -> " (a feed that is not per minute)";
          case "M97", "M98", "M99" -> " (a subprogram)";
          default -> "";
        };
    return code
        + what
        + " cannot be interpreted. Post the program without it, in plain G0 to G3 moves";
  }
}
