package org.camwright.internal.core.mechanism.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds points that stand alone, far off their neighbours, as dirt or a false trigger leaves them.
 * It is Hampel's test against a running median. Up to two side by side are found; three are a
 * feature of the cam.
 */
final class Strays {
  /** The neighbours on each side. */
  private static final int BESIDE = 3;

  /** A stray is this many times further off its neighbours than the median point is. */
  private static final double OVER_SCATTER = 12;

  /** And this many times further than they are apart, which spares a steep flank. */
  private static final double OVER_SPREAD = 4;

  /** And further than the band is wide, and than this share of the cam's size. */
  private static final double LEAST = 5e-4;

  /** Among fewer points than this, each is a feature. */
  private static final int FEWEST_POINTS = 16;

  private Strays() {}

  static List<Deviation> among(List<Deviation> all, double band, double size) {
    List<Deviation> strays = new ArrayList<>();
    for (Wall.Role role : List.of(Wall.Role.CAM, Wall.Role.OUTER)) {
      List<Deviation> wall =
          all.stream()
              .filter(one -> one.place().wall().role() == role)
              .sorted(Comparator.comparingDouble(Deviation::round))
              .toList();
      if (wall.size() >= FEWEST_POINTS) {
        strays.addAll(along(wall, Math.max(band, LEAST * size)));
      }
    }
    return strays;
  }

  private static List<Deviation> along(List<Deviation> wall, double least) {
    double[] off = new double[wall.size()];
    double[] spread = new double[wall.size()];
    for (int i = 0; i < off.length; i++) {
      double[] beside = new double[2 * BESIDE];
      for (int step = 1; step <= BESIDE; step++) {
        beside[step - 1] = wall.get(Math.floorMod(i - step, off.length)).error();
        beside[BESIDE + step - 1] = wall.get((i + step) % off.length).error();
      }
      Arrays.sort(beside);
      off[i] = Math.abs(wall.get(i).error() - (beside[BESIDE - 1] + beside[BESIDE]) / 2);
      spread[i] = beside[beside.length - 2] - beside[1];
    }
    double far = Math.max(least, OVER_SCATTER * median(Arrays.stream(off)));
    return IntStream.range(0, off.length)
        .filter(i -> off[i] > far && off[i] > OVER_SPREAD * spread[i])
        .mapToObj(wall::get)
        .toList();
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
