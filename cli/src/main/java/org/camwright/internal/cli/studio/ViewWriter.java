package org.camwright.internal.cli.studio;

import java.util.List;
import org.camwright.internal.cli.studio.form.VariantWording;
import org.camwright.internal.cli.studio.form.Wording;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.report.Result;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.data.Json;
import org.camwright.internal.export.data.JsonReport;
import org.camwright.internal.export.format.SvgWriter;
import org.camwright.internal.export.sheet.Facts;
import org.camwright.internal.export.sheet.TextTable;

/** Writes what the page's views have in common: the verdict, facts, and shapes with y negated. */
final class ViewWriter {
  /** The digits of a number that is only drawn: finer than a screen, and half the text of ten. */
  static final int DIGITS = 5;

  private final Json json;
  private final Analysis analysis;
  private final Units units;
  private final VariantWording variants;

  ViewWriter(Json json, Analysis analysis) {
    this.json = json;
    this.analysis = analysis;
    this.units = analysis.job().units();
    this.variants = new VariantWording(analysis.studies());
  }

  void verdict() {
    json.key("passed").value(analysis.passed());
    json.key("checks")
        .objects(analysis.checks(), check -> JsonReport.check(json, check, variants.of(check)));
  }

  void facts(List<Result> results) {
    Facts.of(results.stream().map(variants::of).toList(), units)
        .forEach(
            fact ->
                json.array(
                    () ->
                        json.value(Wording.of(fact.label()))
                            .value(Wording.ofChanges(fact.value()))));
  }

  void tables(List<Result> results) {
    json.key("tables").objects(TextTable.among(results, units), this::table);
  }

  private void table(TextTable table) {
    json.key("title")
        .value(table.title())
        .key("headings")
        .array(() -> table.headings().forEach(json::value));
    json.key("rows").array(() -> table.rows().forEach(this::row));
  }

  /** Returns a label, which may be the name of a variant, as the page shows it. */
  String named(String label) {
    return variants.name(label);
  }

  /** A row may be named after a variant. */
  private void row(List<String> cells) {
    json.array(
        () -> {
          cells.stream().limit(1).map(this::named).forEach(json::value);
          cells.stream().skip(1).forEach(json::value);
        });
  }

  /** Writes a point or a direction as the mechanism has it, with y upwards. */
  void point(String key, Vec point) {
    json.key(key).array(() -> json.value(point.x(), DIGITS).value(point.y(), DIGITS));
  }

  /** Writes a box as an SVG viewBox. */
  void box(String key, Box box) {
    box(json, key, box);
  }

  static void box(Json json, String key, Box box) {
    json.key(key)
        .array(
            () -> json.value(box.minX()).value(-box.maxY()).value(box.width()).value(box.height()));
  }

  String path(List<Contour> contours) {
    return SvgWriter.path(contours, units.decimals() + 1);
  }
}
