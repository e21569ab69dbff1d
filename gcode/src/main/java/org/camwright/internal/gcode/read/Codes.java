package org.camwright.internal.gcode.read;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The G and M codes that are read, by what they do. Which of them a controller takes is for its
 * {@link Rules}.
 */
final class Codes {
  static final Set<String> CYCLES = of("G73 G81 G82 G83 G84 G85 G86 G89");
  static final Set<String> ARCS = of("G2 G3");
  static final Set<String> PLAIN_MOTIONS = of("G0 G1 G2 G3");
  static final Set<String> PROBES = of("G31 G38.2 G38.3 G38.4 G38.5");
  static final Set<String> HOMES = of("G28 G30");
  static final Set<String> IN_MACHINE_COORDINATES = of("G53 G153 SUPA G75");
  static final Set<String> WORK_OFFSETS =
      of(
          "G54 G55 G56 G57 G58 G59 G59.1 G59.2 G59.3 G54.1 G154 G110 G111 G112 G113 G114 G115 G116 G117 G118 G119 G120 G121 G122 G123 G124 G125 G126 G127 G128 G129 G500 G505 G506 G507 G508 G509 G510");

  /** Codes whose axis words are no move. */
  static final Set<String> SHIFTS = of("G10 G52 G92");

  static final Set<String> ENDS = of("M2 M30");
  static final Set<String> COMPENSATIONS = of("G41 G42 G41.1 G42.1");

  /** Codes that set the modal state, or act on their own line. */
  private static final Set<String> ACTIVE =
      of(
          "G4 G17 G18 G19 G20 G21 G28.1 G40 G43 G43.1 G49 G60 G61 G61.1 G64 G70 G71 G80 G90 G90.1 G91 G91.1 G92.1 G92.2 G94 G95 G98 G99 G187 G641 G642 G645 G700 G710");

  private static final Set<String> LOOK_AHEAD = of("G5 G5.1 G8");

  private static final Set<String> NO_EFFECT = of("G9 G15 G50 G50.1 G69 G97 G103 G450 G451 G601");

  private static final Set<String> READ =
      Stream.of(
              PLAIN_MOTIONS,
              ACTIVE,
              CYCLES,
              PROBES,
              HOMES,
              IN_MACHINE_COORDINATES,
              WORK_OFFSETS,
              SHIFTS,
              COMPENSATIONS,
              NO_EFFECT)
          .flatMap(Set::stream)
          .collect(Collectors.toUnmodifiableSet());

  private Codes() {}

  /** Returns the codes of a list that is parted by spaces. */
  static Set<String> of(String list) {
    return Set.of(list.split(" "));
  }

  /**
   * Returns whether a block only switches Fanuc's look-ahead, with a code that is a spline
   * elsewhere.
   */
  static boolean setsLookAhead(Block block) {
    return block.codes.size() == 1 && block.hasAny(LOOK_AHEAD) && !block.hasAny("XYZIJKFST");
  }

  /** Refuses a code that would move the cutter in a way that is not followed. */
  static void require(String code, Block block) throws UnreadableProgram {
    boolean read =
        code.startsWith("G")
            ? READ.contains(code)
            : !code.equals("M97") && !code.equals("M98") && !code.equals("M99");
    if (!read) {
      throw block.fault(
          code
              + what(code)
              + " cannot be interpreted. Post the program without it, in plain G0 to G3 moves");
    }
  }

  private static String what(String code) {
    return switch (code) {
      case "G74", "G76", "G87", "G88" -> " (a canned cycle)";
      case "G16", "G51", "G68" -> " (a change of coordinates)";
      case "G5", "G5.1", "G5.2" -> " (a spline)";
      case "G93" -> " (a feed by inverse time)";
      case "M97", "M98", "M99", "G65" -> " (a subprogram)";
      default -> "";
    };
  }
}
