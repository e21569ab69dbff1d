package org.camwright.internal.gcode.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.units.Units;

/**
 * What one controller refuses or misreads. Each method notes faults, and the reading goes on as the
 * program's author meant it.
 */
abstract sealed class Rules
    permits LinuxCncRules, GrblRules, FanucRules, Mach3Rules, SiemensRules, MarlinRules {
  /** In millimetres: the mismatch of an arc's two radii that every controller takes. */
  static final double SAFE_MISMATCH = 0.002;

  /** Codes of which one line may hold only one. */
  private static final List<Set<String>> GROUPS =
      Stream.of(
              "G0 G1 G2 G3 G31 G38.2 G38.3 G38.4 G38.5 G73 G81 G82 G83 G84 G85 G86 G89",
              "G4 G10 G28 G28.1 G30 G52 G53 G92 G92.1 G92.2",
              "G17 G18 G19",
              "G20 G21 G70 G71 G700 G710",
              "G90 G91",
              "G90.1 G91.1",
              "G94 G95",
              "G40 G41 G42 G41.1 G42.1",
              "G43 G43.1 G49",
              "G98 G99",
              "G54 G55 G56 G57 G58 G59 G59.1 G59.2 G59.3 G54.1 G154",
              "G60 G61 G61.1 G64 G641 G642 G645",
              "G80",
              "M0 M1 M2 M30 M60",
              "M3 M4 M5 M19",
              "M6 M61",
              "M7 M8 M9",
              "M48 M49")
          .map(Codes::of)
          .toList();

  final Machining machining;
  final Units units;
  final Control control;
  final Modes modes;
  final Faults faults;

  /** The controller, as the job calls it. */
  final String name;

  /** The M codes of the job's own header and footer, which are its machine's. */
  private final Set<String> ownCodes = new HashSet<>();

  Rules(Machining machining, Units units, Control control) {
    this.machining = machining;
    this.units = units;
    this.control = control;
    this.modes = control.modes();
    this.faults = control.faults();
    this.name = machining.dialect().controller().label();
    Stream.concat(machining.dialect().header().stream(), machining.dialect().footer().stream())
        .flatMap(line -> Pattern.compile("[Mm]0*(\\d+)").matcher(line).results())
        .forEach(code -> ownCodes.add("M" + code.group(1)));
  }

  static Rules of(Machining machining, Units units, Control control) {
    return switch (machining.dialect().controller()) {
      case LINUXCNC -> new LinuxCncRules(machining, units, control);
      case GRBL -> new GrblRules(machining, units, control);
      case FANUC, HAAS -> new FanucRules(machining, units, control);
      case MACH3 -> new Mach3Rules(machining, units, control);
      case SIEMENS -> new SiemensRules(machining, units, control);
      case MARLIN -> new MarlinRules(machining, units, control);
    };
  }

  /** Returns whether a line only tunes the machine, so that it can be passed over. */
  boolean onlyTunes(Block block) {
    return false;
  }

  /** Returns whether X, Y and Z on a line are axes, and not a code's arguments. */
  boolean namesAxes(Block block) {
    return true;
  }

  /** Returns whether nothing is run after a line. */
  boolean ends(Block block) {
    return block.hasAny(Codes.ENDS);
  }

  /** Returns whether a % after the first code is the end of the tape. */
  boolean stopsAtPercent() {
    return true;
  }

  /** Returns whether G28's axis words are a point to pass through, and do not just name axes. */
  boolean goesHomeByWayOfPoint() {
    return true;
  }

  /** Returns whether homing Z touches the tool off. */
  boolean homesOntoPlate() {
    return false;
  }

  /** Returns how long a G4 waits. */
  double seconds(Block dwell) {
    return dwell.value('P');
  }

  /** Judges a line before it changes the modes. */
  void before(Block block) {}

  /** Judges a line before it changes the tool or its length. */
  void beforeTool(Block block) {}

  /** Judges a line in the modes that it has set. */
  abstract void line(Block block);

  /** Judges what is wrong on every controller, and can be read past. */
  final void spelling(Block block) {
    if (block.stray) {
      faults.refuse(
          block,
          "has text that is no G-code, and was measured without it: take it out, or put it in a comment");
    }
    boolean lenient = this instanceof FanucRules || this instanceof MarlinRules;
    for (char letter : block.repeated.toCharArray()) {
      String clause =
          "gives " + letter + " twice, and was measured with the last: keep the one that is meant";
      if (lenient && letter == 'F') {
        faults.query(block, clause);
      } else {
        faults.refuse(block, clause);
      }
    }
  }

  /** Judges an arc's numbers. Where the limit is a machine's parameter, it can only warn. */
  void arc(Block block, Circular arc) {
    if (Math.max(arc.mismatch(), arc.slack())
        > Math.max(
            units.fromMillimetres(SAFE_MISMATCH),
            modes.units == Units.INCH ? 2 * lastInchDecimal() : 0)) {
      faults.query(
          block,
          "has an arc whose two radii differ by more than "
              + SAFE_MISMATCH
              + " mm, which "
              + name
              + " may be set to refuse: post more decimals");
    }
  }

  /** Returns a ten-thousandth of an inch, in the job's units. */
  private double lastInchDecimal() {
    return units.fromMillimetres(Units.INCH.millimetres() / 10_000);
  }

  /** Judges the first move after G41 or G42, which is no longer than the cutter's radius. */
  void shortEntry(Block block, double length) {
    if (length > 0) {
      faults.query(
          block,
          "starts cutter compensation on a move that is no longer than the cutter's radius, which "
              + name
              + " may refuse: start further away");
    }
  }

  /**
   * Judges a corner under G41 or G42 that the cutter cannot get into without cutting the move
   * beside it.
   */
  void tightCorner(Block block) {
    faults.query(
        block,
        "has an inside corner that is too tight for cutter compensation, at which "
            + name
            + " stops or gouges: compensate in the computer");
  }

  /** Judges the modes for a move that shapes the part. */
  void cut(Block block, double tolerance) {}

  /** Judges a file that has no M2 or M30. */
  void unended(Block last) {
    faults.refuse(
        last,
        "ends the file with no M2 or M30, at which "
            + name
            + " raises an alarm: see that the file is whole, and add M30");
  }

  /** Notes that a line has something that the controller refuses, if it has. */
  final void refuseIf(boolean found, Block block, String what, String cure) {
    if (found) {
      faults.refuse(block, "has " + what + ", which " + name + " refuses: " + cure);
    }
  }

  final void refuseTrait(Block block, Block.Trait... traits) {
    for (Block.Trait trait : traits) {
      refuseIf(block.is(trait), block, trait.description, trait.cure);
    }
  }

  /**
   * Holds each code against those that the controller has.
   *
   * @param extensible whether a machine's builder adds M codes, so that an unknown one only warns
   */
  final void requireKnown(Block block, Set<String> known, boolean extensible) {
    for (String code : block.codes) {
      if (known.contains(code) || ownCodes.contains(code)) {
        continue;
      }
      if (extensible && code.matches("M\\d+")) {
        faults.query(
            block,
            "has "
                + code
                + ", which is the machine's own, and was taken to move nothing: see what it does there");
      } else {
        refuseIf(
            true,
            block,
            code,
            "post the program for " + name + ", or set the job's post to the machine's");
      }
    }
  }

  final void requireOneOfEachGroup(Block block) {
    for (int i = 1; i < block.codes.size(); i++) {
      String code = block.codes.get(i);
      for (String other : block.codes.subList(0, i)) {
        if (GROUPS.stream().anyMatch(group -> group.contains(code) && group.contains(other))
            && clashes(other, code)) {
          faults.refuse(
              block,
              "has both "
                  + other
                  + " and "
                  + code
                  + ", of which "
                  + name
                  + " takes only one on a line: keep the one that is meant");
        }
      }
    }
  }

  /** Returns whether two codes of one group may not share a line. */
  boolean clashes(String first, String second) {
    return !first.equals(second) && !first.equals("G80");
  }

  final void refuseNegative(Block block, String letters) {
    for (int i = 0; i < letters.length(); i++) {
      char letter = letters.charAt(i);
      if (block.value(letter) < 0) {
        refuseIf(true, block, "a negative " + letter, "take the sign out");
      }
    }
  }

  /** Refuses a word that nothing on its line uses. */
  final void refuseUnused(Block block, char letter, boolean used) {
    if (block.has(letter) && !used) {
      refuseIf(
          true,
          block,
          "the word " + letter + " with no code that uses it",
          "take it out, or add the code");
    }
  }

  /** Returns whether a block runs one of some motions. */
  final boolean runs(Block block, Set<String> motions) {
    return motions.contains(modes.motion) && modes.moves(block);
  }

  /** Returns the centre word that does not belong to the plane. */
  final char acrossThePlane() {
    return (char) ('I' + Circular.axes(modes.plane)[2]);
  }

  /** Warns of corners that the controller may round by more than the tolerance. */
  final void checkBlending(Block block, double tolerance, String cure) {
    if (modes.blending > tolerance) {
      faults.warn(
          block,
          "cuts with corners blended by "
              + (Double.isFinite(modes.blending)
                  ? "up to " + units.length(modes.blending)
                  : "any amount")
              + ", past the tolerance: put "
              + cure
              + Decimals.significant(tolerance / 2 / modes.scale(), 1)
              + " before it");
    }
  }
}
