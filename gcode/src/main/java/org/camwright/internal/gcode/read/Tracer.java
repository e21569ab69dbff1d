package org.camwright.internal.gcode.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.units.Units;

/** Moves the cutter, notes each move, and judges the state of the machine in which it cuts. */
final class Tracer {
  /** An upright arc is followed to this share of the tolerance. Finer costs moves. */
  private static final double SAG = 0.05;

  /**
   * In millimetres, and as a share of its radius: an arc whose radii differ by more than both is
   * taken by no controller.
   */
  private static final double WRONG = 0.05;

  private static final double WRONG_SHARE = 0.001;

  private final Machining machining;
  private final Setting setting;
  private final Units units;
  private final Control control;
  private final Modes modes;
  private final Frame frame;
  private final Rules rules;
  private final boolean mill;

  /** The height that is taken for one that is not known. */
  private final double clear;

  /** The moves under each work offset. */
  private final Map<String, List<Move>> copies;

  private List<Move> moves = new ArrayList<>();
  private ControllerOffset compensation;
  private String workOffset = "G54";
  private int count;
  private boolean joined;
  private boolean hasCut;
  private boolean hasCutHere;

  /** Adds to the moves of the files before it. */
  Tracer(
      Machining machining,
      Setting setting,
      Control control,
      Rules rules,
      Map<String, List<Move>> copies) {
    this.machining = machining;
    this.setting = setting;
    this.units = setting.units();
    this.control = control;
    this.modes = control.modes();
    this.frame = control.frame();
    this.rules = rules;
    this.copies = copies;
    this.compensation = new ControllerOffset(moves, machining.dialect().controller());
    this.mill = machining.machine().mill().isPresent();
    this.clear = machining.machine().match(any -> any.passes().safeHeight(), beam -> 0.0);
  }

  boolean hasCut() {
    return hasCut;
  }

  boolean isInStock() {
    return mill && frame.at(Frame.Z) < -Tolerances.SAME_POINT;
  }

  /** Returns the cutter's height, or one that is clear of the stock if it is not known. */
  double height() {
    return Double.isNaN(frame.at(Frame.Z)) ? clear : frame.at(Frame.Z);
  }

  void compensate(double toTheLeft) {
    compensation.set(toTheLeft);
  }

  /** Goes over to another work offset, and so to another piece of stock. */
  void select(String offset, Block block) throws UnreadableProgram {
    if (offset.equals(workOffset)) {
      return;
    }
    if (isInStock()) {
      throw block.fault(
          offset + " moves the origin while the cutter is in the stock. Lift it first");
    }
    if (hasCut) {
      finish();
      moves = new ArrayList<>();
      compensation = new ControllerOffset(moves, machining.dialect().controller());
      frame.forget(0);
      frame.forget(1);
      frame.forget(Frame.Z);
    }
    workOffset = offset;
  }

  /** Hands over the moves under the present work offset, if any of them cuts. */
  void finish() {
    if (hasCutHere) {
      copies.computeIfAbsent(workOffset, any -> new ArrayList<>()).addAll(moves);
    }
    hasCutHere = false;
  }

  List<Move> moves() {
    return moves;
  }

  void straight(Block block, double[] target, boolean rapid) throws UnreadableProgram {
    Segment path = new Segment.Line(frame.place(), new Vec(target[0], target[1]));
    if (path.length() <= compensation.awaited() && compensation.awaited() > 0) {
      rules.shortEntry(block, path.length());
    }
    follow(block, List.of(path), target, rapid);
  }

  /** Moves in Z alone. */
  void vertical(Block block, double z, boolean rapid) throws UnreadableProgram {
    straight(block, new double[] {frame.at(0), frame.at(1), z}, rapid);
  }

  void arc(Block block, double[] target) throws UnreadableProgram {
    if (Circular.ofIncrements(block, modes).filter(this::isMisshapen).isPresent()) {
      control
          .faults()
          .refuse(
              block,
              "has an arc whose ends do not fit its centre while G91 is still in force: if its ends are absolute, put G90 before it");
      straight(block, target, false);
      return;
    }
    boolean level = modes.plane.equals("G17");
    if (!frame.isPlaced() || (!level && Double.isNaN(frame.at(Frame.Z)))) {
      control
          .faults()
          .fail(
              block,
              modes.incremental
                  ? "starts an arc from a place that is not known, since G91 is still in force: put G90 before the first move"
                  : "starts an arc from a place that is not known: begin with an absolute G0 to its start");
      straight(block, target, false);
      return;
    }
    Circular arc = Circular.of(block, modes, frame, target);
    if (arc.slack() > units.fromMillimetres(WRONG)) {
      throw block.fault(
          "R is less than half the distance between the arc's ends. Check R, X and Y");
    }
    if (isMisshapen(arc) || Math.min(arc.radius(), arc.centre().distance(arc.end())) == 0) {
      throw block.fault(
          "the arc starts "
              + units.length(arc.radius())
              + " from its centre and ends "
              + units.length(arc.centre().distance(arc.end()))
              + " from it. Check I and J; if they are absolute, add G90.1");
    }
    rules.arc(block, arc);
    boolean marlin = machining.dialect().controller() == Controller.MARLIN;
    if (level && !marlin) {
      follow(block, arc.path(), target, false);
      return;
    }
    double chords =
        marlin ? arc.marlinChords(units) : Math.max(1, arc.chordsWithin(SAG * setting.tolerance()));
    reserve(block, chords);
    if (level) {
      follow(block, arc.chords((int) chords), target, false);
      return;
    }
    int[] axes = Circular.axes(modes.plane);
    double from = frame.at(axes[2]);
    int done = 0;
    for (Segment chord : arc.chords((int) chords)) {
      double[] next = new double[3];
      next[axes[0]] = chord.end().x();
      next[axes[1]] = chord.end().y();
      next[axes[2]] =
          ++done == chords ? target[axes[2]] : from + (target[axes[2]] - from) * done / chords;
      follow(
          block, List.of(new Segment.Line(frame.place(), new Vec(next[0], next[1]))), next, false);
    }
  }

