package org.camwright.internal.core.mechanism.rapier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Roots;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Quantity;

/**
 * The length to set the output link to for each narrower cloth, with the cams, the coupler and the
 * timing unchanged.
 */
final class SettingTable {
  private SettingTable() {}

  /** Takes the arm's angle at which the rapier enters the shed. */
  static void report(SwingLinkage linkage, Loom loom, double armAtEntry, Findings findings) {
    DoubleUnaryOperator width =
        length -> {
          SwingLinkage set = linkage.withOutput(length);
          return set.advancesThroughout()
              ? 2
                  * loom.travelPerRadian()
                  * (set.swing() - set.turned(Jet.constant(armAtEntry)).value())
              : Double.NaN;
        };
    double step = Decimals.roundStep(loom.reedWidth() / 15);
    List<Result.Row> rows = new ArrayList<>();
    double shorter = 0.999 * linkage.output();
    for (double cloth = loom.reedWidth();
        cloth > 0.55 * loom.reedWidth();
        cloth = step * Math.ceil(cloth / step - 1 - 1e-9)) {
      double wanted = cloth;
      double longer = shorter;
      while (width.applyAsDouble(longer) > wanted && longer < 10 * linkage.output()) {
        longer *= 1.02;
      }
      if (!(width.applyAsDouble(longer) <= wanted)) {
        break;
      }
      SwingLinkage set =
          linkage.withOutput(
              Roots.between(length -> width.applyAsDouble(length) - wanted, shorter, longer));
      rows.add(
          Result.Row.of(
              "",
              cloth,
              set.output(),
              set.swing() * loom.travelPerRadian(),
              Angles.degrees(set.outputAngle(Jet.constant(set.inputStart())).value()),
              90 - Math.toDegrees(set.worstTransmission())));
      shorter = set.output();
    }
    if (!rows.isEmpty()) {
      findings.table(
          "settings",
          "Setting for the cloth's width",
          List.of(
              new Result.Column("cloth_width", "Cloth width", Quantity.LENGTH),
              new Result.Column("output", "Output link", Quantity.LENGTH),
              new Result.Column("stroke", "Stroke", Quantity.LENGTH),
              new Result.Column("output_start", "Output at rest", Quantity.ANGLE),
              new Result.Column("min_transmission_angle", "Worst transmission", Quantity.ANGLE)),
          rows);
    }
  }
}
