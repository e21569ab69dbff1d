package org.camwright.internal.core.report;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

class SheetTest {
  @Test
  void evenPositionsStartAtZeroAndDoNotRepeatIt() {
    assertThat(Sheet.evenly(4)).containsExactly(0.0, PI / 2, PI, 1.5 * PI);
  }

  @Test
  void theBodiesOfAllSheetsArePaintedFromTheGroundToThePins() {
    Body pin = Body.pin(2, angle -> Vec.ORIGIN);
    Body cam = Body.still(Body.Role.CAM, List.of());
    Body ground = Body.pivot(Vec.ORIGIN, 2);
    assertThat(
            Sheet.bodies(
                List.of(
                    new Sheet(List.of(pin, cam), List.of(), List.of()),
                    new Sheet(List.of(ground), List.of(), List.of()))))
        .containsExactly(ground, cam, pin);
  }

  @Test
  void aPivotsSymbolStandsEvenlyBelowItsPinAndIsWiderThanIt() {
    Box box = Body.pivot(new Vec(30, 7), 4).shapes().get(0).bounds();
    assertThat(box.centre().x()).isCloseTo(30, within(1e-9));
    assertThat(box.maxY()).isEqualTo(7);
    assertThat(List.of(box.width(), box.height())).allMatch(size -> size > 8);
  }
}
