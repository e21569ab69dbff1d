package org.camwright.internal.gcode.read;

import java.util.Set;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/** Mach3, from its manual. */
final class Mach3Rules extends Rules {
  private static final Set<String> KNOWN =
      Codes.of(
          "G0 G1 G2 G3 G4 G10 G15 G17 G18 G19 G20 G21 G28 G28.1 G30 G31 G40 G41 G42 G43 G49 G50 G52 G53 G54 G55 G56 G57 G58 G59 G61 G64 G69 G70 G71 G73"
              + " G80 G81 G82 G83 G84 G85 G86 G89 G90 G90.1 G91 G91.1 G92 G92.1 G92.2 G94 G95 G98 G99 M0 M1 M2 M3 M4 M5 M6 M7 M8 M9 M30 M48 M49");

  /** By how much an arc's radii may differ in a program in inches. */
  private static final double INCH_MISMATCH = 0.0002;

  Mach3Rules(Machining machining, Units units, Control control) {
    super(machining, units, control);
  }

  @Override
  void line(Block block) {
    refuseTrait(
        block,
        Block.Trait.NESTED_COMMENT,
        Block.Trait.SEMICOLON_COMMENT,
        Block.Trait.SPINDLE_NUMBER,
        Block.Trait.SYSTEM_COMMAND,
        Block.Trait.NAMED_WORD,
        Block.Trait.MACHINE_FEED);
    requireKnown(block, KNOWN, true);
    requireOneOfEachGroup(block);
    refuseNegative(block, "FSTHD");
    if (runs(block, Codes.ARCS)) {
      refuseIf(
          block.has(acrossThePlane()),
          block,
          "an arc with a centre word outside its plane",
          "take it out");
      refuseIf(block.has('P'), block, "a P on an arc", "write each turn as its own arc");
      if (!modes.centresStated && !block.has('R')) {
        faults.query(
            block,
            "has an arc, and on mach3 a setting decides whether I and J are absolute: put G91.1 before it");
      }
    }
  }

  @Override
  void arc(Block block, Circular arc) {
    double allowed = modes.scale() * (modes.units == Units.MM ? SAFE_MISMATCH : INCH_MISMATCH);
    refuseIf(
        Math.max(arc.mismatch(), arc.slack()) > allowed,
        block,
        "an arc whose two radii differ",
        "post more decimals");
  }

  @Override
  void cut(Block block, double tolerance) {
    if (modes.blending > tolerance) {
      faults.warn(
          block,
          "cuts under G64, with which mach3 rounds corners as far as its settings let it: check those, or use G61");
    }
  }

  @Override
  void unended(Block last) {}
}
