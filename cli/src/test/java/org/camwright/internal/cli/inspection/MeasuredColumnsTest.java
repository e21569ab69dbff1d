package org.camwright.internal.cli.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets that hold the drawing's numbers beside those of a cam that is 0.08 too large. */
class MeasuredColumnsTest extends Bench {
  /**
   * Returns a column for each letter. Capitals are measured and small letters drawn: x and y of the
   * eccentric, and s of the harmonic cam's roller.
   */
  private static String sheet(String heading, String letters) {
    return IntStream.range(0, 72)
        .mapToObj(
            row ->
                letters
                    .chars()
                    .mapToObj(letter -> String.format(Locale.ROOT, "%.4f", cell(letter, row)))
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n", heading + "\n", "\n"));
  }

  private static double cell(int letter, int row) {
    double t = Math.toRadians(5 * row);
    double over = Character.isUpperCase(letter) ? 0.08 : 0;
    return switch (Character.toLowerCase(letter)) {
      case 'x' -> 5 + (20 + over) * Math.cos(t);
      case 'y' -> (20 + over) * Math.sin(t);
      case 's' -> 30 + over - 5 * Math.cos(t);
      case 'p' -> 6 - 5 * Math.cos(t);
      case 'a' -> 5 * row;
      case 'c' -> 10 * row;
      case 'n' -> row;
      default -> 0.08;
    };
  }

  private static String jobFor(String letters) {
    return letters.contains("a") ? HARMONIC : ECCENTRIC;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Pt,X,Y,X meas,Y meas | nxyXY | x meas",
        "Pt,X nom,Y nom,X act,Y act | nxyXY | x act",
        "Xnom,Xact,Ynom,Yact,Dev | xXyYd | yact",
        "X,Y,X nom,Y nom,Dev | XYxyd | x",
        "Angle,Lift,Actual lift | asS | actual lift",
        "angle,Lift,Measured | asS | measured",
        "Angle,Nominal,Dial | asS | dial"
      })
  void theMeasuredColumnsAreJudgedAndNamed(String heading, String letters, String used)
      throws IOException {
    inspect(jobFor(letters), sheet(heading, letters))
        .is("fail")
        .gives("max_deviation", 0.08, 2e-4)
        .says('"' + used + '"', "Left out: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X,Y,Dev | XYd | x",
        "X,Y,X,Y | xyXY | 3",
        "X,Y,U,V | xyXY | 3 --columns xy",
        "X nom,Y nom | XY | 1",
        "Angle,Lift,Part 7 | asS | 3 --columns lift",
        "Angle,Actual 1,Actual 2 | asS | 3 --columns lift"
      })
  void aDoubtIsRefusedWithAnOptionThatSettlesIt(String heading, String letters, String cure)
      throws IOException {
    Cli refused = run(jobFor(letters), sheet(heading, letters));
    assertThat(refused.status()).as(refused.out()).isEqualTo(2);
    assertThat(refused.err()).contains("--column").doesNotContain("column =");
    inspect(
            jobFor(letters),
            sheet(heading, letters),
            Arrays.stream(("--column " + cure).split(" ")).toArray())
        .gives("max_deviation", 0.08, 2e-4);
  }

  @Test
  void theDrawingsOwnPointsGetAHint() throws IOException {
    inspect(ECCENTRIC, sheet("x,y", "xy")).says("not the drawing's");
    assertThat(run(ECCENTRIC, sheet("x,y", "XY")).out()).doesNotContain("nothing is off");
  }

  @Test
  void aPreloadedDialHoldsLifts() throws IOException {
    inspect(HARMONIC, sheet("Angle,Dial (mm)", "ap")).gives("points", 72, 0).deviates(0, 0, 2e-4);
  }

  @Test
  void theShaftAndTheUnitAreOptionsToo() throws IOException {
    inspect(HARMONIC, sheet("angle,lift", "cS")).says("give --angles cam or crank");
    assertThat(
            inspect(HARMONIC, sheet("angle,lift", "cS"), "--angles", "crank")
                .gives("max_deviation", 0.08, 2e-4)
                .report()
                .toString())
        .doesNotContain("--angles");
    inspect(ECCENTRIC, sheet("x (in),y (in)", "XY"), "--file-units", "mm")
        .deviates(0.08, 0.08, 2e-4);
    assertThat(run(ECCENTRIC, sheet("x,y", "XY"), "--sheet", 1).err())
        .contains("Leave out --sheet");
  }

  @Test
  void pointsThatAreSetAsideAreCountedEvenIfTheRestIsFarOff() throws IOException {
    List<Vec> points = both(outline(60, t -> 30 + 3 * Math.cos(2 * t)), outline(20, t -> 4));
    inspect(LOBED, points).gives("points", 60, 0).says("not judged: 20 points");
  }
}
