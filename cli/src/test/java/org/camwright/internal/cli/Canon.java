package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;

/**
 * What a machine does with a part's files, as LinuxCNC's own interpreter tells it. Lengths are in
 * the program's units.
 */
record Canon(List<Move> moves, List<Halt> halts) {
  /** Machine zero is this many inches above the work's, so that going home shows as a height. */
  private static final int HOME = 20;

  private static final Pattern CALL = Pattern.compile("N[.\\d ]+ (\\w+)\\((.*)\\)");

  /**
   * One move.
   *
   * @param feed zero for a rapid
   * @param speed the spindle's, or zero if it stands
   */
  record Move(int tool, Segment path, double fromZ, double z, double feed, double speed) {
    boolean rapid() {
      return feed == 0;
    }

    double lowest() {
      return Math.min(fromZ, z);
    }

    boolean level() {
      return fromZ == z;
    }

    Stream<Vec> points() {
      return DoubleStream.of(0, 0.25, 0.5, 0.75, 1).mapToObj(path::at);
    }
  }

  /**
   * A tool change, a stop or the end of a file.
   *
   * @param next the index of the move after it
   */
  record Halt(String call, double z, boolean spinning, int next) {}

  /**
   * Reads files in turn. One that has no M6 is run with the tool that its name gives.
   *
   * @param register the diameter that the controller has for tool 1, in inches
   */
  static Canon of(List<Path> files, double register, Path scratch) throws IOException {
    Canon canon = new Canon(new ArrayList<>(), new ArrayList<>());
    for (Path file : files) {
      Matcher named = Pattern.compile("-t(\\d+)\\.nc").matcher(file.toString());
      canon.add(
          calls(Files.readString(file), register, scratch),
          named.find() ? Integer.parseInt(named.group(1)) : 1);
    }
    return canon;
  }

  /** Siemens's own words are put into LinuxCNC's, and Marlin's program is given an end. */
  private static String calls(String program, double register, Path scratch) throws IOException {
    String common =
        program
            .replace("G710", "G21")
            .replace("G700", "G20")
            .replace("G4 F", "G4 P")
            .replaceAll("(?m)CFTCP| D[01]$", "");
    Files.writeString(
        scratch.resolve("part.ngc"),
        common.matches("(?s).*M(2|30)\\n(%\\n)?") ? common : common + "M2\n");
    Files.writeString(
        scratch.resolve("tools.tbl"), "T1 P1 D" + register + "\nT2 P2\nT3 P3\nT4 P4\n");
    Files.writeString(scratch.resolve("offsets.var"), "5220 1\n5223 -" + HOME + "\n");
    ProcessBuilder command =
        new ProcessBuilder(
                Tools.find("rs274", "linuxcnc-uspace").toString(),
                "-t",
                "tools.tbl",
                "-v",
                "offsets.var",
                "-g",
                "part.ngc")
            .directory(scratch.toFile());
    command.environment().put("HOME", scratch.toString());
    Tools.Output output = Tools.run(command);
    assertThat(output.status())
        .as(output.text().substring(Math.max(0, output.text().length() - 400)))
        .isZero();
    return output.text();
  }

  private void add(String calls, int firstTool) {
    int tool = firstTool;
    Vec at = Vec.ORIGIN;
    double z = HOME;
    double feed = 0;
    double speed = 0;
    boolean spinning = false;
    for (Matcher call = CALL.matcher(calls); call.find(); ) {
      String name = call.group(1);
      String[] words = call.group(2).split(",", -1);
      IntToDoubleFunction number = index -> Double.parseDouble(words[index]);
      switch (name) {
        case "SET_FEED_RATE" -> feed = number.applyAsDouble(0);
        case "SET_SPINDLE_SPEED" -> speed = number.applyAsDouble(words.length - 1);
        case "START_SPINDLE_CLOCKWISE", "STOP_SPINDLE_TURNING" ->
            spinning = name.startsWith("START");
        case "SELECT_TOOL" -> tool = (int) number.applyAsDouble(0);
        case "CHANGE_TOOL", "PROGRAM_STOP", "PROGRAM_END" ->
            halts.add(new Halt(name, z, spinning, moves.size()));
        case "STRAIGHT_TRAVERSE", "STRAIGHT_FEED", "ARC_FEED" -> {
          Vec to = new Vec(number.applyAsDouble(0), number.applyAsDouble(1));
          boolean arc = name.equals("ARC_FEED");
          double toZ = number.applyAsDouble(arc ? 5 : 2);
          Segment path =
              arc
                  ? arc(
                      at,
                      to,
                      new Vec(number.applyAsDouble(2), number.applyAsDouble(3)),
                      number.applyAsDouble(4))
                  : new Segment.Line(at, to);
          moves.add(
              new Move(
                  tool,
                  path,
                  z,
                  toZ,
                  name.equals("STRAIGHT_TRAVERSE") ? 0 : feed,
                  spinning ? speed : 0));
          at = to;
          z = toZ;
        }
        default -> {}
      }
    }
  }

  private static Segment arc(Vec from, Vec to, Vec centre, double way) {
    double sweep =
        way * Angles.positive(way * (to.minus(centre).angle() - from.minus(centre).angle()));
    return Segment.bulged(from, to, Math.tan(sweep / 4));
  }

  /** Returns the feeds of one tool that go below a height. */
  List<Move> cuts(int tool, double below) {
    return moves.stream()
        .filter(move -> move.tool == tool && !move.rapid() && move.lowest() < below)
        .toList();
  }

  /** Returns how near a point some moves come. */
  static double nearest(List<Move> some, Vec point) {
    return some.stream()
        .mapToDouble(move -> move.path.distance(point))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
