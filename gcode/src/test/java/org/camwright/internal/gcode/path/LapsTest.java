package org.camwright.internal.gcode.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.gcode.Toolroom.polygon;
import static org.camwright.internal.gcode.Toolroom.rectangle;
import static org.camwright.internal.gcode.Toolroom.shown;
import static org.camwright.internal.gcode.Toolroom.window;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.gcode.Toolroom;
import org.camwright.internal.gcode.offset.Wall;
import org.junit.jupiter.api.Test;

/** The laps of a 6 mm cutter, whose largest lead circle has a radius of 2.4. */
class LapsTest {
  private final Toolroom room = new Toolroom();

  private static Wall bore(double diameter) {
    return Wall.hole(new Hole.Round("bore", Vec.ORIGIN, diameter));
  }

  private Lap finishing(Wall wall, Vec entry) {
    return Paths.laps(room).finishing(wall, Optional.of(entry)).get(0);
  }

  private static String lead(Lap lap) {
    return lap.lead()
        .map(circle -> shown(circle.start()) + " about " + shown(circle.centre()))
        .orElse("none");
  }

  @Test
  void theLeadCircleIsHalvedUntilItFits() {
    assertThat(lead(finishing(bore(10.81), new Vec(0, 9)))).isEqualTo("0,2.405 about 0,0.005");
    assertThat(lead(finishing(bore(10.79), new Vec(0, 9)))).isEqualTo("0,2.395 about 0,1.195");
    assertThat(lead(finishing(bore(6.5), new Vec(0, 9)))).isEqualTo("none");
  }

  @Test
  void aLeadIsMovedOffACorner() {
    assertThat(lead(finishing(window(rectangle(30, 20)), new Vec(-1, -1))))
        .isIn("15,3 about 15,5.4", "15,17 about 15,14.6");
  }

  @Test
  void theControllerIsGivenTheWallAndALeadThatIsLargerByTheRadius() {
    room.compensation = Compensation.CONTROLLER;
    Lap lap = finishing(bore(12), new Vec(0, 9));
    assertThat(lead(lap)).isEqualTo("0,6 about 0,0.6");
    assertThat(lap.shift()).isEqualTo(3);
    room.compensation = Compensation.WEAR;
    Lap worn = finishing(bore(12), new Vec(0, 9));
    assertThat(lead(worn)).isEqualTo("0,3 about 0,0.6");
    assertThat(worn.shift()).isZero();
    assertThat(worn.compensated()).isTrue();
  }

  @Test
  void theControllerIsNotTrustedWithASnugHoleOrAVeryShortMove() {
    room.compensation = Compensation.CONTROLLER;
    assertThat(finishing(bore(6.7), Vec.ORIGIN).compensated()).isTrue();
    assertThat(finishing(bore(6.5), Vec.ORIGIN).compensated()).isFalse();
    Wall chamfered =
        Wall.outline(
            Toolroom.part(Curve.of(polygon(0, 0, 20, 0, 20, 9.98, 19.98, 10, 0, 10))), true);
    assertThat(finishing(chamfered, Vec.ORIGIN).compensated()).isFalse();
  }

  @Test
  void aPinchedWallIsRunNearerByThePinch() {
    Wall plain = window(rectangle(30, 20));
    Wall pinched = new Wall("slot", plain.curve(), false, plain.room(), true, plain.width(), 0.004);
    assertThat(shown(finishing(pinched, new Vec(15, 0)).track().start())).isEqualTo("15,2.996");
  }

  @Test
  void aBoreIsDrilledOnlyIfThatLeavesNoMoreThanArcsMay() {
    Laps laps = new Laps(room.machining(), room.setting(), 0.002, 0.001);
    assertThat(laps.finishing(bore(6.003), Optional.empty())).isEmpty();
    assertThat(laps.finishing(bore(6.005), Optional.empty())).hasSize(1);
  }

  @Test
  void aRoughingLapMayStrayByATenthOfItsStock() {
    assertThat(Paths.laps(room).roughing(bore(20), 0.5, Optional.empty()).get(0).slack())
        .isEqualTo(0.05);
  }

  @Test
  void aCutterDropsOnlyWhereItIsClearOfTheFarWallByTheStock() {
    // The far side of a lead of 2.4 is 0.2 from the lap across the bore.
    room.stock = 0.3;
    for (Compensation compensation : List.of(Compensation.COMPUTER, Compensation.CONTROLLER)) {
      room.compensation = compensation;
      Lap lap = finishing(bore(11), new Vec(0, 9));
      assertThat(
              Paths.laps(room).withClearLeads(lap, bore(11)).stream()
                  .map(each -> shown(each.lead().orElseThrow().radius() - lap.shift())))
          .startsWith("1.2", "0.6");
    }
    assertThat(
            Paths.laps(room).withClearLeads(Paths.lap(Paths.triangle().startingAt(30)), bore(110)))
        .isEmpty();
  }
}
