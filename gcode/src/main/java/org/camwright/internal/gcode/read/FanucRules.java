package org.camwright.internal.gcode.read;

import java.util.Set;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/** Fanuc and Haas, from their manuals. */
final class FanucRules extends Rules {
  private static final String SHARED =
      "G0 G1 G2 G3 G4 G9 G10 G17 G18 G19 G20 G21 G28 G31 G40 G41 G42 G43 G49 G50 G52 G53 G54 G55 G56 G57 G58 G59 G61 G64 G69 G73 G80 G81 G82 G83 G84 G85 G86 G89"
          + " G90 G91 G92 G94 G95 G98 G99 M0 M1 M2 M3 M4 M5 M6 M7 M8 M9 M19 M30";
  private static final Set<String> FANUC = Codes.of(SHARED + " G15 G30 G50.1 G54.1 G92.1 G97 M29");
  private static final Set<String> HAAS =
      Codes.of(
          SHARED
              + " G103 G154 G187 G110 G111 G112 G113 G114 G115 G116 G117 G118 G119 G120 G121 G122 G123 G124 G125 G126 G127 G128 G129 M10 M11 M31 M33 M83 M84 M88 M89");

  /** Fanuc keeps programs from this number up for the machine's builder. */
  private static final int PROTECTED = 8000;

  private final boolean haas;

  FanucRules(Machining machining, Units units, Control control) {
    super(machining, units, control);
    this.haas = machining.dialect().controller() == Controller.HAAS;
  }

  @Override
  boolean onlyTunes(Block block) {
    return !haas && Codes.setsLookAhead(block);
  }

  @Override
  double seconds(Block dwell) {
    double p = dwell.value('P');
    return (dwell.lacksPoint('P') ? p / 1000 : p) + dwell.value('X') + dwell.value('U');
  }

  @Override
  void beforeTool(Block block) {
    boolean leaves =
        block.has('Z') && (block.hasAny(Codes.HOMES) || block.hasAny(Codes.IN_MACHINE_COORDINATES));
    if (block.has("G49")
        && !leaves
        && control.tools().hasLength()
        && !Double.isNaN(control.frame().at(Frame.Z))) {
      faults.warn(
          block,
          "cancels the tool's length before Z is home, at which "
              + name
              + " may be set to move down by that length: send Z home first");
    }
  }

  @Override
  void line(Block block) {
    refuseTrait(
        block,
        Block.Trait.NESTED_COMMENT,
        Block.Trait.SEMICOLON_COMMENT,
        Block.Trait.LOWER_CASE,
        Block.Trait.SPINDLE_NUMBER,
        Block.Trait.SYSTEM_COMMAND,
        Block.Trait.NAMED_WORD,
        Block.Trait.MACHINE_FEED);
    for (String comment : block.comments) {
      if (comment.indexOf('%') >= 0) {
        faults.refuse(
            block,
            "has a % in a comment, at which " + name + " stops loading the file: take it out");
      } else if (comment
          .chars()
          .anyMatch(letter -> letter > '~' || (!haas && Character.isLowerCase(letter)))) {
        faults.query(
            block,
            "has a comment with letters that "
                + name
                + " may not load: keep to capitals and digits");
      }
    }
    requireKnown(block, haas ? HAAS : FANUC, true);
    requireOneOfEachGroup(block);
    refuseNegative(block, "FSTHD");
    if (block.codes.size() > 1
        && block.codes.stream().filter(code -> code.startsWith("M")).count() > 1) {
      faults.refuse(
          block,
          "has several M codes, of which " + name + " runs only one: put each on its own line");
    }
    if (!haas && block.value('O') >= PROTECTED) {
      faults.query(
          block,
          "has a program number that fanuc may keep for the machine's builder: number it below "
              + PROTECTED);
    }
    refuseIf(
        !haas && block.has('P') && !block.lacksPoint('P'),
        block,
        "a P with a decimal point",
        "give a wait in whole milliseconds");
    if (block.hasAny(Codes.COMPENSATIONS) && !control.tools().hasRegister()) {
      faults.refuse(
          block,
          "has G41 or G42 with no D word, so "
              + name
              + " would not offset the cutter: add the tool's D");
    }
    if (runs(block, Codes.ARCS) && (block.has('P') || block.value(acrossThePlane()) != 0)) {
      faults.refuse(
          block,
          "has an arc with P, or with a centre word outside its plane, which "
              + name
              + " does not take so: write each turn as its own arc");
    }
    refuseIf(
        !modes.motion.equals("G0") && modes.moves(block) && !modes.hasFeed(),
        block,
        "a move with no feed",
        "add F");
    points(block);
  }

  private void points(Block block) {
    for (char letter : "XYZIJKRQ".toCharArray()) {
      boolean count = letter == 'K' && runs(block, Codes.CYCLES);
      if (block.lacksPoint(letter) && block.value(letter) != 0 && !count && !block.has("G4")) {
        faults.refuse(
            block,
            "has a length with no decimal point, which "
                + name
                + " may read as so many of its smallest steps: add the point");
      }
    }
  }

  @Override
  boolean clashes(String first, String second) {
    // A cycle is not in the group of G0 to G3 here.
    return super.clashes(first, second)
        && Codes.CYCLES.contains(first) == Codes.CYCLES.contains(second);
  }

  @Override
  void cut(Block block, double tolerance) {
    if (haas && Double.isFinite(modes.blending)) {
      checkBlending(block, tolerance, "G187 E");
    }
  }
}
