package org.camwright.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.camwright.internal.core.geometry.outline.Laps;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;

class TablePropertiesTest {
  private static PointTable read(CharSequence text) throws BadInput {
    return PointTable.read(RawFile.of("cam.csv", text.toString()), Optional.empty());
  }

  private static double lobe(double degrees, int half) {
    return Math.abs(degrees) < half ? 8 * Math.pow(1 - degrees * degrees / half / half, 4) : 0;
  }

  @Example
  void aTypedPolygonThatEndsNearItsStartHasNoOverrun() throws BadInput {
    assertThat(Laps.of(read("10 0\n100 0\n100 5\n0 5\n0 0\n").rows()).overrun()).isEmpty();
  }

  @Property(tries = 150, seed = "1")
  void aLobeAloneInCrankDegreesIsTheWholeCam(
      @ForAll @IntRange(min = -360, max = 720) int nose,
      @ForAll @IntRange(min = 40, max = 110) int half,
      @ForAll @IntRange(min = 1, max = 10) int step,
      @ForAll boolean backwards)
      throws BadInput {
    StringBuilder text = new StringBuilder("Crank angle;Lift (1/100 mm)\n");
    int rows = 2 * half / step + 1;
    for (int i = -rows; i <= rows; i++) {
      int crank = (backwards ? -i : i) * step;
      text.append(nose + crank)
          .append(';')
          .append(Math.round(100 * lobe(crank / 2.0, half)))
          .append('\n');
    }
    List<Vec> turn = OneTurn.of(read(text), "cam.csv");
    assertThat(turn.size() * step / 2.0).isCloseTo(360, within(4.0 * step));
    for (Vec row : turn) {
      assertThat(row.y())
          .isCloseTo(
              lobe(Math.IEEEremainder(Math.toDegrees(row.x()) - nose / 2.0, 360), half),
              within(0.00501));
    }
  }

  @Property(tries = 150, seed = "1")
  void aScanGivesOneLapWhateverStandsBesideItsPoints(
      @ForAll @IntRange(min = 40, max = 900) int perTurn,
      @ForAll @DoubleRange(min = 0, max = 1.5) double overrun,
      @ForAll boolean numbered,
      @ForAll boolean normals,
      @ForAll long seed)
      throws BadInput {
    Random random = new Random(seed);
    double start = 7 * random.nextDouble();
    double step = (random.nextBoolean() ? 2 : -2) * Math.PI / (perTurn + random.nextDouble());
    Vec centre = new Vec(60 * random.nextGaussian(), 60 * random.nextGaussian());
    List<Vec> points = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= perTurn * (1 + overrun); i++) {
      double angle = start + i * step;
      Vec point =
          centre.plus(
              Vec.polar(25 + 6 * Math.cos(3 * angle) + 0.005 * random.nextGaussian(), angle));
      points.add(point);
      text.append(numbered ? i + 1 + " " : "")
          .append(
              String.format(
                  Locale.ROOT,
                  "%.4f %.4f %.4f",
                  point.x(),
                  point.y(),
                  0.003 * random.nextGaussian() - 4))
          .append(
              normals
                  ? String.format(Locale.ROOT, " %.3f %.3f 0\n", Math.cos(angle), Math.sin(angle))
                  : "\n");
    }
    PointTable table = read(text);
    assertThat(table.assumed()).isEmpty();
    assertThat(table.rows().get(7).distance(points.get(7))).isLessThan(1e-4);
    assertThat(Laps.of(table.rows()).lap().size()).isCloseTo(perTurn + 1, within(1));
  }
}
