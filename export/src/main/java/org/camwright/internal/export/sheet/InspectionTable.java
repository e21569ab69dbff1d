package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Sweep;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Undercut;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;

/** A cam's radius at every fifth degree, by which the made part is measured. */
final class InspectionTable {
  private InspectionTable() {}

  static void draw(Part part, Units units, Flow flow) {
    flow.section("Inspection: " + part.title().toLowerCase(Locale.ROOT), 75);
    List<Curve> walls =
        part.groove()
            .map(groove -> List.of(groove.inner(), groove.outer()))
            .orElse(List.of(part.outline()));
    if (walls.get(0).nearest(Vec.ORIGIN).distance() > -Tolerances.SLIGHT
        || !walls.stream().allMatch(Undercut::isAbsentFrom)) {
      flow.note(
          "There is no table of radii, since the outline is undercut or the shaft centre is not inside it.");
      return;
    }
    flow.note(
        "The distance from the shaft centre to the surface, along a ray at each angle, anticlockwise from the 0° line as seen from the front. Measure with a pointed probe on the ray: a ball or a flat reads more on a slope.");
    List<Sweep> rays =
        walls.stream()
            .map(
                wall ->
                    new Sweep(wall, here -> here.point().angle(), here -> here.point().length()))
            .toList();
    List<String> headings = new ArrayList<>(List.of("Angle (°)"));
    (walls.size() == 1 ? List.of("Radius") : List.of("Inner", "Outer"))
        .forEach(name -> headings.add(TextTable.withUnit(name, Quantity.LENGTH, units)));
    int groups = walls.size() == 1 ? 6 : 4;
    List<TextTable> tables = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      List<List<String>> rows = new ArrayList<>();
      for (int degrees = group * 360 / groups; degrees < (group + 1) * 360 / groups; degrees += 5) {
        List<String> row = new ArrayList<>(List.of(String.valueOf(degrees)));
        for (Sweep ray : rays) {
          row.add(
              Decimals.fixed(
                  ray.touch(Math.toRadians(degrees)).point().point().length(), units.decimals()));
        }
        rows.add(row);
      }
      tables.add(new TextTable("", headings, rows, false));
    }
    TextTable.flow(tables, flow);
  }
}
