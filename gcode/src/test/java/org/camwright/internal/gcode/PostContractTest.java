package org.camwright.internal.gcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The rules that every controller's G-code must keep, checked on the text with patterns of this
 * test's own.
 */
class PostContractTest {
  private static final Pattern WORD = Pattern.compile("([A-Z])(-?[\\d.]+)");

  static Stream<Arguments> programs() {
    return Arrays.stream(Controller.values())
        .flatMap(
            controller ->
                Stream.of(Units.values())
                    .flatMap(
                        units ->
                            Stream.of(
                                    "Kam (çift) Ä! 50%",
                                    "MSG, hello",
                                    "a) M3 (b; ~? DEBUG,\nG0 Z-9 " + "long ".repeat(30))
                                .map(
                                    name -> {
                                      Shop shop =
                                          units == Units.MM ? new Shop() : new Shop().inInches();
                                      shop.controller = controller;
                                      shop.name = name;
                                      shop.tabs = 2;
                                      shop.clamp = true;
                                      shop.coolant = Machining.Coolant.FLOOD;
                                      shop.numbered =
                                          name.startsWith("MSG") && controller.numbersLines();
                                      shop.compensation =
                                          name.startsWith("Kam") && controller.compensates()
                                              ? Compensation.CONTROLLER
                                              : Compensation.COMPUTER;
                                      return Arguments.of(
                                          controller, units, Named.of(name.substring(0, 3), shop));
                                    })));
  }

