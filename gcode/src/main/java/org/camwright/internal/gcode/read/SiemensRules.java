package org.camwright.internal.gcode.read;

import java.util.Set;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/** Sinumerik in its own language, not in its ISO mode, from its manuals. */
final class SiemensRules extends Rules {
  private static final Set<String> KNOWN =
      Codes.of(
          "G0 G1 G2 G3 G4 G9 G17 G18 G19 G40 G41 G42 G53 G54 G55 G56 G57 G58 G59 G60 G64 G70 G71 G75 G90 G91 G94 G95 G97 G153 G450 G451 G500 G505 G506 G507 G508 G509 G510"
              + " G601 G641 G642 G645 G700 G710 M0 M1 M2 M3 M4 M5 M6 M7 M8 M9 M19 M30 SUPA MCALL CFTCP CFC CFIN SOFT BRISK FFWON FFWOF COMPOF STOPRE NORM TRAFOOF");

  SiemensRules(Machining machining, Units units, Control control) {
    super(machining, units, control);
  }

  @Override
  double seconds(Block dwell) {
    return dwell.value('F');
  }

  @Override
  void line(Block block) {
    refuseTrait(
        block,
        Block.Trait.PARENTHESES,
        Block.Trait.SPINDLE_NUMBER,
        Block.Trait.SYSTEM_COMMAND,
        Block.Trait.MACHINE_FEED,
        Block.Trait.PARAMETER);
    requireKnown(block, KNOWN, true);
    requireOneOfEachGroup(block);
    refuseNegative(block, "FSTD");
    refuseIf(block.has('O'), block, "an O number", "take it out");
    refuseIf(
        block.has("G4") && !block.hasAny("FS"), block, "a G4 with no F", "give the seconds as F");
    refuseIf(
        block.hasAny("RP") && runs(block, Codes.ARCS) && !block.is(Block.Trait.NAMED_WORD),
        block,
        "an R or a P on an arc",
        "write CR= or TURN=");
    refuseIf(
        !modes.motion.equals("G0") && modes.moves(block) && !block.has("G75") && !modes.hasFeed(),
        block,
        "a move with no feed",
        "add F");
    if (block.has("G70") || block.has("G71")) {
      faults.query(
          block,
          "has G70 or G71, which on siemens leave the feed in the machine's own units: use G700 or G710");
    }
  }
}
