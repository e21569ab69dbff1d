package org.camwright.internal.cli.solid;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * One job in either unit. A length in braces is that many millimetres, or twenty-fifths of an inch,
 * so that round figures and the usual defaults stay round in both.
 */
enum Size {
  MM("mm", "1", 1),
  INCH("in", "0.04", 25.4);

  private final String symbol;
  private final BigDecimal step;
  private final double unit;

  Size(String symbol, String step, double unit) {
    this.symbol = symbol;
    this.step = new BigDecimal(step);
    this.unit = unit;
  }

  /** Returns the millimetres of a length of one in braces. */
  double millimetres() {
    return step.doubleValue() * unit;
  }

  /** Returns a length in braces in the job's units. */
  double typed(double length) {
    return step.doubleValue() * length;
  }

  String text(String template) {
    return Pattern.compile("\\{([-\\d.]+)}")
        .matcher(template.replace("{unit}", symbol))
        .replaceAll(length -> new BigDecimal(length.group(1)).multiply(step).toPlainString());
  }

  /** Returns a job from lines that are parted by semicolons. */
  String job(String lines) {
    return text("format = 1; units = '{unit}'; " + lines).replace("; ", "\n");
  }
}
