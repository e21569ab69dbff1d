package org.camwright.internal.gcode.judge;

import java.util.Optional;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.path.Remnant;

/**
 * The {@code stock} check, for a job that states its stock: whether the part lies within it, and
 * whether it stays whole round the cut.
 */
public final class StockCheck {
  private StockCheck() {}

  /** Returns the failure of a part that the stock does not cover. */
  public static Optional<Check> misfit(Part part, Machining machining, Setting setting) {
    Curve outline = part.outline();
    Units units = setting.units();
    return machining
        .realStock()
        .flatMap(
            stock -> {
              Extremum out = furthestOut(outline, stock);
              Vec place = outline.at(out.at()).point();
              return out.value() <= setting.tolerance()
                  ? Optional.empty()
                  : Optional.of(
                      Check.of(
                              CheckId.STOCK,
                              Status.FAIL,
                              "the part sticks out of the stock by "
                                  + units.length(out.value())
                                  + " at "
                                  + units.point(place)
                                  + ": "
                                  + cure(part, stock, machining, units))
                          .measured(out.value(), 0)
                          .marking(place));
            });
  }

  /** Returns the check of a part that the stock covers, given what the cut leaves of the rest. */
  public static Optional<Check> frame(
      Part part, Remnant remnant, Machining machining, Setting setting) {
    return machining
        .realStock()
        .filter(stock -> misfit(part, machining, setting).isEmpty())
        .map(
            stock ->
                frame(
                    remnant,
                    machining.holding().tabs() > 0,
                    cure(part, stock, machining, setting.units())));
  }

  private static Check frame(Remnant remnant, boolean tabbed, String cure) {
    if (remnant.pieces() > 0) {
      return Check.of(
          CheckId.STOCK,
          Status.WARN,
          "the cut runs out of the stock's edge, and leaves "
              + (remnant.pieces() == 1 ? "an open piece" : remnant.pieces() + " pieces")
              + " of it"
              + (tabbed ? ", which a tab may miss" : "")
              + ": hold what is left down, with no jaw or clamp in the cutter's way, or "
              + cure);
    }
    if (remnant.framed()) {
      return Check.of(CheckId.STOCK, Status.PASS, "the stock stays a closed frame round the cut");
    }
    return tabbed
        ? Check.of(
            CheckId.STOCK,
            Status.FAIL,
            "the cut takes all the stock round the part, so the tabs join it to nothing: " + cure)
        : Check.of(
            CheckId.STOCK,
            Status.WARN,
            "the cut takes all the stock round the part, and would meet whatever holds its edge: take the jaws or clamps away before the outline is cut, or "
                + cure);
  }

  private static Extremum furthestOut(Curve outline, Stock stock) {
    return Extremes.max(t -> stock.distance(outline.at(t).point()), outline.grid());
  }

  /** Returns stock of the same kind that is wide enough for every cut, in round numbers. */
  private static String cure(Part part, Stock stock, Machining machining, Units units) {
    double margin = machining.margin(units);
    int decimals = units.decimals() - 3;
    return stock.match(
        plate -> {
          Box box = part.outline().bounds().grown(margin).with(plate.bounds());
          return "set stock = [["
              + up(box.minX(), -1, decimals)
              + ", "
              + up(box.minY(), -1, decimals)
              + "], ["
              + up(box.maxX(), 1, decimals)
              + ", "
              + up(box.maxY(), 1, decimals)
              + "]]";
        },
        bar ->
            "set stock_diameter = "
                + up(
                    bar.diameter() + 2 * (furthestOut(part.outline(), bar).value() + margin),
                    1,
                    decimals));
  }

  /** Returns a number that is rounded the way that a sign says. */
  private static String up(double value, int sign, int decimals) {
    return Decimals.trimmed(sign * Decimals.up(sign * value, decimals), decimals);
  }
}
