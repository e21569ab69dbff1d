package org.camwright.internal.gcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.core.Rs274;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.read.Fault;
import org.camwright.internal.gcode.read.Interpreter;
import org.camwright.internal.gcode.read.Program;
import org.camwright.internal.gcode.read.Source;
import org.camwright.internal.gcode.read.UnreadableProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Spoils one line of a sound program at a time, and holds our reading of it against that of
 * LinuxCNC's own interpreter.
 */
class MutatedProgramsTest {
  /** Each starts the interpreter, which takes a tenth of a second. */
  private static final int TRIES = Integer.getInteger("mutants", 120);

  /** The interpreter prints four decimals. */
  private static final double PRINTED = 2e-4;

  private static final String SOUND =
      """
      G21 G17 G40 G80 G90 G94
      G64 P0.001
      T1 M6
      G54 S8000 M3
      G0 X0 Y0
      G43 H1 Z5
      G98 G83 X1 Y1 Z-6 R1 Q2 F80
      X-1 Y2
      G99 G82 X0 Y-2 Z-2 R2 P0.5
      G80
      G0 Z5 (clear)
      G4 P1
      G0 X30 Y20
      G1 Z-1 F100
      G18 G3 X29 Z-2 I-1 K0
      G17 G1 X28
      G41 D1 G1 X20 Y10 F400
      Y0
      G2 X-20 Y0 I-20 J0
      N20 X0 Y20 R20
      G1 X10
      Y35
      G40 X30
      G91 G3 X-4 Y4 I-4 J0
      G90 G0 Z5
      G92 X0 Y0
      G1 X2 Y3 ; shifted
      G92.1
      G0 X50 Y50 M8
      M5 M9
      M2
      """;

  private static final List<String> WORDS =
      List.of(
          ("G0 G1 G2 G3 G4 G17 G18 G19 G20 G21 G40 G41 G42 G43 G49 G54 G61 G64 G70 G80 G81 G83 G85 G90 G91 G90.1 G91.1 G92 G94 G98 G99 G187 M0 M1 M3 M4 M5 M6 M7 M8 M9 M13 M2"
                  + " X3 Y-2 Z1 I1 J2 K0 R5 P1 Q1 L2 D1 H1 T1 F0 F-5 F50 S-1 S0 N5 O7 (a(b)) (open % / $0 CR=5")
              .split(" "));

  @TempDir Path folder;

  private final Shop shop = new Shop();

  private static String mutant(Random random) {
    List<String> lines = new ArrayList<>(SOUND.lines().toList());
    int at = random.nextInt(lines.size());
    List<String> words = new ArrayList<>(List.of(lines.get(at).split(" ")));
    int word = random.nextInt(words.size());
    String other = WORDS.get(random.nextInt(WORDS.size()));
    switch (random.nextInt(7)) {
      case 0 -> words.remove(word);
      case 1 -> words.set(word, other);
      case 2 -> words.add(word + 1, other);
      case 3 -> words.add(0, other + "\n");
      case 4 -> words.clear();
      case 5 -> words.add(0, lines.get(random.nextInt(lines.size())) + "\n");
      default ->
          words.set(
              word,
              words
                  .get(word)
                  .replaceFirst(
                      "^([XYZIJR]-?\\d+)$",
                      "$1." + "0".repeat(random.nextInt(3)) + (1 + random.nextInt(9))));
    }
    lines.set(at, String.join(" ", words));
    return String.join("\n", lines) + "\n";
  }

  private Optional<Program> ours(String text) {
    try {
      return Optional.of(
          Interpreter.read(
              List.of(new Source("", text)),
              shop.machining(),
              shop.thickness,
              Setting.of(Units.MM, 1)));
    } catch (UnreadableProgram e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the end of each move at feed, as the interpreter prints it, up to the first that is not
   * in millimetres from the plain origin.
   */
  private static List<double[]> feedEnds(String output) {
    List<double[]> ends = new ArrayList<>();
    int[] order = {0, 1, 5};
    Matcher call =
        Pattern.compile(
                "(STRAIGHT_FEED|ARC_FEED|SELECT_PLANE|USE_LENGTH_UNITS|SET_G92_OFFSET)\\((.*)\\)")
            .matcher(output);
    while (call.find()) {
      String given = call.group(2);
      if (call.group(1).equals("SELECT_PLANE")) {
        order =
            given.endsWith("XY")
                ? new int[] {0, 1, 5}
                : given.endsWith("XZ") ? new int[] {1, 5, 0} : new int[] {5, 0, 1};
      } else if (call.group(1).endsWith("FEED")) {
        double[] n = Arrays.stream(given.split(",")).mapToDouble(Double::parseDouble).toArray();
        ends.add(
            call.group(1).equals("ARC_FEED")
                ? new double[] {n[order[0]], n[order[1]], n[order[2]]}
                : n);
      } else if (given.matches(".*(INCHES|[1-9]).*") && !given.endsWith("MM")) {
        break;
      }
    }
    return ends;
  }

  /** A peck that only breaks the chip is one stroke to us, so a point may lie within a move. */
  private static boolean passes(Program program, double[] point) {
    Vec place = new Vec(point[0], point[1]);
    return program.moves().stream()
        .anyMatch(
            move ->
                !move.rapid()
                    && move.path().distance(place) < PRINTED
                    && point[2] > move.lowest() - PRINTED
                    && point[2] < Math.max(move.startZ(), move.endZ()) + PRINTED);
  }

  @Test
  void weRefuseWhatItRefusesAndFollowWhatItFollows() throws IOException {
    Random random = new Random(274);
    List<String> differences = new ArrayList<>();
    int refused = 0;
    int unread = 0;
    for (int i = 0; i < TRIES; i++) {
      String text = i == 0 ? SOUND : mutant(random);
      Tools.Output theirs = Rs274.run(text, 1, shop.diameter / 25.4, folder);
      Optional<Program> ours = ours(text);
      List<Fault> failures =
          ours.stream()
              .flatMap(program -> program.faults().stream())
              .filter(fault -> fault.status() == Status.FAIL)
              .toList();
      boolean weRefuse =
          ours.isEmpty()
              || failures.stream().anyMatch(fault -> fault.check() == CheckId.CONTROLLER);
      String change =
          text.lines().filter(line -> !SOUND.lines().toList().contains(line.strip())).toList()
              + " for "
              + SOUND
                  .lines()
                  .filter(line -> !text.lines().map(String::strip).toList().contains(line))
                  .toList();
      if (theirs.status() != 0) {
        refused++;
        if (!weRefuse) {
          differences.add(
              change
                  + " is taken, but: "
                  + theirs
                      .text()
                      .lines()
                      .filter(line -> !line.contains("N..") && !line.matches("\\s*\\d+ N.*"))
                      .toList());
        }
      } else if (ours.isEmpty()) {
        unread++;
      } else if (weRefuse) {
        differences.add(change + " is refused: " + failures);
      } else if (failures.isEmpty()) {
        feedEnds(theirs.text()).stream()
            .filter(end -> end[2] < 0 && !passes(ours.get(), end))
            .findFirst()
            .ifPresent(end -> differences.add(change + " misses " + Arrays.toString(end)));
      }
    }
    assertThat(differences).isEmpty();
    assertThat(refused).isBetween(TRIES / 4, 3 * TRIES / 4);
    assertThat(unread).as("programs that it runs, and we will not follow").isLessThan(TRIES / 20);
  }
}
