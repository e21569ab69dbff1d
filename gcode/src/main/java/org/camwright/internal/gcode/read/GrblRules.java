package org.camwright.internal.gcode.read;

import java.util.Set;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.units.Units;

/** GRBL 1.1 as it is usually built. The numbers in the messages are its own error codes. */
final class GrblRules extends Rules {
  private static final Set<String> KNOWN =
      Codes.of(
          "G0 G1 G2 G3 G4 G10 G17 G18 G19 G20 G21 G28 G28.1 G30 G38.2 G38.3 G38.4 G38.5 G40 G43.1 G49 G53 G54 G55 G56 G57 G58 G59 G61 G80 G90 G91 G91.1 G92 G92.1 G94"
              + " M0 M1 M2 M3 M4 M5 M6 M8 M9 M30");

  /** Without its spaces and comments. */
  private static final int LONGEST_LINE = 79;

  private static final int LAST_TOOL = 255;

  /**
   * An arc is refused if its radii differ by more than both of these: a length in millimetres, and
   * a share of the radius.
   */
  private static final double SPIRAL = 0.005;

  private static final double SPIRAL_SHARE = 0.001;

  GrblRules(Machining machining, Units units, Control control) {
    super(machining, units, control);
  }

  @Override
  boolean stopsAtPercent() {
    return false;
  }

  @Override
  void line(Block block) {
    if (block.text().chars().anyMatch(letter -> letter > '~' || "!?~".indexOf(letter) >= 0)) {
      faults.refuse(
          block,
          "has !, ?, ~ or a letter outside plain ASCII, which grbl takes as a command at once, even in a comment: take it out");
    }
    if (block.is(Block.Trait.PERCENT)) {
      faults.query(
          block, "has a % sign, which grbl refuses unless the sender drops it: take it out");
    }
    if (block.has("M6")) {
      faults.query(
          block,
          "has M6, which grbl refuses unless the sender changes the tool itself: see that yours does, or take it out");
    }
    if (block.is(Block.Trait.NESTED_COMMENT)
        && block.text().indexOf(')') != block.text().lastIndexOf(')')) {
      refuseTrait(block, Block.Trait.NESTED_COMMENT);
    }
    refuseTrait(
        block,
        Block.Trait.SPINDLE_NUMBER,
        Block.Trait.NAMED_WORD,
        Block.Trait.MACHINE_FEED,
        Block.Trait.PARAMETER);
    refuseIf(
        block.bare.length() > LONGEST_LINE,
        block,
        "more than " + LONGEST_LINE + " characters of code (error 11)",
        "post fewer decimals");
    requireKnown(block, KNOWN, false);
    requireOneOfEachGroup(block);
    refuseNegative(block, "FNPST");
    refuseIf(
        block.value('T') > LAST_TOOL && !block.has("M6"),
        block,
        "a T above " + LAST_TOOL + " (error 38)",
        "number the tool lower");
    words(block);
  }

  @Override
  boolean clashes(String first, String second) {
    return true;
  }

  private void words(Block block) {
    boolean arc = runs(block, Codes.ARCS);
    boolean stated = block.hasAny(Codes.PLAIN_MOTIONS);
    refuseIf(block.has('O'), block, "an O number (error 20)", "take it out");
    refuseIf(block.hasAny("ABC"), block, "a rotary axis (error 20)", "take it out");
    refuseIf(
        arc && block.has('P'), block, "a P on an arc (error 36)", "write each turn as its own arc");
    refuseUnused(
        block,
        'P',
        arc
            || block.has("G4")
            || block.has("G10")
            || block.has("G64")
            || runs(block, Codes.CYCLES));
    refuseUnused(block, 'L', block.has("G10"));
    refuseUnused(block, 'H', block.has("G43"));
    refuseUnused(block, 'D', block.hasAny(Codes.COMPENSATIONS));
    for (char letter : "IJKRQ".toCharArray()) {
      refuseUnused(
          block, letter, (arc && letter != 'Q') || runs(block, Codes.CYCLES) || block.has("G64"));
    }
    int[] axes = Circular.axes(modes.plane);
    refuseIf(
        (arc || block.hasAny(Codes.ARCS))
            && !block.has(Frame.letter(axes[0]))
            && !block.has(Frame.letter(axes[1])),
        block,
        "an arc with no end in its plane (error 26 or 32)",
        "give its X and Y");
    refuseIf(
        block.has("G4") && !block.has('P'),
        block,
        "a G4 with no P (error 28)",
        "give the seconds as P");
    refuseIf(
        stated
            && (block.has("G80")
                || block.hasAny(Codes.HOMES)
                || block.hasAny(Codes.SHIFTS)
                || block.has("G49")
                || block.has("G43.1")),
        block,
        "a motion beside a code that also takes the axes (error 21 or 24)",
        "put them on two lines");
    refuseIf(
        block.has("G53") && !Set.of("G0", "G1").contains(modes.motion),
        block,
        "a G53 without G0 or G1 (error 30)",
        "add G0");
    refuseIf(
        !modes.motion.equals("G0") && (stated || modes.moves(block)) && !modes.hasFeed(),
        block,
        "a move with no feed (error 22)",
        "add F");
  }

  @Override
  void arc(Block block, Circular arc) {
    refuseIf(
        arc.mismatch() > Math.max(units.fromMillimetres(SPIRAL), SPIRAL_SHARE * arc.radius()),
        block,
        "an arc whose two radii differ (error 33)",
        "post more decimals");
    refuseIf(
        arc.slack() > Tolerances.SLIGHT,
        block,
        "an R that is too short for the arc's ends (error 34)",
        "give I and J");
  }

  @Override
  void unended(Block last) {}
}
