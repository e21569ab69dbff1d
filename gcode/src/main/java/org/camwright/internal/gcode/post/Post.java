package org.camwright.internal.gcode.post;

import java.util.List;
import java.util.Set;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.units.Units;

/**
 * A controller's dialect. In its lines, {program}, {tool} and {blend} stand for the program's
 * number, the tool's number and the path-blending tolerance.
 *
 * @param opening the lines before the first comment
 * @param inches the code for inches; empty if there is none, and the program is then in millimetres
 * @param modes the lines that set plane, distance and feed modes
 * @param toolChange the lines that load a milling cutter
 * @param home the lines that take Z to the top of its travel; none if the machine may not know
 *     where that is
 * @param lengthOffset the words that apply the cutter's length, on the first move in Z
 * @param register the word that names the radius register, beside G41 or G42
 * @param closing the last lines
 * @param refused codes and letters that the controller rejects or misreads, for checking a user's
 *     own lines
 */
public record Post(
    List<String> opening,
    Comments comments,
    String millimetres,
    String inches,
    List<String> modes,
    List<String> toolChange,
    List<String> home,
    String lengthOffset,
    String register,
    Dwell dwell,
    Digits digits,
    Set<Trait> traits,
    List<String> closing,
    Set<String> refused) {

  /** What only some controllers have, or need. */
  public enum Trait {
    /** It has work offsets for certain, so one is always selected. */
    WORK_OFFSETS,
    /** It has G83 and G85. */
    CYCLES,
    /** A rapid runs at the last feed, unless it has its own. */
    FED_RAPIDS,
    /** It cuts an arc as chords of 1 mm or 5°. */
    COARSE_ARCS,
    /** In its laser mode, the beam is dark for as long as G0 is the mode of motion. */
    DARK_AFTER_RAPIDS
  }

  /** How a comment is written. */
  public enum Comments {
    PARENTHESES,
    UPPER_PARENTHESES,
    SEMICOLON,
    UPPER_SEMICOLON
  }

  /** How a wait is written after G4. */
  public enum Dwell {
    P_SECONDS,
    P_MILLISECONDS,
    F_SECONDS
  }

  /**
   * The decimals in millimetres: the usual number, and the most that the controller honours. Inches
   * get one more.
   */
  public record Digits(int usual, int most) {}

  private static final List<String> NO_LINES = List.of();
  private static final List<String> CHANGE = List.of("T{tool} M6");
  private static final List<String> TO_MACHINE_ZERO = List.of("G53 G0 Z0.0");
  private static final List<String> TO_REFERENCE = List.of("G91 G28 Z0.0", "G90");
  private static final Set<Trait> INDUSTRIAL = Set.of(Trait.WORK_OFFSETS, Trait.CYCLES);
  private static final String LENGTH = "G43 H{tool}";
  private static final String REGISTER = "D{tool}";

  public static Post of(Controller controller) {
    return switch (controller) {
      case LINUXCNC ->
          new Post(
              NO_LINES,
              Comments.PARENTHESES,
              "G21",
              "G20",
              List.of("G17 G40 G80 G90 G91.1 G94", "G64 P{blend} Q0.0"),
              CHANGE,
              TO_MACHINE_ZERO,
              LENGTH,
              REGISTER,
              Dwell.P_SECONDS,
              new Digits(4, 5),
              INDUSTRIAL,
              List.of("M2"),
              Set.of());
      case GRBL ->
          new Post(
              NO_LINES,
              Comments.PARENTHESES,
              "G21",
              "G20",
              List.of("G17 G90 G94"),
              NO_LINES,
              NO_LINES,
              "",
              "",
              Dwell.P_SECONDS,
              new Digits(4, 4),
              Set.of(Trait.WORK_OFFSETS, Trait.DARK_AFTER_RAPIDS),
              List.of("M2"),
              Set.of("%", "O", "M6", "M7", "G41", "G42", "G43", "G64", "G90.1"));
      case FANUC, HAAS ->
          new Post(
              List.of("%", controller == Controller.HAAS ? "O0{program}" : "O{program}"),
              Comments.UPPER_PARENTHESES,
              "G21",
              "G20",
              List.of("G17 G40 G80 G90 G94"),
              CHANGE,
              controller == Controller.HAAS ? TO_MACHINE_ZERO : TO_REFERENCE,
              LENGTH,
              REGISTER,
              Dwell.P_MILLISECONDS,
              new Digits(3, 3),
              INDUSTRIAL,
              List.of("M30", "%"),
              Set.of("%", "O", ";", "G90.1", "G91.1"));
      case MACH3 ->
          new Post(
              NO_LINES,
              Comments.PARENTHESES,
              "G21",
              "G20",
              List.of("G17 G40 G80 G90 G94", "G91.1"),
              CHANGE,
              TO_REFERENCE,
              LENGTH,
              REGISTER,
              Dwell.P_SECONDS,
              new Digits(4, 5),
              INDUSTRIAL,
              List.of("M30"),
              Set.of(";"));
      case SIEMENS ->
          new Post(
              NO_LINES,
              Comments.SEMICOLON,
              "G710",
              "G700",
              List.of("G17 G40 G90 G94", "G64", "CFTCP"),
              List.of("T{tool}", "M6"),
              List.of("G53 G0 Z0.0 D0"),
              "D1",
              "",
              Dwell.F_SECONDS,
              new Digits(3, 3),
              Set.of(Trait.WORK_OFFSETS),
              List.of("M30"),
              Set.of("(", "G20", "G21"));
      case MARLIN ->
          new Post(
              NO_LINES,
              Comments.UPPER_SEMICOLON,
              "G21",
              "",
              List.of("G17", "G90"),
              NO_LINES,
              NO_LINES,
              "",
              "",
              Dwell.P_MILLISECONDS,
              new Digits(4, 4),
              Set.of(Trait.FED_RAPIDS, Trait.COARSE_ARCS),
              NO_LINES,
              Set.of("%", "(", "O", "N", "M30", "G20", "G41", "G42", "G90.1", "G91.1"));
    };
  }

  /** Returns the units that a job's program is written in. */
  public Units units(Units job) {
    return inches.isEmpty() ? Units.MM : job;
  }

  boolean wantsUpperCase() {
    return comments == Comments.UPPER_PARENTHESES || comments == Comments.UPPER_SEMICOLON;
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
