package org.camwright.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointTableTest {
  private static PointTable read(String text) throws BadInput {
    return PointTable.read(RawFile.of("cam.csv", text), Optional.empty());
  }

  /**
   * Returns a heading and twelve rows of a circle of radius 20.5. In a row, X, Y, A and R stand for
   * the numbers and N for a count.
   */
  private static String table(String heading, String row, boolean commas) {
    return heading.replace("\\n", "\n").replace("\\t", "\t")
        + IntStream.range(0, 12)
            .mapToObj(
                i -> {
                  Vec point = Vec.polar(20.5, i * Math.PI / 6);
                  Function<Double, String> number =
                      value -> Decimals.fixed(value, 3).replace('.', commas ? ',' : '.');
                  return row.replace("\\n", "\n")
                          .replace("\\t", "\t")
                          .replace("X", number.apply(point.x()))
                          .replace("Y", number.apply(point.y()))
                          .replace("A", String.valueOf(30 * i))
                          .replace("R", number.apply(20.5))
                          .replace("N", String.valueOf(i + 1))
                      + "\n";
                })
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "``|X,Y|false",
        "x,y\\n|X, Y|false",
        "X;Y\\n|X;Y|true",
        "Cam 7, measured 2024\\n\\nx\\ty\\n|X\\tY\\n|true",
        "x (mm)  y (mm)\\n|`  X   Y `|true",
        "sep=;\\ny;x\\n|Y;X;\\n;;|false",
        "\"x\",\"y\"\\n|\"X\",\"Y\"|true",
        "``|N,X,Y|false",
        "``|X Y 0.0|false",
        "name,x,y,z\\nunit,mm,mm,mm\\n|P,X,Y,0|false",
        "# x y\\n|X Y\\n# next|false",
        "Angle [deg];Radius [mm]\\n|A;R|true",
        "r,theta\\n|R,A°|false",
        "``|A R|false",
        "``|Xmm\\tYmm\\t0mm|false",
        "``|X mm Y mm 0 mm|true",
        "``|X\",Y\"|false",
        "``|\"X\"\"\",\"Y\"\"\"|false",
        "``|Adeg;R mm|true",
        "12\\n|X Y -3.5|false",
        "! scan\\n|P N X Y 5 0.6 0.8 0|false",
        "``|N0,X,Y,5|false",
        "``|X Y 0.00N|false",
        "``|7.5 X Y|false",
        "``|X 7.5 Y|false",
        "x,y,z\\n|X,7.5,Y|false",
        "``|N A R|false",
        "``|X,Y,N|false",
        "x,y,z,remark\\n|X,Y|false",
        "``|A R 0|false",
        "cam angle  radius (mm)  x error\\n|A R N|false"
      })
  void aTableReadsTheSameHoweverItIsSaved(String heading, String row, boolean commas)
      throws BadInput {
    PointTable table = read(table(heading, row, commas));
    List<Vec> points =
        table.rows().stream()
            .map(pair -> table.kind() == PointTable.Kind.XY ? pair : Vec.polar(pair.y(), pair.x()))
            .toList();
    assertThat(points).hasSize(12);
    assertThat(points.get(1).distance(new Vec(17.754, 10.25))).isLessThan(0.001);
    assertThat(table.step()).isCloseTo(0.001, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x (in),y (in)|IN",
        "x_cm,y_cm|CM",
        "Profile in inches\\nx,y|IN",
        "x/mm,y/mm|MM",
        "x in mm,y in mm|MM"
      })
  void unitsComeFromTheHeading(String heading, FileUnit unit) throws BadInput {
    assertThat(read(table(heading + "\n", "X,Y", false)).unit()).hasValue(unit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "angle,lift (thousandths inch)|0.0254|false",
        "angle,lift (thou)|0.0254|false",
        "angle,lift in thousandths of an inch|0.0254|false",
        "angle,lift (ten-thousandths inch)|0.00254|false",
        "angle,lift (0.001 in)|0.0254|false",
        "angle,lift (.001\")|0.0254|false",
        "angle,lift (in x 10^-3)|0.0254|false",
        "angle,lift [10⁻² mm]|0.01|false",
        "angle,lift (1e-6 m)|0.001|false",
        "angle,lift (1/100 mm)|0.01|false",
        "angle,lift mm/100|0.01|false",
        "angle,lift\\ndeg,0.01 mm|0.01|false",
        "angle,lift (mm ±0.01)|1|false",
        "angle,lift in (mm)|1|false",
        "angle,lift (thousandths)|0.0254|true",
        "angle,lift (mm x 1000)|0.001|true",
        "Lift in thousandths of an inch\\nangle,lift|0.0254|true",
        "angle,lift in|25.4|true"
      })
  void aScaledUnitIsAppliedAndADoubtfulOneIsTold(String heading, double millimetres, boolean doubt)
      throws BadInput {
    PointTable table = read(heading.replace("\\n", "\n") + "\n0,0\n90,150\n180,315\n270,150\n");
    double unit = table.unit().orElseThrow().millimetres();
    assertThat(table.rows().get(2).y() * unit).isCloseTo(315 * millimetres, within(1e-9));
    assertThat(table.step() * unit).isCloseTo(millimetres, within(1e-12));
    assertThat(table.assumed().contains("file_units")).isEqualTo(doubt);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"x\",\"y\"", "Cam \"B\"\nx,y", "5\" cam\nx,y", "x,\"y \"\"true\"\"\""})
  void quotationMarksAreNotInches(String heading) throws BadInput {
    assertThat(read(table(heading + "\n", "X,Y", false)).unit()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!,0", "-30,"})
  void aBrokenFirstRowIsToldAndHidesNoHeading(String row) throws BadInput {
    PointTable table = read(table("angle,lift (thou)\n" + row + "\n", "A,R", false));
    assertThat(table.unit()).hasValue(FileUnit.MIL);
    assertThat(table.assumed()).contains("line 2");
    assertThat(read(table("12\n", "X Y", false)).assumed()).isEmpty();
  }

  @Test
  void aBinaryTailIsNoPrecision() throws BadInput {
    assertThat(read("x,y\n0.07000000000000001,0\n0,1.5\n-1,0.30000000000000004\n").step())
        .isCloseTo(0.01, within(1e-12));
  }

  @Test
  void aThirdCoordinateThatMattersIsTold() throws BadInput {
    assertThat(read(table("", "X Y 0.00N", false)).assumed()).isEmpty();
    assertThat(read(table("", "X Y Ne-1", false)).assumed()).contains("z varies by 1.1");
    assertThat(read(table("x y z\n", "X Y X", false)).assumed()).contains("z varies by 41");
    assertThat(read(table("", "X 2 Y", false)).assumed()).contains("x to the right and z up");
    assertThatThrownBy(() -> read(table("", "X Y X", false))).hasMessageContaining("3 columns");
    assertThatThrownBy(() -> read(table("", "Xmm Ymm", false).replace("-20.500mm", "-0.807in")))
        .hasMessageContainingAll("cam.csv:7", "another unit");
  }

  @Test
  void liftsAreToldByTheirHeadingOrTheirZero() throws BadInput {
    assertThat(read(table("angle,lift\n", "A,R", false)).kind()).isEqualTo(PointTable.Kind.LIFT);
    PointTable guessed = read("0 0\n60 0\n120 3\n180 8\n240 3\n300 0\n360 0\n");
    assertThat(guessed.kind()).isEqualTo(PointTable.Kind.LIFT);
    assertThat(OneTurn.of(guessed, "cam.csv")).hasSize(6);
    assertThat(guessed.assumed()).contains("columns");
  }

  @Test
  void whatIsAmbiguousOrBrokenIsNamedWithItsLine() {
    assertThatThrownBy(() -> read(table("", "X,Y", true))).hasMessageContaining("decimal commas");
    assertThatThrownBy(() -> read(table("x,y\n", "X,Y", true)))
        .hasMessageContaining("decimal commas");
    assertThatThrownBy(() -> read(table("x;y\n", "X;Y", true).replace("-17,754;10", "-17.754;10")))
        .hasMessageContainingAll("cam.csv:7", "ambiguous");
    assertThatThrownBy(
            () -> read(table("x,y\n", "X,Y", false).replace("-17.754,10.250", "-17.754,1O.25")))
        .hasMessageContainingAll("cam.csv:7", "\"1O.25\" is not a number");
    assertThatThrownBy(() -> read(table("", "X,Y", false).replaceFirst("20.500", "2O.5")))
        .hasMessageContaining("cam.csv:1");
    assertThatThrownBy(
            () -> OneTurn.of(read("angle,lift\n0,0\n10,1\n20,2\n30,3\n40,4\n50,5\n"), "cam.csv"))
        .hasMessageContaining("no rows from 50°");
    assertThatThrownBy(() -> read("1,2\n".repeat(300_000))).hasMessageContaining("limit of 200000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "angle,pitch x,pitch y,cam x,cam y|A,N,N,X,Y|XY",
            "angle,pitch radius,cam radius|A,N,R|POLAR",
        "angle,radius of curvature,lift|A,N,R|LIFT",
            "pressure angle,angle,v (mm/s),s,a|N,A,N,R,N|LIFT"
      })
  void thePlainlyHeadedColumnsAreTheCams(String heading, String row, PointTable.Kind kind)
      throws BadInput {
    PointTable table = read(table(heading + "\n", row, false));
    assertThat(table.kind()).isEqualTo(kind);
    assertThat(table.rows().get(0))
        .isEqualTo(kind == PointTable.Kind.XY ? new Vec(20.5, 0) : new Vec(0, 20.5));
    assertThat(table.assumed()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "angle,inner radius,outer radius|A,R,R|could each be",
        "angle,radius (0.01 mm resolution)|A,R|in doubt",
        "angle,lift (tenths)|A,R|in doubt",
        "angle (1/10 deg),lift|A,R|scales its unit",
        "angle,intake,exhaust|A,X,N.N|set column",
        "x (mm),y (in)|X,Y|different units",
        "angle,angle,lift|A,A,R|could each be"
      })
  void aHeadingThatLeavesDoubtIsRefused(String heading, String row, String message) {
    assertThatThrownBy(() -> read(table(heading + "\n", row, false))).hasMessageContaining(message);
  }

  @Test
  void aPitchCurveIsNamedAndASwingIsKnown() throws BadInput {
    assertThat(read(table("angle,pitch radius\n", "A,R", false)).assumed())
        .contains("pitch radius");
    assertThat(read(table("angle (deg),lift (deg)\n", "A,R", false)).swing()).isTrue();
  }
}
