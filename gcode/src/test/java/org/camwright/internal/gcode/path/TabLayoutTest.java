package org.camwright.internal.gcode.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.camwright.internal.gcode.Toolroom.rectangle;
import static org.camwright.internal.gcode.Toolroom.shown;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.Segment;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.Toolroom;
import org.camwright.internal.gcode.offset.Wall;
import org.junit.jupiter.api.Test;

/** Tabs with a span of 10 round a plate of 100 by 20, cut clockwise from the middle of its top. */
class TabLayoutTest {
  private static final double LENGTH = 240 + 6 * Math.PI;

  private final Toolroom room = new Toolroom();
  private final Part part = Toolroom.part(rectangle(100, 20));
  private final Wall plate = Wall.outline(part, true);
  private final Lap lap = Paths.laps(room).finishing(plate, Optional.of(new Vec(50, 20))).get(0);

  private Tabs tabs(int count, Wall wall, Lap second) throws Unplannable {
    room.holding = new Machining.Holding(count, 4, 1, false);
    return TabLayout.of(wall, List.of(lap, second), room.machining(), Units.MM, 0.001, 0.035);
  }

  private String place(Wall wall, Lap second) throws Unplannable {
    return shown(tabs(1, wall, second).all().get(0).middle());
  }

  /** Returns the lap with a circle on which the centre goes round at a radius of 2.5. */
  private Lap withCircle(double x, double y) {
    return new Lap(
        lap.track(),
        1,
        0.5,
        false,
        Optional.of(new Segment.Arc(new Vec(x, y), 3, 0, 2 * Math.PI)),
        0);
  }

  private Wall withPost(double x, double y) {
    return new Wall(
        "outline",
        plate.curve(),
        true,
        point -> Math.min(plate.room().applyAsDouble(point), point.distance(new Vec(x, y))),
        true,
        plate.width(),
        0);
  }

  @Test
  void tabsAreEvenlySpreadAndWidenedForRounding() throws Unplannable {
    Tabs tabs = tabs(2, plate, lap);
    assertThat(tabs.all().stream().map(tab -> shown(tab.middle()) + " " + shown(tab.out())))
        .containsExactly("103,10 1,0", "-3,10 -1,0");
    assertThat(tabs.all().get(0).span()).isCloseTo(10.0015, within(1e-9));
    assertThat(tabs.shortestMove()).isEqualTo(0.002);
  }

  @Test
  void aTabSlidesEitherWayToBeClearOfALeadCircle() throws Unplannable {
    assertThat(place(plate, withCircle(57.6, -6))).isEqualTo("50,-3");
    assertThat(place(plate, withCircle(57.4, -6))).isEqualTo(shown(50 - LENGTH / 24, -3));
    assertThat(place(plate, withCircle(45, -6))).isEqualTo(shown(50 + LENGTH / 24, -3));
  }

  @Test
  void aTabSlidesOffTheStartOfAnotherLap() throws Unplannable {
    assertThat(place(plate, Paths.lap(lap.track().startingAt(LENGTH / 2 - 1))))
        .isEqualTo(shown(50 - LENGTH / 24, -3));
  }

  @Test
  void aTabSlidesUntilItsWayToTheStockIsClearOfEveryWall() throws Unplannable {
    // The corridor needs half its span, the cutter's radius and the stock on each side.
    room.stock = 0.5;
    assertThat(place(withPost(58.6, -135), lap)).isEqualTo("50,-3");
    assertThat(place(withPost(57.9, -135), lap)).isEqualTo(shown(50 - LENGTH / 24, -3));
    assertThat(place(withPost(54, -8), lap)).isEqualTo(shown(50 - LENGTH / 24, -3));
  }

  @Test
  void tabsKeepAQuarterOfASpanBetweenThemOrAreRefused() throws Unplannable {
    // The second of 15 is due at X75.9, and may slide back to 71.1.
    assertThat(shown(tabs(15, plate, withCircle(79.5, 26)).all().get(1).middle()))
        .isEqualTo(shown(50 + 1.25 * LENGTH / 15, 23));
    assertThatThrownBy(() -> tabs(15, plate, withCircle(78, 26)))
        .hasMessageContaining("no place for 15 tabs of 4")
        .isInstanceOfSatisfying(Unplannable.class, e -> assertThat(e.isForWantOfRoom()).isTrue());
    assertThatThrownBy(() -> tabs(16, plate, lap))
        .hasMessageContaining("too little of the outline");
  }

  private void tryTabs(double width, double height) throws Unplannable {
    room.holding = new Machining.Holding(2, width, height, false);
    Paths.planner(room, part).tryTabs();
  }

  @Test
  void aTabMustBeLargerThanTheToleranceAndTheRounding() throws Unplannable {
    tryTabs(4, 0.002);
    assertThatThrownBy(() -> tryTabs(4, 0.0019))
        .hasMessageContaining("lost in the rounding of Z")
        .isInstanceOfSatisfying(Unplannable.class, e -> assertThat(e.isForWantOfRoom()).isFalse());
    room.burning(Beam.Kind.LASER).tolerance = 0.25;
    tryTabs(0.6, 0);
    assertThatThrownBy(() -> tryTabs(0.59, 0))
        .hasMessageContaining("lost in the tolerance of 0.25 mm");
    assertThat(new Unplannable.TooLong("long").isForWantOfRoom()).isFalse();
  }
}
