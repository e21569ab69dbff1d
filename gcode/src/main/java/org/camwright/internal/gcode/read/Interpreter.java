package org.camwright.internal.gcode.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;

/** Runs a program's text as a three-axis controller would, and notes every move. */
public final class Interpreter {
  public static final int MOST_MEGABYTES = 32;
  public static final int MOST_LINES = 500_000;

  private static final int LONGEST_LINE = 1000;

  /**
   * In millimetres: the mismatch of an arc's two radii that troubles a controller, and that which
   * none takes.
   */
  private static final double DOUBTFUL = 0.002;

  private static final double WRONG = 0.05;

  private final Machining machining;
  private final Units units;
  private final Modes modes;
  private final List<Move> moves = new ArrayList<>();
  private final ControllerOffset compensation = new ControllerOffset(moves);
  private final Map<String, Integer> doubts = new LinkedHashMap<>();

  /** The programmed X, Y and Z, each NaN while it is not known. */
  private final double[] position = {Double.NaN, Double.NaN, Double.NaN};

  private double waiting;
  private boolean cutting;
  private boolean joined;

  private Interpreter(Machining machining, Units units) {
    this.machining = machining;
    this.units = units;
    this.modes = new Modes(machining, units);
  }

  /**
   * Reads a program whose lines end in a line feed. The job's post decides what a dwell's number
   * means.
   */
  public static Program read(String text, Machining machining, Units units)
      throws UnreadableProgram {
    int count = text.endsWith("\n") ? 0 : 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    if (count > MOST_LINES) {
      throw new UnreadableProgram(
          MOST_LINES + 1,
          "the program is past the limit of "
              + MOST_LINES
              + " lines. Verify its finishing pass alone");
    }
    Interpreter interpreter = new Interpreter(machining, units);
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      if (line.length() > LONGEST_LINE) {
        throw new UnreadableProgram(
            number + 1,
            "the line is past the limit of "
                + LONGEST_LINE
                + " characters. Check that this is G-code");
      }
      Block block = new Block(line, ++number);
      interpreter.run(block);
      if (block.codes().contains("M2") || block.codes().contains("M30")) {
        break;
      }
    }
    return new Program(interpreter.moves, count, interpreter.waiting, interpreter.doubts);
  }

  private void run(Block block) throws UnreadableProgram {
    boolean wasPowered = modes.isPowered();
    modes.apply(block, cutting);
    compensation.set(modes.offset);
    if (block.codes().contains("G4")) {
      boolean milliseconds =
          (modes.isFanucLike() && block.lacksPoint('P'))
              || machining.dialect().controller() == Controller.MARLIN;
      waiting +=
          Math.abs(
              block.value('P') / (milliseconds ? 1000 : 1)
                  + block.value('F')
                  + block.value('X')
                  + block.value('S'));
      return;
    }
    for (char letter : "ABCUVWEL".toCharArray()) {
      // A rotary axis that is only ever sent to zero does not move, and E is G187's tolerance.
      boolean idle =
          letter <= 'C'
              ? block.value(letter) == 0
              : letter == 'E' && block.codes().contains("G187");
      if (block.has(letter) && !idle) {
        throw block.fault(
            "the word " + letter + " cannot be interpreted. Only X, Y and Z may move");
      }
    }
    boolean homes = block.codes().contains("G28") || block.codes().contains("G30");
    if (homes || block.codes().contains("G53")) {
      leave(block, homes);
    } else if (block.hasAny("XYZ")
        || (block.hasAny("IJR") && !modes.motion.equals("G0") && !modes.motion.equals("G1"))) {
      move(block, modes.motion);
    } else if (machining.machine().match(mill -> false, beam -> modes.isPowered() && !wasPowered)) {
      move(block, "G1");
    }
  }

  /** Goes to a place in machine coordinates, which is taken to be clear of the part. */
  private void leave(Block block, boolean byWayOfPoint) throws UnreadableProgram {
    if (byWayOfPoint && block.hasAny("XYZ") && joined) {
      move(block, "G0");
    }
    boolean sideways = block.hasAny("XY") || !block.has('Z');
    if (sideways && position[2] < 0 && machining.machine().mill().isPresent()) {
      throw block.fault(
          "the cutter leaves sideways for a place in machine coordinates while it is in the stock. Lift it first");
    }
    for (int axis = 0; axis < 3; axis++) {
      if (block.has((char) ('X' + axis)) || !block.hasAny("XYZ")) {
        position[axis] = Double.NaN;
      }
    }
  }

  private double length(Block block, char letter) throws UnreadableProgram {
    if (modes.isFanucLike() && block.lacksPoint(letter) && block.value(letter) != 0) {
      throw block.fault(
          letter
              + Decimals.trimmed(block.value(letter), 0)
              + " has no decimal point, so on "
              + machining.dialect().controller().label()
              + " it may mean that many of the smallest steps. Add the point");
    }
    return block.value(letter) * modes.scale;
  }

  private void move(Block block, String motion) throws UnreadableProgram {
    if (motion.isEmpty()) {
      throw block.fault("a move comes before any G0, G1, G2 or G3. Add one");
    }
    Vec start = new Vec(position[0], position[1]);
    double startZ = position[2];
    for (int axis = 0; axis < 3; axis++) {
      char letter = (char) ('X' + axis);
      if (block.has(letter)) {
        position[axis] = length(block, letter) + (modes.incremental ? position[axis] : 0);
      }
      if (Math.abs(position[axis]) > 1e6) {
        throw block.fault(letter + " goes out of any machine's range. Check the number");
      }
    }
    Vec end = new Vec(position[0], position[1]);
    boolean rapid = motion.equals("G0");
    // A height that is not known yet is taken to be clear of the stock.
    double clear = machining.machine().match(mill -> mill.passes().safeHeight(), beam -> 0.0);
    double endZ = Double.isNaN(position[2]) ? clear : position[2];
    startZ = Double.isNaN(startZ) ? Math.max(endZ, clear) : startZ;
    double lowest = Math.min(startZ, endZ);
    boolean cuts =
        machining.machine().match(mill -> lowest < 0, beam -> modes.isPowered() && !rapid);
    if (Double.isNaN(start.x() + start.y())) {
      if (cuts && machining.machine().match(mill -> true, beam -> block.hasAny("XY"))) {
        throw block.fault(
            "the cut starts before X and Y are both known. Begin with an absolute G0 to the start");
      }
      joined = false;
      return;
    }
    if (cuts) {
      noteCut(block, rapid);
    }
    List<Segment> path =
        rapid || motion.equals("G1")
            ? List.of(new Segment.Line(start, end))
            : arc(block, start, end, motion.equals("G2"));
    for (int i = 0; i < path.size(); i++) {
      double fall = (endZ - startZ) / path.size();
      compensation.add(
          new Move(
              block.line(),
              rapid,
              path.get(i),
              startZ + i * fall,
              i + 1 == path.size() ? endZ : startZ + (i + 1) * fall,
              rapid ? 0 : modes.feed,
              modes.isPowered()),
          joined);
      joined = true;
    }
    if (moves.size() > MOST_LINES) {
      throw block.fault(
          "the program is past the limit of "
              + MOST_LINES
              + " moves. Verify its finishing pass alone");
    }
  }

  private void noteCut(Block block, boolean rapid) {
    cutting = true;
    if (!modes.unitsStated) {
      doubts.putIfAbsent(
          "it states no units, so " + units.symbol() + " was assumed: add G20 or G21",
          block.line());
    }
    if (!rapid) {
      modes.doubts().forEach(doubt -> doubts.putIfAbsent(doubt, block.line()));
    }
    if (!rapid && modes.feed == 0 && block.hasAny("XYZIJ")) {
      doubts.putIfAbsent("it cuts with no feed, so the time is too short: add F", block.line());
    }
  }

  private List<Segment> arc(Block block, Vec start, Vec end, boolean clockwise)
      throws UnreadableProgram {
    if (!modes.plane.equals("G17") || block.value('K') != 0) {
      throw block.fault(
          "an arc in "
              + (modes.plane.equals("G17") ? "the XY plane with K" : modes.plane)
              + " cannot be interpreted. Post arcs in the XY plane only, with I and J or R");
    }
    if (block.has('R') == block.hasAny("IJ")) {
      throw block.fault("an arc needs either I and J, or R. Give one of the two");
    }
    Vec given = new Vec(length(block, 'I'), length(block, 'J'));
    Vec centre =
        block.has('R')
            ? Arcs.centre(
                start, end, length(block, 'R'), clockwise, units.fromMillimetres(DOUBTFUL), block)
            : modes.absoluteCentres ? given : start.plus(given);
    double mismatch = Math.abs(centre.distance(start) - centre.distance(end));
    if (mismatch > units.fromMillimetres(WRONG)
        || Math.min(centre.distance(start), centre.distance(end)) == 0) {
      throw block.fault(
          "the arc starts "
              + units.length(centre.distance(start))
              + " from its centre and ends "
              + units.length(centre.distance(end))
              + " from it. Check I and J; if they are absolute, add G90.1");
    }
    if (mismatch > units.fromMillimetres(DOUBTFUL)) {
      doubts.putIfAbsent(
          "an arc's two radii differ by more than "
              + DOUBTFUL
              + " mm, which some controllers refuse: post more decimals",
          block.line());
    }
    double turns = block.has('P') ? block.value('P') : 1;
    if (turns < 1 || turns > 1000 || turns != Math.rint(turns)) {
      throw block.fault("P on an arc counts its turns, from 1 to 1000. Check it");
    }
    return Arcs.path(start, end, centre, clockwise, (int) turns);
  }
}
