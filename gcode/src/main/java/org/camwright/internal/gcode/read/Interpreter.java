package org.camwright.internal.gcode.read;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.Setting;

/** Runs a program's text as a three-axis controller would, and notes every move and every fault. */
public final class Interpreter {
  public static final int MOST_MEGABYTES = 32;
  public static final int MOST_LINES = 500_000;

  private final Controller controller;
  private final boolean mill;
  private final Control control;
  private final Modes modes;
  private final Frame frame;
  private final Rules rules;
  private final Tracer tracer;
  private final Cycles cycles;
  private final Hazards hazards;
  private final Log log;

  /** Whether Z has found a surface by probing, and has not been given its height yet. */
  private boolean probed;

  /** What the files of one part add up to. */
  private static final class Log {
    final Faults faults = new Faults();
    final Map<String, List<Move>> copies = new LinkedHashMap<>();
    final List<Integer> stops = new ArrayList<>();
    OptionalInt optional = OptionalInt.empty();
    double waiting;

    /** The moves to show for a program that never cuts. */
    List<Move> idle = List.of();
  }

  private Interpreter(Machining machining, Setup setup, Setting setting, Log log) {
    this.controller = machining.dialect().controller();
    this.mill = machining.machine().mill().isPresent();
    this.log = log;

    this.control = Control.fresh(machining, setup, setting.units(), log.faults);

    this.modes = control.modes();
    this.frame = control.frame();
    this.rules = Rules.of(machining, setting.units(), control);
    this.tracer = new Tracer(machining, setting, control, rules, log.copies);
    this.cycles = new Cycles(tracer, control, controller, setting.units());
    this.hazards = new Hazards(machining, setting.units(), control, tracer);
  }

  /**
   * Reads the files that cut a part of some thickness, in their order. Each starts on a controller
   * that has been reset.
   */
  public static Program read(
      List<Source> files, Machining machining, double thickness, Setting setting)
      throws UnreadableProgram {
    return read(files, machining, Setup.of(machining, thickness), setting);
  }

  /** Reads them as they run under a setup that need not be the job's. */
  public static Program read(List<Source> files, Machining machining, Setup setup, Setting setting)
      throws UnreadableProgram {
    Lines lines = Lines.of(files);
    Log log = new Log();
    try {
      if (lines.count() > MOST_LINES) {
        throw new UnreadableProgram(
            MOST_LINES + 1,
            "the program is past the limit of "
                + MOST_LINES
                + " lines. Verify its finishing pass alone");
      }
      for (int file = 0; file < files.size(); file++) {
        new Interpreter(machining, setup, setting, log)
            .run(files.get(file).text(), lines.before().get(file), setup.skipping());
        if (file + 1 < files.size()) {
          log.stops.add(lines.before().get(file + 1));
        }
      }
    } catch (UnreadableProgram e) {
      throw e.within(lines);
    }
    return new Program(
        log.copies.isEmpty() ? List.of(log.idle) : List.copyOf(log.copies.values()),
        lines,
        log.waiting,
        log.faults.list(),
        log.stops,
        log.optional);
  }

