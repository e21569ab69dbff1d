package org.camwright.internal.cli.studio;

import java.util.List;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.data.Json;
import org.camwright.internal.export.sheet.ErrorPicture;

/** Each part's toolpath and its magnified error, as the page draws them. */
final class MachiningView {
  private final Json json;
  private final ViewWriter writer;
  private final Analysis analysis;
  private final Units units;

  MachiningView(Json json, Analysis analysis) {
    this.json = json;
    this.writer = new ViewWriter(json, analysis);
    this.analysis = analysis;
    this.units = analysis.job().units();
  }

  /** Writes the verdict with the G-code's checks, and each program's path and error. */
  void write() {
    writer.verdict();
    json.key("programs")
        .objects(
            analysis.machined().stream().filter(part -> part.program().isPresent()).toList(),
            machined -> {
              Machining machining = analysis.job().machining().orElseThrow();
              Cut cut = machined.program().orElseThrow().cut();
              Part part = machined.part();
              ErrorPicture error =
                  ErrorPicture.of(
                      cut, part.outline().bounds(), analysis.job().setting().tolerance());
              writer.box("bounds", machining.stock(part, units).bounds());
              json.key("title")
                  .value(part.title())
                  .key("radius")
                  .value(machining.radius())
                  .key("shape")
                  .value(writer.path(PartShape.sketch(part)));
              json.key("feeds")
                  .value(writer.path(cut.contours(false)))
                  .key("rapids")
                  .value(writer.path(cut.contours(true)));
              json.key("caption")
                  .value(
                      "Error magnified "
                          + Decimals.trimmed(error.factor(), 0)
                          + " times; the band is the tolerance, ±"
                          + Quantity.LENGTH.show(analysis.job().setting().tolerance(), units));
              json.key("error")
                  .value(lines(error.measured()))
                  .key("band")
                  .value(lines(error.tolerance()));
              json.key("facts").array(() -> writer.facts(machined.findings().results()));
            });
  }

  private String lines(List<List<Vec>> lines) {
    return writer.path(lines.stream().map(points -> Contour.through(points, true)).toList());
  }
}
