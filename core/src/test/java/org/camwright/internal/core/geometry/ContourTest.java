package org.camwright.internal.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.assertj.core.util.DoubleComparator;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

/** Boxes, segments and contours, against brute force and closed forms. */
class ContourTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  private static Segment anyArc(Random random) {
    return new Segment.Arc(
        anyPoint(random),
        random.nextDouble(1, 9),
        random.nextDouble(-7, 7),
        random.nextDouble(-6, 6));
  }

  private static Vec anyPoint(Random random) {
    return new Vec(random.nextDouble(-20, 30), random.nextDouble(-30, 20));
  }

  private static List<Vec> along(Segment segment) {
    return IntStream.rangeClosed(0, 2000).mapToObj(i -> segment.at(i / 2000.0)).toList();
  }

  @Test
  void aBoxHasItsSizeCentreAndDistances() {
    Box box = Box.around(new Vec(7, -2)).with(new Vec(1, 6)).grown(1);
    assertThat(box).isEqualTo(new Box(0, -3, 8, 7));
    assertThat(new Box(2, 3, 8, 7))
        .extracting(Box::width, Box::height, Box::centre)
        .containsExactly(6.0, 4.0, new Vec(5, 5));
    assertThat(Stream.of(new Vec(11, 11), new Vec(-3, -7), new Vec(4, 1)).map(box::distance))
        .containsExactly(5.0, 5.0, 0.0);
  }

  @Property(seed = "1", tries = 40)
  void aSegmentsBoundsLengthAndNearestPointAreThoseOfItsPoints(
      @ForAll long seed, @ForAll boolean straight) {
    Random random = new Random(seed);
    Segment segment =
        straight ? new Segment.Line(anyPoint(random), anyPoint(random)) : anyArc(random);
    List<Vec> points = along(segment);
    Box box = points.stream().map(Box::around).reduce(Box::with).orElseThrow();
    assertThat(segment.bounds())
        .usingRecursiveComparison()
        .withComparatorForType(new DoubleComparator(1e-4), Double.class)
        .isEqualTo(box);
    assertThat(segment.length())
        .isCloseTo(2000 * points.get(0).distance(points.get(1)), within(1e-4));
    assertThat(segment.direction(0.5).distance(points.get(1001).minus(points.get(999)).unit()))
        .isLessThan(1e-9);
    Vec point = anyPoint(random);
    assertThat(segment.distance(point))
        .isCloseTo(points.stream().mapToDouble(point::distance).min().orElseThrow(), within(2e-3));
    assertThat(segment.part(0.2, 0.7).at(0.4).distance(segment.at(0.4))).isLessThan(1e-9);
    assertThat(segment.scaled(3).at(0.3).distance(segment.at(0.3).times(3))).isLessThan(1e-9);
    Pose pose = new Pose(point, 1);
    assertThat(segment.placed(pose).at(0.3).distance(segment.at(0.3).rotated(1).plus(point)))
        .isLessThan(1e-9);
  }

  @Test
  void aBulgeIsTheTangentOfAQuarterOfTheSweep() {
    Segment arc = Segment.bulged(new Vec(8, 1), new Vec(3, 6), Math.tan(Math.PI / 8));
    assertThat(arc.at(0.5).distance(new Vec(3, 1).plus(Vec.polar(5, Math.PI / 4))))
        .isLessThan(1e-12);
  }

  @Test
  void aRoundedRectangleHasItsAreaLengthAndBounds() {
    Contour shape = Contour.rectangle(new Box(1, 2, 21, 12), 3);
    assertThat(shape.signedArea()).isCloseTo(200 - (4 - Math.PI) * 9, CLOSE);
    assertThat(shape.reversed().signedArea()).isCloseTo(-200 + (4 - Math.PI) * 9, CLOSE);
    assertThat(shape.length()).isCloseTo(60 - 24 + 6 * Math.PI, CLOSE);
    assertThat(shape.bounds().centre().distance(new Vec(11, 7))).isLessThan(1e-12);
    assertThat(Contour.bar(10, 4).signedArea()).isCloseTo(40 + 4 * Math.PI, CLOSE);
    assertThat(Contour.bar(10, 4).bounds().minX()).isCloseTo(-2, CLOSE);
    assertThat(shape.circle()).isEmpty();
  }

  @Test
  void onlyArcsOfOneCentreAndRadiusMakeACircle() {
    assertThat(Contour.circle(new Vec(3, 4), 50).circle())
        .contains(new Segment.Arc(new Vec(3, 4), 50, 0, 2 * Math.PI));
    Segment upper = new Segment.Arc(Vec.ORIGIN, 0.01, 0, Math.PI);
    assertThat(
            new Contour(
                    List.of(
                        upper, new Segment.Arc(new Vec(1e-8, 0), 0.01 + 1e-8, Math.PI, Math.PI)),
                    true)
                .circle())
        .isEmpty();
  }

  @Test
  void anOpenContourHasOneLineFewerThanPoints() {
    List<Vec> points = List.of(Vec.ORIGIN, new Vec(3, 0), new Vec(3, 4));
    assertThat(Contour.through(points, false))
        .extracting(Contour::length, Contour::end)
        .containsExactly(7.0, new Vec(3, 4));
    assertThat(Contour.through(points, true).length()).isEqualTo(12);
  }

  @Property(seed = "2", tries = 30)
  void aTreeOfBoxesFindsTheNearestThingAndAsksFew(@ForAll long seed) {
    Random random = new Random(seed);
    List<Vec> things =
        IntStream.range(0, 300).mapToObj(i -> new Vec(i, random.nextDouble())).toList();
    Vec point = new Vec(random.nextDouble(300), 2);
    int[] asked = {0};
    BoxTree.Nearest found =
        new BoxTree(things.stream().map(thing -> Box.around(thing).grown(2)).toList())
            .nearest(
                point,
                i -> {
                  asked[0]++;
                  return things.get(i).distance(point);
                });
    assertThat(things.get(found.index()))
        .isEqualTo(Collections.min(things, Comparator.comparingDouble(point::distance)));
    assertThat(asked[0]).isLessThan(20);
  }
}