  private void run(String text, int linesBefore, boolean skipping) throws UnreadableProgram {
    int number = linesBefore;
    Block last = new Block("", linesBefore + 1);
    boolean ended = false;
    boolean hasCode = false;
    Optional<Block> stray = Optional.empty();
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext() && !ended; ) {
      Block block = Lexer.read(lines.next(), ++number, controller);
      if (block.is(Block.Trait.DELETED) && log.optional.isEmpty()) {
        log.optional = OptionalInt.of(number);
      }
      if (!(skipping && block.is(Block.Trait.DELETED))) {
        run(block);
        stray = stray.isEmpty() && block.stray ? Optional.of(block) : stray;
        last = block.bare.isEmpty() ? last : block;
        ended = rules.ends(block);
        if (block.is(Block.Trait.PERCENT) && hasCode && rules.stopsAtPercent()) {
          break;
        }
        hasCode |= !block.codes.isEmpty();
      }
    }
    if (!hasCode && stray.isPresent()) {
      throw stray
          .get()
          .fault(
              "this is not a G-code word, and the file has no G or M code. Check that it is a program");
    }
    if (ended) {
      control.power().stop();
    } else {
      rules.unended(last);
    }
    hazards.end(last);
    control.power().checkEnd(last);
    control.tools().checkEnd();
    tracer.finish();
    log.idle = tracer.moves();
  }

  /**
   * The order is that of RS274/NGC: modes, the tool, the spindle, a dwell, the origin, motion, and
   * a stop.
   */
  private void run(Block block) throws UnreadableProgram {
    if (rules.onlyTunes(block)) {
      return;
    }
    for (String code : block.codes) {
      Codes.require(code, block);
    }
    rules.before(block);
    modes.apply(block);
    boolean spun = control.power().spins();
    rules.beforeTool(block);
    if (control.tools().apply(block)) {
      changeTool(block);
    }
    boolean burned = control.power().burnsAtRest();
    control.power().apply(block);
    rules.spelling(block);
    rules.line(block);
    if (block.has("G4")) {
      dwell(block);
    }
    if (block.hasAny(Codes.COMPENSATIONS) || block.has("G40")) {
      tracer.compensate(modes.compensation.isEmpty() ? 0 : control.tools().offset(block));
    }
    setOrigin(block);
    boolean moved = rules.namesAxes(block) && move(block);
    if (!moved && !burned && control.power().burnsAtRest()) {
      pierce(block);
    }
    if (block.has("M0") || block.has("M1")) {
      control.power().pause(block);
    }
    if (block.has("M0")) {
      log.stops.add(block.line());
    }
    if (spun && !control.power().spins()) {
      hazards.spindleStop(block);
    }
  }

  private void changeTool(Block block) {
    hazards.toolChange(block);
    // A changer leaves the spindle where it likes. By hand, only the tip's height changes.
    if (control.tools().hasTable()) {
      frame.forget(0);
      frame.forget(1);
    }
    if (control.tools().hasTable() || !frame.isUnmoved(Frame.Z)) {
      frame.forget(Frame.Z);
    }
  }

  private void dwell(Block block) {
    double seconds = Math.abs(rules.seconds(block));
    log.waiting += seconds;
    hazards.dwell(block, seconds);
  }

  private void setOrigin(Block block) throws UnreadableProgram {
    for (String code : block.codes) {
      if (Codes.WORK_OFFSETS.contains(code)) {
        boolean numbered =
            block.has('P')
                && Set.of("G54.1", "G154", "G54", "G59").contains(code)
                && !block.has("G64")
                && !block.has("G4");
        tracer.select(code + (numbered ? " P" + Decimals.trimmed(block.value('P'), 0) : ""), block);
      }
    }
    if (block.has("G92") || (block.has("G10") && block.value('L') == 20)) {
      boolean lost =
          (block.hasAny("XY") && !frame.isPlaced())
              || (mill && block.has('Z') && !probed && Double.isNaN(frame.at(Frame.Z)));
      if (lost && tracer.hasCut()) {
        throw block.fault(
            "the origin is set after cutting has begun, at a place that is not known. Go to a known place first");
      }
      frame.declare(block);
      if (probed && block.has('Z')) {
        control.tools().touchedOff();
        probed = false;
      }
    } else if (block.has("G10")
        && (block.value('L') != 2 || tracer.hasCut() || block.value('R') != 0)) {
      throw block.fault(
          "G10 changes the controller's tables, which is followed only for a work offset before the first cut. Take the line out, and set the table at the machine");
    } else if (block.has("G52")) {
      frame.shift(block);
    } else if (block.has("G92.1") || block.has("G92.2")) {
      frame.undeclare();
    }
  }

  /** Returns whether the block moves anything. */
  private boolean move(Block block) throws UnreadableProgram {
    refuseOtherAxes(block);
    if (!Codes.CYCLES.contains(modes.motion)) {
      cycles.cancel();
    }
    if (block.hasAny(Codes.PROBES) || block.has("G28.1")) {
      probe(block);
    } else if (block.hasAny(Codes.HOMES)
        || block.bare.equals("$H")
        || (block.hasAny(Codes.IN_MACHINE_COORDINATES) && block.hasAny("XYZ"))) {
      leave(block);
    } else if (block.call.isPresent() || block.has("MCALL")) {
      cycles.call(block);
    } else if (!modes.moves(block)) {
      return false;
    } else if (modes.motion.isEmpty()) {
      throw block.fault("a move comes with no G0, G1, G2 or G3 in force. Add one");
    } else if (Codes.CYCLES.contains(modes.motion)) {
      cycles.run(block);
    } else if (Codes.ARCS.contains(modes.motion)) {
      tracer.arc(block, frame.target(block));
    } else {
      tracer.straight(block, frame.target(block), modes.motion.equals("G0"));
      cycles.afterMove(block);
    }
    return true;
  }

  private void refuseOtherAxes(Block block) throws UnreadableProgram {
    if (!block.hasAny("ABCUVWE") || block.has("G4") || block.hasAny(Codes.SHIFTS)) {
      return;
    }
    for (char letter : "ABCUVWE".toCharArray()) {
      // A rotary axis that is only ever sent to zero does not move. E is also G187's tolerance, and
      // an output's number.
      boolean idle =
          letter <= 'C'
              ? block.value(letter) == 0
              : letter == 'E' && block.hasAny(Set.of("G187", "M66", "M67", "M68"));
      if (block.has(letter) && !idle) {
        throw block.fault(
            "the word " + letter + " cannot be interpreted. Only X, Y and Z may move");
      }
    }
  }

  private void pierce(Block block) throws UnreadableProgram {
    if (frame.isPlaced()) {
      tracer.vertical(block, frame.at(Frame.Z), false);
    } else {
      hazards.blindPierce(block);
    }
  }

  /** Touches off in Z. Mach3 does so with G28.1, which elsewhere only stores a place. */
  private void probe(Block block) throws UnreadableProgram {
    if (block.hasAny("XY") && !block.has("G28.1")) {
      throw block.fault(
          "probing in X or Y leaves the origin unknown. Verify the program from after its probing");
    }
    if (block.has('Z')) {
      frame.forget(Frame.Z);
      probed = true;
    }
  }

  /** Goes to a place in machine coordinates, which is taken to be clear of the part. */
  private void leave(Block block) throws UnreadableProgram {
    if (block.hasAny(Codes.HOMES)
        && block.hasAny("XYZ")
        && rules.goesHomeByWayOfPoint()
        && (frame.isPlaced() || !modes.incremental)) {
      tracer.straight(block, frame.target(block), true);
      hazards.wayHome(block);
    }
    hazards.leaving(block);
    probed |= rules.homesOntoPlate() && block.has('Z');
    for (int axis = 0; axis < 3; axis++) {
      if (block.has(Frame.letter(axis)) || !block.hasAny("XYZABC")) {
        frame.forget(axis);
      }
    }
  }
}
