package org.camwright.internal.gcode.read;

import java.util.Locale;
import java.util.Set;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.units.Units;

/** LinuxCNC's interpreter, with which a test compares these rules on mutated programs. */
final class LinuxCncRules extends Rules {
  private static final Set<String> KNOWN =
      Codes.of(
          "G0 G1 G2 G3 G4 G10 G17 G18 G19 G20 G21 G28 G28.1 G30 G38.2 G38.3 G38.4 G38.5 G40 G41 G41.1 G42 G42.1 G43 G43.1 G49 G52 G53 G54 G55 G56 G57 G58 G59"
              + " G59.1 G59.2 G59.3 G61 G61.1 G64 G73 G80 G81 G82 G83 G84 G85 G86 G89 G90 G90.1 G91 G91.1 G92 G92.1 G92.2 G94 G95 G97 G98 G99"
              + " M0 M1 M2 M3 M4 M5 M6 M7 M8 M9 M19 M30 M48 M49 M50 M51 M52 M53 M60 M61 M62 M63 M64 M65 M66 M67 M68");
  private static final Set<String> USE_P =
      Codes.of("G4 G10 G64 M19 M50 M51 M52 M53 M62 M63 M64 M65 M66");
  private static final Set<String> USE_Q = Codes.of("G10 G64 M19 M61 M66 M67 M68");
  private static final Set<String> DWELLING = Codes.of("G82 G86 G89");
  private static final Set<String> USE_AXES = Codes.of("G10 G28 G30 G52 G92 G43.1");
  private static final Set<String> USE_SPINDLE = Codes.of("M3 M4 M5 M19 M51 G95 G97");

  /**
   * Codes that cutter compensation rules out, and that are run after the G40 or G41 of their own
   * line.
   */
  private static final Set<String> NOT_COMPENSATED =
      Codes.of(
          "G28 G30 G53 G92 G92.1 G92.2 G52 G43 G43.1 G49 G61 G61.1 G64 G98 G99 G54 G55 G56 G57 G58 G59 G59.1 G59.2 G59.3");

  private static final int LONGEST_LINE = 252;
  private static final int MOST_M_CODES = 4;

  /**
   * An arc is refused if its radii differ by more than both of these: a length in millimetres or in
   * inches, and a share of the radius.
   */
  private static final double SPIRAL_MM = 0.02 * Math.sqrt(2);

  private static final double SPIRAL_INCH = 0.002 * Math.sqrt(2);
  private static final double SPIRAL_SHARE = 0.001;

  /** In millimetres: by how much an R may be too short. */
  private static final double SHORT_RADIUS = 0.00127;

  private boolean begun;
  private boolean opened;
  private String motionBefore = "";

  LinuxCncRules(Machining machining, Units units, Control control) {
    super(machining, units, control);
  }

  @Override
  void before(Block block) {
    motionBefore = modes.motion;
    if (modes.compensation.isEmpty()) {
      return;
    }
    for (String code : block.codes) {
      boolean otherPlane = Set.of("G17", "G18", "G19").contains(code) && !code.equals(modes.plane);
      refuseWhileCompensated(
          otherPlane || code.equals("M6") || Codes.COMPENSATIONS.contains(code), block, code);
    }
  }

  private void refuseWhileCompensated(boolean found, Block block, String code) {
    if (found) {
      refuseIf(true, block, code + " while cutter compensation is on", "put G40 before it");
    }
  }

  @Override
  void line(Block block) {
    refuseIf(
        block.is(Block.Trait.PERCENT) && begun && !opened,
        block,
        "a % sign, and the file did not start with one",
        "take it out");
    opened |= !begun && block.is(Block.Trait.PERCENT);
    begun |= !block.text().isBlank();
    refuseTrait(
        block,
        Block.Trait.NESTED_COMMENT,
        Block.Trait.LATE_NUMBER,
        Block.Trait.SYSTEM_COMMAND,
        Block.Trait.NAMED_WORD);
    refuseIf(
        block.text().length() > LONGEST_LINE,
        block,
        "more than " + LONGEST_LINE + " characters",
        "shorten it");
    refuseIf(
        block.comments.stream()
                .anyMatch(comment -> comment.strip().toUpperCase(Locale.ROOT).startsWith("ABORT,"))
            && block.is(Block.Trait.PARENTHESES),
        block,
        "a comment that starts with ABORT",
        "reword it");
    boolean userCode =
        block.codes.stream().anyMatch(code -> code.length() == 4 && code.startsWith("M1"));
    requireKnown(block, KNOWN, userCode);
    requireOneOfEachGroup(block);
    refuseIf(
        block.codes.size() > MOST_M_CODES
            && block.codes.stream().filter(code -> code.startsWith("M")).count() > MOST_M_CODES,
        block,
        "more than four M codes",
        "put some on another line");
    refuseNegative(block, "FSTHN");
    refuseIf(
        !block.isWhole('T') || !block.isWhole('H'),
        block,
        "a T or an H that is no whole number",
        "check it");
    refuseIf(
        block.has('O') && !block.bare.matches("O\\d+"),
        block,
        "an O number among other words",
        "put it on a line of its own");
    block.codes.forEach(
        code ->
            refuseWhileCompensated(
                !modes.compensation.isEmpty() && NOT_COMPENSATED.contains(code), block, code));
    words(block, userCode);
    motion(block);
  }

