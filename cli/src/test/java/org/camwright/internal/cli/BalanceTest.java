package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BalanceTest {
  private static final String BARS =
      """
      drive = {rpm = 200}
      balance = {crank_radius = 40, rocker_radius = 60, gear_radius = 40, lengthen_coupler = true}
      [linkage]
      type = 'four-bar'
      ground = 400
      crank = 100
      coupler = 300
      rocker = 350
      bar_width = 20
      bar_thickness = 5
      density = 2700
      """;

  /** The share of the coupler on a pin is negative when its centre lies beyond the other pin. */
  @ParameterizedTest
  @ValueSource(ints = {-60, 900})
  void anIdlerThatCannotExistIsLeftOutWithItsState(int centre) {
    Judged linkage =
        Judged.of(
            BARS + "links.coupler = {mass = 3, centre = [" + centre + ", 0], inertia = 0.05}");
    assertThat(linkage.doubts()).contains("idler");
    assertThat(linkage.analysis().results())
        .noneMatch(result -> result.key().matches("balance\\.(full|.*idler).*"));
    assertThat(linkage.analysis().parts()).noneMatch(part -> part.title().contains("flywheel"));
    assertThat(linkage.number("balance.force.max_shaking_force")).isZero();
  }

  /** Two point masses of 1.5 kg, 0.15 m from the centre, have 0.0675 kg m². */
  @Test
  void aFullBalanceThatLeavesAMomentWarns() {
    assertThat(Judged.of(BARS).doubts()).doesNotContain("idler", "shaking-moment");
    assertThat(Judged.of(BARS.replace("= true", "= false")).doubts()).contains("shaking-moment");
    String stated = BARS + "links.coupler = {mass = 3, centre = [150, 0], inertia = 0.0675}";
    assertThat(Judged.of(stated).doubts()).doesNotContain("shaking-moment");
    assertThat(Judged.of(stated.replace("0.0675", "0.03")).doubts()).contains("shaking-moment");
  }
}
