package org.camwright.internal.cli.proof;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.core.report.Check;

/** A check, and assertions on the numbers and the key words of its message. */
record Said(Check check) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  /** Asserts that the message has these numbers in this order, as they are rounded for print. */
  Said names(double... expected) {
    Matcher numbers = NUMBER.matcher(check.message());
    for (double wanted : expected) {
      boolean found = false;
      while (!found && numbers.find()) {
        found = abs(Double.parseDouble(numbers.group()) - wanted) < 0.002 * abs(wanted) + 0.0011;
      }
      assertThat(found)
          .as("%s, of %s, is in: %s", wanted, Arrays.toString(expected), check.message())
          .isTrue();
    }
    return this;
  }

  Said mentions(String... words) {
    assertThat(check.message()).contains(words);
    return this;
  }

  Said omits(String... words) {
    assertThat(check.message()).doesNotContain(words);
    return this;
  }

  Said measures(double value, double limit) {
    assertThat(check.value().orElseThrow()).isCloseTo(value, within(1e-5 * abs(value) + 1e-6));
    assertThat(check.limit().orElseThrow()).isCloseTo(limit, within(1e-5 * abs(limit) + 1e-6));
    return this;
  }

  Said at(double degrees) {
    assertThat(Math.IEEEremainder(check.at().orElseThrow() - degrees, 360))
        .as("%s is at %s°", check, degrees)
        .isCloseTo(0, within(0.05));
    return this;
  }
}
