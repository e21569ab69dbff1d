package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/**
 * The base of the tests of {@code verify}: an eccentric cam, and programs for it that are written
 * out here from its two circles.
 */
abstract class ProgramProof extends JobProof {
  /**
   * A disc of radius 10 about (2, 0), 3 thick, with a bore of 6. A cutter of 4 goes round it on a
   * radius of 12, and round the bore on 1.
   */
  static final Toml CAM =
      ECCENTRIC.with("cam", "thickness = 3; bore = 6").with("machining", MILL + "; plunge = 100");

  /** The same under a beam, which goes round on 10.1 and 2.9. */
  static final Toml CUT_OUT = LASERED.with("cam", "support = '10 + 2*cos(t)'; bore = 6");

  /** Lines 1 to 5. */
  static final String START = "G21 G17 G90 G61\nT1 M6\nM3 S6000\nG0 X1. Y0.\nG43 H1 Z5.\n";

  /** Lines 6 to 9. */
  static final String BORE = "G0 X1. Y0.\nG1 Z-3.1 F100.\nG3 X1. Y0. I-1. J0.\nG0 Z5.\n";

  /** Lines 10 to 13. */
  static final String OUTLINE =
      "G0 X14. Y0.\nG1 Z-3.1 F100.\nG2 X14. Y0. I-12. J0. F300.\nG0 Z5.\n";

  static final String END = "M5\nM30\n";
  static final String PLAIN = START + BORE + OUTLINE + END;

  static final String BURN =
      "G21\nG90\nG0 X2.9 Y0.\nM3 S700\nG3 X2.9 Y0. I-2.9 J0. F900.\nM5\nG0 X12.1 Y0.\nM3 S700\nG2 X12.1 Y0. I-10.1 J0.\nM5\nM2\n";

  static Toml on(String post, Toml job) {
    return job.with("machining", "post = '%s'", post);
  }

  static Toml withTool(Toml job, int number, String type, double diameter) {
    return job.and(
        "machining.tool",
        "number = %s; type = '%s'; diameter = %s; spindle = 6000; feed = %s",
        number,
        type,
        diameter,
        type.equals("end-mill") ? 400 : 100);
  }

  /** Returns the plain program as a post spells it, with as many lines. */
  static String plain(String post) {
    return switch (post) {
      case "grbl" -> "G21 G17 G90\n\nM3 S6000\nG0 Z5.\n\n" + BORE + OUTLINE + END;
      case "marlin" -> "G21\nG90\nM3 S6000\nG0 Z5.\n\n" + BORE + OUTLINE + "M5\n";
      case "siemens" ->
          "G710 G17 G90 G64\nT1 M6\nM3 S6000\nG0 X1. Y0.\nD1 Z5.\n" + BORE + OUTLINE + END;
      case "mach3" -> PLAIN.replace("G61", "G91.1");
      default -> PLAIN;
    };
  }

  /**
   * Returns a program with lines, which are parted by backslashes, put in so that the first has a
   * number.
   */
  static String inserted(String program, int number, String lines) {
    List<String> all = new ArrayList<>(program.lines().toList());
    all.add(number - 1, lines.replace('\\', '\n'));
    return String.join("\n", all) + "\n";
  }

  /** Returns the checks that warn or fail, each as its status, its id and its message. */
  static List<String> doubts(Outcome outcome) {
    return outcome
        .report()
        .path("checks")
        .valueStream()
        .map(
            check ->
                check.path("status").asText()
                    + " "
                    + check.path("id").asText()
                    + ": "
                    + check.path("message").asText())
        .filter(text -> !text.startsWith("pass"))
        .toList();
  }

  /** Asserts that a program makes the exact part, and that nothing is said against it. */
  Outcome sound(Toml job, String program) {
    Outcome outcome = verify(job, program);
    assertThat(doubts(outcome)).isEmpty();
    return outcome.gives("cut.max_gouge", 0, 0.001).gives("cut.max_stock_left", 0, 0.001);
  }

  /** Asserts that something is said, given as the start of a doubt and words that it holds. */
  static void says(Outcome outcome, String start, String words) {
    assertThat(doubts(outcome))
        .anyMatch(
            doubt -> doubt.startsWith(start) && doubt.contains(words), start + " ... " + words);
  }
}
