package org.camwright.internal.core.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Vec;
import org.junit.jupiter.api.Test;

class UnitsTest {
  @Test
  void aLengthIsShownToTheWorkshopsDecimalsAndATinyOneToTwoDigits() {
    assertThat(Stream.of(7.0, 1.2346, 0.00234, 1e-9).map(Units.MM::length))
        .containsExactly("7.00 mm", "1.235 mm", "0.0023 mm", "0.00 mm");
    assertThat(Units.INCH.length(1.23456)).isEqualTo("1.2346 in");
    assertThat(
            List.of(
                Units.INCH.fromMillimetres(50.8), Units.INCH.metres(), Units.INCH.pick(1, 0.04)))
        .containsExactly(2.0, 0.0254, 0.04);
    assertThat(Units.MM.point(new Vec(1.23456, -2))).isEqualTo("(1.235, -2)");
  }

  @Test
  void aCureIsRoundedSoThatItStillCures() {
    assertThat(
            List.of(
                Units.MM.atLeast(1.2341),
                Units.MM.atMost(1.2349),
                Quantity.FORCE.atLeast(1234.01, Units.MM)))
        .containsExactly("1.235 mm", "1.234 mm", "1235 N");
    assertThat(Stream.of(10.0, 0.01, 1e-5).map(Quantity::rpmAtMost))
        .containsExactly(Optional.of("95.4 rpm"), Optional.of("0.095 rpm"), Optional.empty());
  }

  @Test
  void aQuantityHasItsUnitAndItsPrecision() {
    assertThat(
            List.of(
                Quantity.LENGTH.show(0.01234, Units.MM),
                Quantity.LENGTH.show(1.01234, Units.MM),
                Quantity.ACCELERATION.show(1.234567, Units.INCH),
                Quantity.ANGLE.show(12.3456, Units.MM),
                Quantity.NUMBER.show(1e-10, Units.MM),
                Quantity.TIME.show(2.34, Units.MM),
                Quantity.direction(-Math.PI / 2)))
        .containsExactly("0.0123 mm", "1.012 mm", "1.2346 in/s²", "12.35°", "0", "2.3 s", "270°");
  }

  @Test
  void aRuleOfThumbWarnsALimitFailsAndRoundingDoesNeither() {
    Limit stated = Limit.of(OptionalDouble.of(1000), 30);
    assertThat(Stream.of(1000 + 1e-7, 1000.001).map(stated::asMost))
        .containsExactly(Status.PASS, Status.FAIL);
    assertThat(Stream.of(1000 - 1e-7, 999.999).map(stated::asLeast))
        .containsExactly(Status.PASS, Status.FAIL);
    Limit usual = Limit.of(OptionalDouble.empty(), 30);
    assertThat(Stream.of(20.0, 60.0, 120.0).map(value -> usual.atMost(value).excess()))
        .containsExactly(0.0, 0.5, 0.75);
    assertThat(
            Criterion.worst(Stream.of(usual.atMost(120), stated.atMost(1001), stated.atMost(1002)))
                .value())
        .isEqualTo(1002);
    assertThat(Criterion.of(Status.FAIL))
        .matches(Criterion::fails)
        .extracting(Criterion::excess)
        .isEqualTo(0.5);
    assertThat(Material.STEEL.compliance()).isCloseTo(0.9159 / 207e9, within(1e-20));
  }
}