  private static List<String> code(String program) {
    return program
        .lines()
        .map(line -> line.replaceAll("\\(.*\\)|;.*|^N\\d+ ", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static List<String> comments(String program) {
    return program.lines().filter(line -> line.contains("(") || line.contains(";")).toList();
  }

  private static Map<String, Double> words(String line) {
    Map<String, Double> words = new HashMap<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      words.putIfAbsent(word.group(1), Double.valueOf(word.group(2)));
    }
    return words;
  }

  @ParameterizedTest
  @MethodSource("programs")
  void keepsTheCommonRulesAndItsOwn(Controller controller, Units units, Shop shop) {
    String program = shop.program();
    boolean inches = units == Units.INCH && controller != Controller.MARLIN;
    modesComeFirst(program, controller, inches);
    numbersAndLinesArePlain(program);
    // Marlin's own chords are too coarse for a wall, so only its leads are arcs.
    assertThat(arcsHoldAfterRounding(program, inches ? 25.4 : 1))
        .isGreaterThan(controller == Controller.MARLIN ? 10 : 100);
    spindleAndHeightAreSafe(program);
    ownRules(controller, program);
  }

  private static void modesComeFirst(String program, Controller controller, boolean inches) {
    List<String> top =
        code(program).stream()
            .takeWhile(line -> !line.startsWith("G0 "))
            .flatMap(line -> Stream.of(line.split(" ")))
            .toList();
    assertThat(top)
        .contains(
            "G17",
            "G90",
            controller == Controller.SIEMENS ? (inches ? "G700" : "G710") : inches ? "G20" : "G21");
    assertThat(top.contains("G94")).isEqualTo(controller != Controller.MARLIN);
  }

  private static void numbersAndLinesArePlain(String program) {
    assertThat(program).endsWith("\n").matches("[ -~\n]*");
    assertThat(program.lines()).allMatch(line -> line.length() <= 79);
    assertThat(comments(program))
        .allMatch(line -> line.matches("\\([^()]*\\)|; [^();]*"))
        .noneMatch(
            line -> line.matches("(?i)[(; ]+(Kam|MSG|DEBUG|PRINT|LOG|PY|ABORT|PROBEOPEN|a ).*"));
    for (String word :
        code(program).stream()
            .flatMap(line -> Stream.of(line.split(" ")))
            .filter(word -> "XYZIJF".indexOf(word.charAt(0)) >= 0)
            .toList()) {
      assertThat(word).matches(".-?\\d+\\.\\d+").doesNotMatch(".-0\\.0*");
    }
  }

  /** Returns how many arcs there are. */
  private static int arcsHoldAfterRounding(String program, double millimetres) {
    Vec at = Vec.ORIGIN;
    int arcs = 0;
    for (String line : code(program)) {
      Map<String, Double> words = words(line);
      Vec to = new Vec(words.getOrDefault("X", at.x()), words.getOrDefault("Y", at.y()));
      if (words.containsKey("I") || words.containsKey("J") || line.matches("G[23] .*")) {
        assertThat(line).matches("G[23] X\\S+ Y\\S+ (Z\\S+ )?I\\S+ J\\S+( F\\S+)?");
        Vec centre = at.plus(new Vec(words.get("I"), words.get("J")));
        assertThat(Math.abs(centre.distance(at) - centre.distance(to)) * millimetres)
            .isLessThanOrEqualTo(0.002);
        assertThat(at.minus(centre).cross(to.minus(centre)) * (line.startsWith("G3") ? 1 : -1))
            .as("less than half a turn, and more than none")
            .isPositive();
        arcs++;
      }
      at = to;
    }
    return arcs;
  }

  private static void spindleAndHeightAreSafe(String program) {
    double z = Double.NaN;
    boolean spinning = false;
    for (String line : code(program)) {
      Map<String, Double> words = words(line);
      if (line.startsWith("G0 ") && words.containsKey("X")) {
        assertThat(z).as(line).isPositive();
      }
      z = line.matches("(G53|G91 G28) .*") ? Double.POSITIVE_INFINITY : words.getOrDefault("Z", z);
      spinning = line.startsWith("M3 ") || (spinning && !line.equals("M5"));
      if (z < 0) {
        assertThat(spinning).as(line).isTrue();
      }
    }
    assertThat(z).isPositive();
    assertThat(spinning).isFalse();
  }

  private static void ownRules(Controller controller, String program) {
    List<String> code = code(program);
    for (int i = 0; i < code.size(); i++) {
      if (code.get(i).matches(".*G4[012].*X.*")) {
        assertThat(code.get(i)).as("compensation starts and ends on a line").startsWith("G1 ");
      }
    }
    switch (controller) {
      case LINUXCNC -> assertThat(code).contains("G4 P2.0").endsWith("M2");
      case GRBL -> {
        assertThat(code)
            .contains("G4 P2.0")
            .noneMatch(line -> line.matches(".*(%|O\\d|M6|M7|G4[123]|G64|G90\\.1).*|G[23] .*P.*"));
        assertThat(program.toUpperCase(Locale.ROOT)).doesNotContain("!", "?", "~", "MSG");
      }
      case FANUC, HAAS -> {
        assertThat(program).matches("(?s)%\nO0?1000\n.*M30\n%\n");
        assertThat(comments(program)).allMatch(line -> line.matches("\\([A-Z0-9.,=_ -]*\\)"));
        assertThat(code)
            .contains("G4 P2000")
            .filteredOn(line -> line.matches(".*G4[12].*"))
            .allMatch(line -> line.contains(" D1 "));
      }
      case MACH3 -> assertThat(program).contains("G91.1").doesNotContain(";");
      case SIEMENS -> assertThat(program).contains("G4 F2.0").doesNotContain("(", "G20", "G21");
      case MARLIN -> {
        assertThat(program)
            .isEqualTo(program.toUpperCase(Locale.ROOT))
            .contains("G4 P2000")
            .doesNotContain("(", "M30", "G91.1", "G20");
        assertThat(code).allMatch(line -> line.matches("[GM]\\d+( [^GM]+)?"));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Controller.class)
  void aUserChangesHeaderFooterAndDecimals(Controller controller) {
    Shop shop = new Shop();
    shop.controller = controller;
    shop.tolerance = 0.02;
    shop.decimals = OptionalInt.of(2);
    shop.workOffset = OptionalInt.of(56);
    shop.header = List.of("M10");
    String home = controller == Controller.SIEMENS ? "SUPA G0 Z0.0" : "G28 Z0.0";
    shop.footer = List.of(home, "M11");
    List<String> code = code(shop.program());
    assertThat(code)
        .containsSubsequence("M10", "G56", "M5", home, "M11")
        .noneMatch(line -> line.matches("G[0-3] .*\\.\\d{3}.*"));
  }

  @ParameterizedTest
  @CsvSource({
    "MARLIN, M30",
    "GRBL, T1 M06",
    "GRBL, (done!)",
    "FANUC, g28 z0",
    "MACH3, G28 ; home",
    "LINUXCNC, G0 Z-3",
    "LINUXCNC, G68 R90"
  })
  void aFooterThatWouldDoHarmFails(Controller controller, String line) {
    Shop shop = new Shop();
    shop.controller = controller;
    shop.footer = List.of(line, "G0 X0.0 Y0.0");
    assertThat(shop.machine().findings().failed()).isTrue();
  }

  @Test
  void tooFewDecimalsForTheToleranceFail() {
    Shop shop = new Shop();
    shop.decimals = OptionalInt.of(2);
    assertThat(Examples.check(shop.machine().findings(), "tolerance").message())
        .contains("0.01 mm or more");
  }
}