  /** Refuses a block that would take the program past the limit of moves. */
  void reserve(Block block, double more) throws UnreadableProgram {
    if (count + more > Interpreter.MOST_LINES) {
      throw block.fault(
          "the program is past the limit of "
              + Interpreter.MOST_LINES
              + " moves. Verify its finishing pass alone");
    }
  }

  private void follow(Block block, List<Segment> path, double[] target, boolean rapid)
      throws UnreadableProgram {
    reserve(block, path.size());
    count += path.size();
    boolean placed = frame.isPlaced();
    boolean sideways = block.hasAny("XYIJ");
    double endZ = Double.isNaN(target[Frame.Z]) ? clear : target[Frame.Z];
    double startZ = Double.isNaN(frame.at(Frame.Z)) ? Math.max(endZ, clear) : frame.at(Frame.Z);
    double speed = rapid && sideways ? control.power().inRapid(block) : control.power().speed();
    boolean cuts =
        mill
            ? Math.min(startZ, endZ) < -Tolerances.SAME_POINT
            : speed > 0 && (sideways || control.power().burnsAtRest());
    judge(block, cuts, rapid, sideways, path.get(0).length() > 0 || endZ < startZ);
    for (int axis = 0; axis < 3; axis++) {
      frame.set(axis, target[axis]);
    }
    if (!placed) {
      if (cuts && (mill || sideways)) {
        control
            .faults()
            .fail(
                block,
                "cuts before X and Y are both known: begin with an absolute G0 to the start"
                    + (mill ? ", above the stock" : ", with the beam off"));
      }
      joined = false;
      return;
    }
    hasCut |= cuts;
    hasCutHere |= cuts;
    Bit bit = cuts ? control.tools().cutting(block) : control.tools().inAir();
    double feed = rapid ? 0 : modes.feed(speed);
    double fall = (endZ - startZ) / path.size();
    for (int i = 0; i < path.size(); i++) {
      compensation.add(
          new Move(
              block.line(),
              rapid,
              path.get(i),
              startZ + i * fall,
              i + 1 == path.size() ? endZ : startZ + (i + 1) * fall,
              feed,
              mill || cuts ? speed : 0,
              bit),
          joined);
      if (compensation.isJammed()) {
        rules.tightCorner(block);
      }
      joined = true;
    }
  }

  /** Takes whether the move is in the stock, and whether it does more there than go straight up. */
  private void judge(Block block, boolean cuts, boolean rapid, boolean sideways, boolean advances) {
    Faults faults = control.faults();
    if (mill && block.has('Z') && !block.hasAny(Codes.HOMES) && !modes.incremental) {
      control.tools().checkLength(block);
    }
    if (mill
        && machining.dialect().homes()
        && control.tools().isFromChanger()
        && block.has('Z')
        && !modes.incremental
        && !block.hasAny(Codes.HOMES)
        && !frame.isPlaced()
        && !(block.has('X') && block.has('Y'))) {
      faults.warn(
          block,
          "goes down where the tool was changed, and may then sweep low across the clamps: go to X and Y first");
    }
    if (mill
        && modes.incremental
        && block.value('Z') < 0
        && Double.isNaN(frame.at(Frame.Z))
        && !Codes.CYCLES.contains(modes.motion)) {
      faults.fail(block, "goes down under G91 from a height that is not known: put G90 before it");
    }
    if (!rapid && !modes.hasFeed() && (block.hasAny("XYZIJK") || block.call.isPresent())) {
      faults.fail(block, "moves with no feed: add F");
    }
    if (!mill && !rapid && sideways) {
      control.power().checkBurn(block);
    }
    if (mill
        && sideways
        && frame.isUnmoved(Frame.Z)
        && !block.has('Z')
        && !control.tools().hasTable()) {
      faults.warn(
          block,
          "moves in X and Y before the cutter is lifted, so it may drag across the stock: put a G0 Z first");
    }
    if (!cuts || (mill && !advances)) {
      return;
    }
    if (!modes.unitsStated && machining.dialect().controller() != Controller.MARLIN) {
      faults.warn(
          block,
          "cuts with no units stated, so " + units.symbol() + " was assumed: add G20 or G21");
    }
    if (mill) {
      control.tools().checkLength(block);
    }
    if (mill && !rapid) {
      control.power().checkCut(block);
    }
    if (!rapid && sideways) {
      rules.cut(block, setting.tolerance());
    }
  }

  private boolean isMisshapen(Circular arc) {
    return arc.mismatch() > Math.max(units.fromMillimetres(WRONG), WRONG_SHARE * arc.radius());
  }
}
