package org.camwright.internal.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @Property(seed = "1", tries = 300)
  void aNumberIsWrittenAsBigDecimalWritesIt(@ForAll long seed) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 8));
    int decimals = random.nextInt(7);
    BigDecimal exact = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    assertThat(Decimals.fixed(value, decimals)).isEqualTo(exact.toPlainString());
    assertThat(Decimals.trimmed(value, decimals))
        .isEqualTo(exact.stripTrailingZeros().toPlainString());
  }

  @ParameterizedTest
  @CsvSource({
    "1234.567, 2, 1235",
    "0.0012345, 3, 0.00123",
    "0, 3, 0",
    "-12.5, 5, -12.5",
    "1e-14, 2, 0",
    "1e18, 3, 1000000000000000000"
  })
  void significantDigitsKeepTheWholePart(double value, int digits, String text) {
    assertThat(Decimals.significant(value, digits)).isEqualTo(text);
  }

  @Test
  void aCureIsRoundedTowardsSafetyButNotForRounding() {
    assertThat(List.of(Decimals.up(1.2341, 3), Decimals.down(1.2349, 3), Decimals.up(0.1 + 0.2, 3)))
        .containsExactly(1.235, 1.234, 0.3);
    assertThat(Stream.of(0.07, 1.0, 1.99, 2.0, 499.0, 500.0).map(Decimals::roundStep))
        .containsExactly(0.05, 1.0, 1.0, 2.0, 200.0, 500.0);
    assertThat(Decimals.fixed(1.0 / 3, 14)).isEqualTo("0.33333333333333");
    assertThat(Decimals.trimmed(0.5, 14)).isEqualTo("0.5");
    assertThatThrownBy(() -> Decimals.fixed(Double.NaN, 2))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
