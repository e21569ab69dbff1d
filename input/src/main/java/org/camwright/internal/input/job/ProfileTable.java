package org.camwright.internal.input.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Integrals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.FlawedDesign;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Variant;
import org.camwright.internal.core.mechanism.profile.FormulaSupport;
import org.camwright.internal.core.mechanism.profile.FourierSeries;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.mechanism.profile.Reuleaux;
import org.camwright.internal.core.mechanism.profile.SupportProfile;
import org.camwright.internal.core.report.FlawWords;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.formula.BadFormula;
import org.camwright.internal.input.formula.FormulaParser;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/** Reads a profile that is given by its shape, from [cam] or from a [[compare]] entry. */
final class ProfileTable {
  static final int HIGHEST_ORDER = 5000;
  private static final int MOST_SIDES = 99;
  private static final int MOST_VARIANTS = 5;

  private ProfileTable() {}

  static Optional<Profile> support(Reading reading, Table table) {
    Optional<String> formula = table.text("support");
    List<List<Double>> terms = table.rows("fourier", 3, "[order, cosine, sine]");
    if (table.has("fourier")) {
      if (formula.isPresent()) {
        table.problem("fourier", "the profile is also given as support. Keep one");
      }
      return series(table, terms)
          .flatMap(
              series ->
                  sized(
                      reading,
                      table,
                      "fourier",
                      series.cycle(),
                      "Fourier series of " + series.harmonics().size() + " harmonics"));
    }
    table.need(
        "support", "Add support = \"25 + 2*cos(3*t)\", or fourier = [[0, 25, 0], [3, 2, 0]]");
    try {
      if (formula.isPresent()) {
        return sized(
            reading,
            table,
            "support",
            FormulaSupport.of(FormulaParser.parse(formula.get())),
            "Support function " + TextFile.quoted(formula.get().strip()));
      }
    } catch (BadFormula e) {
      table.problem("support", e.describe(formula.orElse("")));
    } catch (FlawedDesign e) {
      table.problem("support", FlawWords.of(e, reading.units()));
    }
    return Optional.empty();
  }

  private static Optional<FourierSeries> series(Table table, List<List<Double>> terms) {
    double mean = 0;
    Set<Double> orders = new HashSet<>();
    List<FourierSeries.Harmonic> harmonics = new ArrayList<>();
    for (List<Double> term : terms) {
      double order = term.get(0);
      if (order != Math.rint(order) || order < 0 || order > HIGHEST_ORDER || !orders.add(order)) {
        table.problem(
            "fourier",
            "order "
                + Decimals.trimmed(order, 6)
                + " cannot be used. Each entry is [order, cosine, sine], with a different whole order from 0 to "
                + HIGHEST_ORDER);
        return Optional.empty();
      }
      if (order == 0) {
        mean = term.get(1);
      } else {
        harmonics.add(new FourierSeries.Harmonic((int) order, term.get(1), term.get(2)));
      }
    }
    return terms.isEmpty() ? Optional.empty() : Optional.of(new FourierSeries(mean, harmonics));
  }

  private static Optional<Profile> sized(
      Reading reading, Table table, String key, Cycle support, String description) {
    double breadth = Integrals.of(normal -> support.at(normal).value(), support.grid()) / Math.PI;
    if (!(breadth >= 10 * reading.tolerance() && breadth <= Range.LENGTH.most())) {
      table.problem(
          key,
          "the mean breadth comes to "
              + reading.units().length(breadth)
              + ", which is no cam. The constant term must be half the breadth, as the 25 in 25 + 2*cos(3*t)");
      return Optional.empty();
    }
    return Optional.of(new SupportProfile(support, description));
  }

  static Optional<Profile> reuleaux(Reading reading, Table table) {
    OptionalInt sides = table.whole("sides", 3, MOST_SIDES);
    OptionalDouble breadth = table.optional("breadth", breadth(reading));
    double cornerRadius = table.number("corner_radius", Range.LENGTH_OR_ZERO, 0);
    List<Vec> corners =
        table.rows("corners", 2, "[x, y]").stream()
            .map(pair -> new Vec(pair.get(0), pair.get(1)))
            .toList();
    if (!table.has("corners")) {
      table.need("sides", "Add sides = 3, or list the corners");
      table.need("breadth", "Add breadth = <number>");
    }
    int count = corners.isEmpty() ? sides.orElse(3) : corners.size();
    if (count % 2 == 0 || count < 3 || count > MOST_SIDES || sides.orElse(count) != count) {
      table.problem(
          corners.isEmpty() ? "sides" : "corners",
          "a Reuleaux polygon has an odd number of sides from 3 to "
              + MOST_SIDES
              + ", and as many corners; found "
              + count);
    }
    if (2 * cornerRadius >= breadth.orElse(Double.NaN)) {
      table.problem(
          "corner_radius", "must be less than half the breadth, which would make a circle");
    }
    try {
      if (reading.isSound()) {
        return Optional.of(
            corners.isEmpty()
                ? Reuleaux.regular(count, breadth.orElseThrow(), cornerRadius)
                : Reuleaux.irregular(
                    corners, breadth, cornerRadius, reading.units().pick(0.02, 0.002)));
      }
    } catch (FlawedDesign e) {
      table.problem("corners", FlawWords.of(e, reading.units()));
    }
    return Optional.empty();
  }

  /** Returns the range of a cam's size, which must be well above the tolerance. */
  static Range breadth(Reading reading) {
    return new Range(Quantity.LENGTH, 10 * reading.tolerance(), Range.LENGTH.most());
  }

  /**
   * Reads the [[compare]] entries. One without a type is the job's own profile on another shaft.
   */
  static List<Variant> variants(Reading reading, Optional<Profile> own, Blank blank) {
    List<Variant> variants = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (Table entry : reading.root().tables("compare")) {
      String type =
          entry.choice("type", List.of("same", "support", "reuleaux"), word -> word, "same");
      Optional<Profile> profile =
          type.equals("same")
              ? own
              : type.equals("support") ? support(reading, entry) : reuleaux(reading, entry);
      Vec shaft = entry.point("shaft").orElse(Vec.ORIGIN);
      String label =
          JobReader.label(
              entry,
              "name",
              (type.equals("same") ? "Shaft" : type + ", shaft")
                  + " at "
                  + reading.units().point(shaft));
      if (!labels.add(label) || labels.size() > MOST_VARIANTS) {
        entry.problem(
            "name",
            "a sheet compares at most " + MOST_VARIANTS + " others, each with its own name");
      }
      if (profile.isEmpty() && reading.isSound()) {
        entry.need(
            "type",
            "This job's cam has no fixed shape to move. Add type = \"support\" or \"reuleaux\"");
      }
      profile.ifPresent(shape -> variants.add(new Variant(label, new Cam(shape, shaft, blank))));
    }
    return variants;
  }
}
