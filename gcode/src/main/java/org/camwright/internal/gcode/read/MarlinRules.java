package org.camwright.internal.gcode.read;

import java.util.Set;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/**
 * Marlin 2, built with arcs and a spindle or a laser. It runs the first command of a line, and
 * passes over one that it does not know.
 */
final class MarlinRules extends Rules {
  /** What it runs as it is meant, and what it passes over without harm. */
  private static final Set<String> KNOWN =
      Codes.of(
          "G0 G1 G2 G3 G4 G17 G21 G28 G38.2 G38.3 G40 G49 G53 G54 G55 G56 G57 G58 G59 G59.1 G59.2 G59.3 G80 G90 G91 G92 G92.1 G94"
              + " M0 M1 M2 M3 M4 M5 M7 M8 M9 M17 M18 M82 M83 M84 M106 M107 M117 M118 M201 M203 M204 M205 M211 M300 M400");

  private static final Set<String> IDLE = Codes.of("G17 G21 G40 G49 G54 G80 G94");

  /** Without its comment. */
  private static final int LONGEST_LINE = 95;

  private boolean wasIncremental;

  MarlinRules(Machining machining, Units units, Control control) {
    super(machining, units, control);
  }

  @Override
  boolean namesAxes(Block block) {
    return !block.bare.startsWith("M");
  }

  @Override
  boolean ends(Block block) {
    return false;
  }

  @Override
  boolean stopsAtPercent() {
    return false;
  }

  @Override
  boolean goesHomeByWayOfPoint() {
    return false;
  }

  @Override
  boolean homesOntoPlate() {
    return true;
  }

  @Override
  double seconds(Block dwell) {
    return dwell.value('P') / 1000 + dwell.value('S');
  }

  @Override
  void before(Block block) {
    wasIncremental = modes.incremental;
  }

  @Override
  void line(Block block) {
    if (block.bare.isEmpty() && !block.is(Block.Trait.PARENTHESES)) {
      return;
    }
    refuseTrait(
        block,
        Block.Trait.PARENTHESES,
        Block.Trait.LOWER_CASE,
        Block.Trait.DELETED,
        Block.Trait.SPINDLE_NUMBER,
        Block.Trait.SYSTEM_COMMAND,
        Block.Trait.NAMED_WORD,
        Block.Trait.MACHINE_FEED,
        Block.Trait.PARAMETER);
    refuseIf(
        block.has('N'), block, "a line number with no checksum", "post it without line numbers");
    refuseIf(
        block.bare.length() > LONGEST_LINE,
        block,
        "more than " + LONGEST_LINE + " characters",
        "post fewer decimals");
    misread(block.has("M30"), block, "M30, with which marlin deletes a file: take it out");
    misread(
        block.has("G91.1") || block.has("G90.1"),
        block,
        "G91.1 or G90.1, which marlin reads as G91 or G90: take it out");
    misread(
        block.has("G20"),
        block,
        "G20, and marlin works in millimetres only: post it in millimetres");
    misread(
        block.has("M6"),
        block,
        "M6, which marlin passes over without stopping: post one file a tool");
    misread(
        block.hasAny(Codes.ARCS) && block.has('P'),
        block,
        "a P on an arc, which marlin counts another way or not at all: write each turn as its own arc");
    misread(
        block.hasAny(Codes.ARCS) && !modes.plane.equals("G17"),
        block,
        "an arc in G18 or G19, which marlin is seldom built to cut: post upright arcs as lines");
    String code = block.bare.replaceFirst("^N\\d+", "");
    misread(
        !code.isEmpty() && !block.is(Block.Trait.PERCENT) && "GMTO".indexOf(code.charAt(0)) < 0,
        block,
        "no G or M code at its start, so marlin passes over it: start every line with its code");
    boolean lost =
        block.codes.stream()
                .skip(code.startsWith("T") ? 0 : 1)
                .anyMatch(
                    later -> !IDLE.contains(later) && !(later.equals("G90") && !wasIncremental))
            && !block.has("G53");
    misread(
        lost,
        block,
        "several codes, of which marlin runs only the first: put each on its own line");
    if (!block.hasAny(Set.of("M30", "G91.1", "G90.1", "G20", "M6", "G18", "G19"))) {
      requireKnown(block, KNOWN, true);
    }
  }

  private void misread(boolean found, Block block, String clause) {
    if (found) {
      faults.refuse(block, "has " + clause);
    }
  }

  /** It runs whatever centre it is given, and the error is measured. */
  @Override
  void arc(Block block, Circular arc) {}

  @Override
  void unended(Block last) {}
}