  @Override
  boolean clashes(String first, String second) {
    return !first.equals("G80");
  }

  private void words(Block block, boolean userCode) {
    boolean arc = runs(block, Codes.ARCS);
    boolean cycle = runs(block, Codes.CYCLES);
    for (char centre = 'I'; centre <= 'K'; centre++) {
      refuseUnused(block, centre, (arc && centre != acrossThePlane()) || block.has("G10"));
    }
    refuseUnused(block, 'R', arc || cycle || block.has("G10") || block.has("M19"));
    refuseUnused(
        block,
        'P',
        arc
            || (cycle && (DWELLING.contains(modes.motion) || modes.motion.equals("G84")))
            || block.hasAny(USE_P)
            || userCode);
    refuseUnused(
        block,
        'Q',
        (cycle && Set.of("G73", "G83").contains(modes.motion)) || block.hasAny(USE_Q) || userCode);
    refuseUnused(
        block,
        'L',
        cycle || block.has("G10") || block.has("M66") || block.hasAny(Codes.COMPENSATIONS));
    refuseUnused(block, 'H', block.has("G43"));
    refuseUnused(block, 'D', block.hasAny(Codes.COMPENSATIONS));
    refuseIf(
        block.has("G4") && (!block.has('P') || block.value('P') < 0),
        block,
        "a G4 with no P",
        "give the seconds as P");
    refuseIf(
        cycle
            && DWELLING.contains(modes.motion)
            && !modes.motion.equals(motionBefore)
            && !block.has('P'),
        block,
        "a cycle that waits, with no P",
        "give the seconds as P");
    refuseIf(
        cycle && !modes.motion.equals(motionBefore) && !(block.has('R') && block.has('Z')),
        block,
        "a new cycle without its R and Z",
        "give both");
    refuseIf(
        cycle && block.has('L') && block.value('L') < 1,
        block,
        "a cycle with L0",
        "take the L out");
    refuseIf(
        arc
            && modes.absoluteCentres
            && !block.has('R')
            && modes.plane.equals("G17")
            && !(block.has('I') && block.has('J')),
        block,
        "an absolute centre without both I and J",
        "give both");
    refuseIf(
        block.is(Block.Trait.SPINDLE_NUMBER) && !block.hasAny(USE_SPINDLE),
        block,
        "a $ word with no code that uses it",
        "take it out");
  }

  private void motion(Block block) {
    boolean stated = block.hasAny(Codes.PLAIN_MOTIONS) || block.hasAny(Codes.CYCLES);
    refuseIf(
        stated && block.hasAny(USE_AXES),
        block,
        "two codes that both take the axis words",
        "put them on two lines");
    refuseIf(
        block.has("G80") && !stated && block.hasAny("XYZ") && !block.hasAny(USE_AXES),
        block,
        "axis words beside G80",
        "add G0 or G1");
    refuseIf(
        (block.has("G92") || block.has("G52") || block.hasAny(Codes.CYCLES))
            && !block.hasAny("XYZABC"),
        block,
        "a code that needs an axis word, and none",
        "add X, Y or Z");
    refuseIf(
        block.hasAny(Codes.ARCS) && !block.hasAny("IJKR"),
        block,
        "an arc with no centre",
        "give I and J, or R");
    refuseIf(
        block.has("G53")
            && (modes.incremental
                || !(stated || block.hasAny("XYZABC"))
                || !Set.of("G0", "G1").contains(modes.motion)),
        block,
        "a G53 that is no absolute G0 or G1 move",
        "add G90 G0");
    boolean feeds =
        !modes.motion.equals("G0") && !modes.motion.isEmpty() && (stated || modes.moves(block));
    refuseIf(feeds && !modes.hasFeed(), block, "a move with no feed", "add F");
  }

  @Override
  void arc(Block block, Circular arc) {
    double allowed = modes.scale() * (modes.units == Units.MM ? SPIRAL_MM : SPIRAL_INCH);
    refuseIf(
        arc.mismatch() > Math.max(allowed, SPIRAL_SHARE * arc.radius())
            || arc.slack() > units.fromMillimetres(SHORT_RADIUS),
        block,
        "an arc whose radius does not fit its ends",
        "check its numbers, or post more decimals");
  }

  @Override
  void shortEntry(Block block, double length) {
    refuseIf(
        true,
        block,
        "a first move under G41 or G42 that is no longer than the cutter's radius",
        "start further away");
  }

  @Override
  void tightCorner(Block block) {
    refuseIf(
        true,
        block,
        "an inside corner that is too tight for cutter compensation",
        "compensate in the computer");
  }

  @Override
  void cut(Block block, double tolerance) {
    // It starts under a bare G64.
    modes.blending = Double.isNaN(modes.blending) ? Double.POSITIVE_INFINITY : modes.blending;
    checkBlending(block, tolerance, "G64 P");
  }

  @Override
  void unended(Block last) {
    if (!last.is(Block.Trait.PERCENT)) {
      super.unended(last);
    }
  }
}
