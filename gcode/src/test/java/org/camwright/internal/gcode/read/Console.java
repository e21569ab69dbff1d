package org.camwright.internal.gcode.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.core.machining.Controller.GRBL;
import static org.camwright.internal.core.machining.Controller.LINUXCNC;
import static org.camwright.internal.core.machining.Controller.MACH3;
import static org.camwright.internal.core.machining.Controller.MARLIN;
import static org.camwright.internal.core.machining.Controller.SIEMENS;
import static org.camwright.internal.gcode.Toolroom.shown;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.gcode.Toolroom;

/**
 * Runs tables of short programs. A row is a program, with | between its lines, then "=>" and what
 * must come of it:
 *
 * <ul>
 *   <li>"fine": no fault at all;
 *   <li>"refused", "queried", "fails", "warns" or "unreadable", a colon, and words of the message,
 *       which must be about the line that starts with *, or else about the last;
 *   <li>"goes", "feeds", "speeds", "tools", "waits" or "stops", a colon, and the values.
 * </ul>
 */
final class Console {
  private Console() {}

  /** Each program runs at X10 Y20 Z5 with T1 turning and F300, and is then ended properly. */
  static void running(Controller controller, String table) {
    running(on(controller), table);
  }

  static void running(Toolroom room, String table) {
    String place =
        room.beam.isPresent()
            ? "G0 X10. Y20.|"
            : switch (room.controller) {
              case GRBL, MARLIN -> "G0 Z5.|G0 X10. Y20.|M3 S8000|";
              case SIEMENS -> "T1 M6|D1|G0 X10. Y20.|Z5.|M3 S8000|";
              default -> "T1 M6|G43 H1|G0 X10. Y20.|Z5.|M3 S8000|";
            };
    String modes =
        switch (room.controller) {
          case LINUXCNC -> "G21|G61|";
          case MACH3 -> "G21|G91.1|";
          case SIEMENS -> "G710|";
          default -> "G21|";
        };
    check(room, modes + place + "G0 F300.|", table, "|G40|G90|G0 Z60.|M5|M2");
  }

  /** Each program is a whole file. */
  static void whole(Controller controller, String table) {
    whole(on(controller), table);
  }

  static void whole(Toolroom room, String table) {
    check(room, "", table, "");
  }

  static Toolroom on(Controller controller) {
    Toolroom room = new Toolroom();
    room.controller = controller;
    return room;
  }

  static Program read(Toolroom room, String... files) throws UnreadableProgram {
    return Interpreter.read(
        IntStream.range(0, files.length)
            .mapToObj(i -> new Source("file " + (i + 1), files[i].replace('|', '\n')))
            .toList(),
        room.machining(),
        4,
        room.setting());
  }

  private static void check(Toolroom room, String before, String table, String after) {
    List<String> wrong = new ArrayList<>();
    for (String row : table.lines().toList()) {
      String[] sides = row.split(" => ", 2);
      String[] expected = sides[1].split(": ?", 2);
      String program = "|" + before + sides[0];
      int last = bars(program);
      int line =
          program.contains("|*") ? bars(program.substring(0, program.indexOf("|*"))) + 1 : last;
      String kind = expected[0];
      String words = expected[expected.length - 1];
      try {
        Program read = read(room, program.replace("|*", "|").substring(1) + after);
        List<Move> moves =
            read.moves().stream()
                .filter(move -> move.line() > bars(before) && move.line() <= last)
                .toList();
        String found =
            switch (kind) {
              case "goes" -> each(moves.stream().map(Console::end));
              case "feeds" -> each(moves.stream().map(move -> shown(move.feed())));
              case "speeds" -> each(moves.stream().map(move -> shown(move.speed())));
              case "tools" ->
                  each(
                      moves.stream()
                          .filter(move -> move.lowest() < 0)
                          .map(Console::tool)
                          .distinct());
              case "waits" -> shown(read.waiting());
              case "stops" -> each(read.stops().stream().map(stop -> shown(stop - bars(before))));
              default -> read.faults().isEmpty() ? "fine" : read.faults().toString();
            };
        if (!found.equals(words)
            && read.faults().stream()
                .noneMatch(
                    fault ->
                        kind(fault).equals(kind)
                            && fault.line() == line
                            && fault.clause().contains(words))) {
          wrong.add(row + ", but found " + found);
        }
      } catch (UnreadableProgram e) {
        if (!kind.equals("unreadable") || e.line() != line || !e.reason().contains(words)) {
          wrong.add(row + ", but found " + e.getMessage());
        }
      }
    }
    assertThat(wrong).as(room.controller.label()).isEmpty();
  }

  private static int bars(String text) {
    return (int) text.chars().filter(letter -> letter == '|').count();
  }

  private static String each(Stream<String> words) {
    return words.collect(Collectors.joining(" "));
  }

  /** R marks a rapid, and A an arc. */
  private static String end(Move move) {
    return (move.rapid() ? "R" : move.path().sweep() != 0 ? "A" : "")
        + shown(move.path().end())
        + ","
        + shown(move.endZ());
  }

  /** Gives the name, the kind, the radius, the tip's radius and the nose. */
  private static String tool(Move move) {
    Bit bit = move.bit();
    return bit.name() + " " + bit.kind() + " " + shown(bit.radius(), bit.tipRadius(), bit.nose());
  }

  private static String kind(Fault fault) {
    boolean fails = fault.status() == Status.FAIL;
    return fault.check() == CheckId.CONTROLLER
        ? fails ? "refused" : "queried"
        : fails ? "fails" : "warns";
  }
}
