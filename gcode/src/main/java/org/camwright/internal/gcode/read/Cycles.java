package org.camwright.internal.gcode.read;

import java.util.Optional;
import java.util.Set;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.units.Units;

/**
 * Drilling cycles, G73 to G89 and Siemens's CYCLE81 to CYCLE85, as the moves that they stand for.
 */
final class Cycles {
  /**
   * In millimetres: how far above the last peck a rapid back into the hole stops, as in LinuxCNC.
   */
  private static final double PECK_GAP = 0.254;

  /**
   * The heights of one hole.
   *
   * @param from where the feed begins
   * @param peck the depth of each, or zero for one stroke
   * @param back where the tool ends
   */
  private record Drilling(double from, double bottom, double peck, boolean feedsOut, double back) {}

  private final Tracer tracer;
  private final Modes modes;
  private final Frame frame;
  private final ToolChanger tools;
  private final Faults faults;
  private final Units units;
  private final boolean rereads;

  /** The words that stay in force from hole to hole, in the job's units. */
  private double r = Double.NaN;

  private double z = Double.NaN;
  private double q;

  /** The heights that they stand for. */
  private double from = Double.NaN;

  private double bottom = Double.NaN;

  /** The height at which the cycle was called, or NaN if none is in force. */
  private double start = Double.NaN;

  private Optional<Block.Call> modal = Optional.empty();

  Cycles(Tracer tracer, Control control, Controller controller, Units units) {
    this.rereads = controller == Controller.LINUXCNC;
    this.tracer = tracer;
    this.modes = control.modes();
    this.frame = control.frame();
    this.tools = control.tools();
    this.faults = control.faults();
    this.units = units;
  }

  void cancel() {
    start = Double.NaN;
    r = Double.NaN;
    z = Double.NaN;
    q = 0;
    from = Double.NaN;
    bottom = Double.NaN;
  }

  /** Runs a block under one of G73 to G89. */
  void run(Block block) throws UnreadableProgram {
    start = Double.isNaN(start) ? tracer.height() : start;
    r = block.has('R') ? modes.length(block, 'R') : r;
    z = block.has('Z') ? modes.length(block, 'Z') : z;
    q = block.has('Q') ? modes.length(block, 'Q') : block.has('I') ? modes.length(block, 'I') : q;
    if (!modes.plane.equals("G17") || !modes.compensation.isEmpty()) {
      throw block.fault(modes.motion + " is read only under G17 and G40. Put them before it");
    }
    // LinuxCNC reads the old R and Z anew when G91 comes in. The others keep the heights.
    if (rereads || block.has('R')) {
      from = modes.incremental ? start + r : frame.absolute(Frame.Z, r);
    }
    if (Double.isNaN(from)) {
      from = start;
      faults.query(
          block,
          "has a cycle with no R, which was taken to feed from the height at which it was called: add R");
    }
    if (rereads || block.has('Z')) {
      bottom = modes.incremental ? from + z : frame.absolute(Frame.Z, z);
    }
    if (!(bottom <= from)) {
      throw block.fault(modes.motion + " needs a Z below the R where its feed begins. Check them");
    }
    boolean pecks = modes.motion.equals("G83") || modes.motion.equals("G73");
    if (pecks && q <= 0) {
      throw block.fault(modes.motion + " needs the depth of a peck. Add a positive Q");
    }
    boolean feedsOut = Set.of("G84", "G85", "G89").contains(modes.motion);
    Drilling hole =
        new Drilling(
            from,
            bottom,
            modes.motion.equals("G83") ? q : 0,
            feedsOut,
            modes.backToStart ? Math.max(start, from) : from);
    double repeats =
        block.has('L')
            ? block.value('L')
            : block.has('K') && !block.has('I') ? block.value('K') : 1;
    tracer.reserve(block, repeats);
    for (int i = 0; i < Math.max(1, repeats); i++) {
      if (tracer.height() < from) {
        tracer.vertical(block, from, true);
      }
      double[] target = frame.target(block);
      target[Frame.Z] = frame.at(Frame.Z);
      tracer.straight(block, target, true);
      if (repeats > 0) {
        drill(block, hole);
      }
    }
  }

  /** Runs a Siemens call, or after MCALL keeps it for each move that follows. */
  void call(Block block) throws UnreadableProgram {
    if (block.has("MCALL")) {
      modal = block.call;
    } else if (block.call.isPresent()) {
      run(block, block.call.get());
    }
  }

  void afterMove(Block block) throws UnreadableProgram {
    if (modal.isPresent()) {
      run(block, modal.get());
    }
  }

  /**
   * The first arguments are the height to go back to, that of the surface, the gap above it, and
   * the depth as a height or from the surface.
   */
  private void run(Block block, Block.Call call) throws UnreadableProgram {
    boolean resetsSwivel = call.name().equals("CYCLE800") && call.arguments().size() <= 1;
    if (resetsSwivel || Set.of("MSG", "WORKPIECE", "CYCLE832").contains(call.name())) {
      return;
    }
    if (!call.name().matches("CYCLE8[1-5]")) {
      throw block.fault(
          call.name()
              + " cannot be interpreted. Post the program without it, in plain G0 to G3 moves");
    }
    double surface = frame.absolute(Frame.Z, modes.scale() * call.argument(1));
    double gap = Double.isNaN(call.argument(2)) ? 0 : modes.scale() * Math.abs(call.argument(2));
    double end =
        Double.isNaN(call.argument(3))
            ? surface - modes.scale() * Math.abs(call.argument(4))
            : frame.absolute(Frame.Z, modes.scale() * call.argument(3));
    double back = frame.absolute(Frame.Z, modes.scale() * call.argument(0));
    if (!(end <= surface) || Double.isNaN(back)) {
      throw block.fault(
          call.name()
              + " needs its retraction plane, its reference plane and a depth below that, as plain numbers. Check them");
    }
    boolean reams = call.name().equals("CYCLE85");
    if (reams && call.argument(6) > 0) {
      modes.setFeed(modes.scale() * call.argument(6));
    }
    drill(block, new Drilling(surface + gap, end, 0, reams || call.name().equals("CYCLE84"), back));
  }

  private void drill(Block block, Drilling hole) throws UnreadableProgram {
    tools.checkLength(block);
    tracer.vertical(block, hole.from, true);
    if (hole.peck > 0) {
      tracer.reserve(block, 3 * (hole.from - hole.bottom) / hole.peck);
      for (double depth = hole.from - hole.peck; depth > hole.bottom; depth -= hole.peck) {
        tracer.vertical(block, depth, false);
        tracer.vertical(block, hole.from, true);
        tracer.vertical(block, Math.min(hole.from, depth + units.fromMillimetres(PECK_GAP)), true);
      }
    }
    tracer.vertical(block, hole.bottom, false);
    if (hole.feedsOut) {
      tracer.vertical(block, hole.from, false);
    }
    tracer.vertical(block, hole.back, true);
  }
}
