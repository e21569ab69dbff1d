package org.camwright.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cells, units and stray lines of a table in a text file. */
class TextTableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "12.50¦12.5¦0.01¦-",
        "-1,5e-2¦-0.015¦0.001¦-",
        "25E2¦2500¦100¦-",
        ".25 in¦0.25¦0.01¦inch",
        "7cm¦7¦1¦cm",
        "1.234,5¦1234.5¦0.1¦-",
        "1'234.50 mm¦1234.5¦0.01¦mm",
        "'−3°¦-3¦1¦deg",
        "0.30000000000000004¦0.3¦0.1¦-"
      })
  void aNumberHasItsValueItsLastDigitAndItsUnit(
      String text, double value, double step, String unit) {
    Figure figure = Figure.of(text).orElseThrow();
    assertThat(figure.value()).isEqualTo(value);
    assertThat(figure.step()).isCloseTo(step, within(1e-12));
    assertThat(figure.unit()).isEqualTo(unit.replace("-", ""));
    assertThat(Cell.of(text).isBareNumber()).isEqualTo(unit.equals("-"));
  }

  @Test
  void onlyOneInTheLastPlaceWithAUnitIsAScale() {
    assertThat(
            Stream.of("0.01 mm", "0.1 in", "0.02 mm", "0.00 mm", "0.01", "1 mm", "mm")
                .filter(text -> Cell.of(text).isScaledUnit()))
        .containsExactly("0.01 mm", "0.1 in");
    assertThat(
            Stream.of("1.234.567", "1e9", "3 apples", "0x10", "-")
                .flatMap(text -> Figure.of(text).stream()))
        .isEmpty();
    assertThat(Figure.of(",5").orElseThrow().mark()).isEqualTo(',');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "angle,lift (1/100 mm)¦-¦0.01¦MM¦PASS&units of 0.01 mm, as its heading says",
        "angle,lift (1/100 mm)¦unit=MM¦0.01¦MM¦PASS",
        "angle,lift (1/100 mm)¦unit=IN¦1¦MM¦-",
        "angle,lift (hundredths)¦unit=MM¦0.01¦MM¦PASS",
        "angle,lift (hundredths)¦unit=IN¦0.01¦IN¦PASS",
        "angle,lift (0.001 mm)¦-¦1¦UM¦PASS",
        "angle,lift (0.001 cm)¦-¦0.001¦CM¦PASS",
        "Lift in 1/100 mm~angle,lift¦-¦0.01¦MM¦WARN&check the size",
        "Lift in 1/100 mm~angle,lift¦unit=MM¦1¦MM¦-",
        "Drawn in mm~angle,lift¦-¦1¦MM¦-",
        "angle,lift~deg,hundredths¦unit=MM¦0.01¦MM¦PASS",
        "Drawn in mm~angle,lift (cm)¦-¦1¦CM¦-",
        "angle,lift (in)¦-¦1¦IN¦-",
        "Lift in inches~angle,lift¦-¦1¦IN¦-",
        "angle,lift~deg,cm¦-¦1¦CM¦-"
      })
  void aUnitComesFromTheHeadingUnlessTheJobGivesAnother(
      String heading, String keys, double factor, FileUnit unit, String notes) throws BadInput {
    PointTable table = Tables.read(heading + "~0,0~90,315~180,0", keys);
    assertThat(table.rows().get(1).y()).isCloseTo(315 * factor, within(1e-9));
    assertThat(table.unit()).hasValue(unit);
    Tables.assertSaid(table.notes(), notes);
  }

  @Test
  void aResolutionIsNoScaleAndAnInletIsNoInch() throws BadInput {
    assertThat(Tables.read("angle,lift (0.01 mm)~0,0~90,8.25~180,0", "unit=MM").rows().get(1).y())
        .isEqualTo(8.25);
    assertThat(Tables.read("angle,lift (0.01 mm)~0,0~90,825.25~180,0", "").rows().get(1).y())
        .isCloseTo(8.2525, within(1e-12));
    assertThat(Tables.read("angle,lift in,lift ex~0,0,0~90,8,7~180,0,0", "column=2").unit())
        .isEmpty();
    assertThat(Tables.read("angle,lift in~0,0~90,0.3~180,0", "").notes().all()).isEmpty();
    PointTable points = Tables.read("x (1/100 mm),y~300,0~0,500.5~-300,0", "");
    assertThat(points.rows().get(0).x()).isCloseTo(3, within(1e-12));
    assertThat(points.step()).isCloseTo(0.001, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "x,y~1,2~3,4~5,7~Probe 3 mm,done¦-",
        "x,y~1,2~x,y~3,4~# note~~5,7¦-",
        "x,y~1mm,2mm~3mm,4mm~5mm,7mm¦-",
        "3~1,2~3,4~5,7¦-",
        "x,y~9,~1,2~3,4~5,7¦WARN line 2 lacks a number, and was left out: correct",
        "x,y~9,~#N/A,3~8,~1,2~3,4~5,7¦WARN line 2&with 2 more like it"
      })
  void remarksHeadingsAndFootersAreNoRows(String text, String notes) throws BadInput {
    PointTable table = Tables.read(text, "");
    assertThat(table.rows()).containsExactly(new Vec(1, 2), new Vec(3, 4), new Vec(5, 7));
    Tables.assertSaid(table.notes(), notes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "x,y~1,2~oops~again~3,4~5,7¦cam.csv:3&text among the rows",
        "x,y~1,2~3,4,5~5,7¦cam.csv:3&3 numbers, and the first has 2&decimal commas",
        "x;y~1;2~3;4;5~5;7¦cam.csv:3&Check the row",
        "x,y~1mm,2mm~3mm,4mm~5mm,7mm~6mm¦cam.csv:5&missing",
        "x,y~1,2~3,4~5,7~6¦cam.csv:5&missing",
        "x,y~1,2~3,4¦fewer than three rows&separated by a comma",
        "x,y~1,a~3,b~5,7~6,8~7,9¦cam.csv:3&neither a heading nor a row",
        "x,y~1,2~3,a~5,b~6,8~7,9¦cam.csv:3&\"a\" is not a number",
        "x,y~1mm,2mm~3mm,~5mm,7mm~6mm,8mm¦cam.csv:3&missing",
        "x,y~1,2,3~3,4,5~5,7,8¦cam.csv:2&3 numbers under 2 headings"
      })
  void aBrokenTableIsRefusedAtItsLine(String text, String parts) {
    assertThatThrownBy(() -> Tables.read(text, "")).hasMessageContainingAll(parts.split("&", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "x,y¦X,Y # seen 2, 3 times",
        "-¦X Y // 7",
        "x;y¦X;Y; ! a",
        "x y¦X Y #",
        "no no label x y¦N N #N X Y",
        "open~arclength~begin section ! 1~begin curve ! 1¦N X Y 0",
        "Closed Index Arclength~~Begin section ! 1~  Begin curve¦X Y 0",
        "closed,,,~begin,section,!,1~begin,curve,!,1¦N,X,Y,0",
        "begin\u00a0section ! 1~begin\u00a0curve ! 1¦N X Y 0",
        "/* 12 30 45 */~closed~begin section~begin curve 1¦X Y 0",
        "begin section~begin curve~index y x z¦N Y X 0"
      })
  void remarksBesideRowsAndTheKeywordsOfACurveFileArePassedOver(String heading, String row)
      throws BadInput {
    String text = Tables.text(heading, row);
    Tables.assertRows(Tables.read(text, ""), "XY XY");
  }

  @Test
  void anErrorInARowIsNoRemark() {
    assertThatThrownBy(() -> Tables.read(Tables.text("n,m,x,y", "N,N,X,Y") + "1,2, #N/A,4", ""))
        .hasMessageContaining("\"#N/A\" is not a number");
  }

  @Test
  void aCurveFileOfSeveralCurvesIsRefused() {
    String curve = Tables.text("begin curve ! 1", "N X Y 0");
    assertThatThrownBy(() -> Tables.read(curve + curve, ""))
        .hasMessageContaining("14")
        .hasMessageContaining("a second curve begins here");
    assertThatThrownBy(() -> Tables.read(curve + Tables.text("begin section", "N U V 0"), ""))
        .hasMessageContaining("a second curve begins here");
    assertThatThrownBy(() -> Tables.read("! a remark~".repeat(50) + curve + curve, ""))
        .hasMessageContaining("a second curve begins here");
  }

  @Test
  void aPointOnAKeywordsLineIsNotDropped() {
    assertThatThrownBy(() -> Tables.read(Tables.text("begin curve 22 -1.5 0", "X Y 0"), ""))
        .hasMessageContaining("Put a point on a line of its own");
  }

  @Test
  void aCurveFileHoldsPointsEvenIfTheyLookLikeLifts() throws BadInput {
    String open = Tables.text("open~begin section~begin curve", "N A L 0");
    assertThat(Tables.read(open, "").kind()).isEqualTo(PointTable.Kind.XY);
    assertThat(Tables.read(open, "").rows().get(7)).isEqualTo(new Vec(215, 8));
    assertThat(Tables.read(open, "based").kind()).isEqualTo(PointTable.Kind.LIFT);
    assertThat(Tables.read(open, "kind=LIFT").kind()).isEqualTo(PointTable.Kind.LIFT);
  }
}
