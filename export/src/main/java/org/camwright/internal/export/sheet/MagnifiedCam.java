package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.inspection.Deviation;
import org.camwright.internal.core.mechanism.inspection.Inspection;
import org.camwright.internal.core.mechanism.inspection.Nominal;
import org.camwright.internal.core.mechanism.inspection.Wall;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/** A made cam's points, with their error magnified inside the band round the exact wall. */
record MagnifiedCam(Inspection inspection, Units units) {
  /** Of the dots that fall in one square of this side, in millimetres of paper, one is drawn. */
  private static final double GRAIN = 0.25;

  private static final double DOT = 0.3;

  /** The band is drawn with this many chords, and at least two to each piece of the wall. */
  private static final int CHORDS = 720;

  /** With no band, an error below this share of the size is not magnified to fill the picture. */
  private static final double FAINTEST = 1e-5;

  View draw(Drawing page, Box box) {
    Nominal nominal = inspection.nominal();
    double half = inspection.band().orElse(0) / 2;
    List<List<Cut.Deviation>> lines = new ArrayList<>();
    lines.add(
        inspection.surveys().stream()
            .flatMap(survey -> survey.points().stream())
            .map(
                point ->
                    new Cut.Deviation(point.place().point(), point.place().normal(), point.error()))
            .toList());
    nominal.walls().forEach(wall -> lines.add(exact(wall)));
    ErrorPicture error =
        ErrorPicture.of(lines, nominal.bounds(), Math.max(half, FAINTEST * nominal.size()));
    page.text(
        error.factor() > 1
            ? "Error, magnified " + Decimals.trimmed(error.factor(), 0) + " times"
            : "Error, at its true size",
        box.minX(),
        box.maxY() - 3.2,
        Font.HEADING);
    double under = page.paragraph(key(half), box.minX(), box.maxY() - 4.5, box.width(), Font.SMALL);
    Box model = nominal.bounds().grown(error.reach()).with(Vec.ORIGIN);
    View view =
        View.filling(model, units, new Box(box.minX(), box.minY() + 3, box.maxX() - 4, under - 1));
    // The first two edges are those of the points, and the rest are the walls'.
    error.tolerance().stream()
        .skip(2)
        .filter(any -> half > 0)
        .forEach(
            edge ->
                page.add(
                    new Mark.Polyline(
                        edge.stream().map(view::of).toList(), Style.line(0xA9B0B8, 0.2))));
    Stream.concat(
            nominal.walls().stream(),
            nominal.others().stream().filter(wall -> wall.role() == Wall.Role.HOLE))
        .forEach(
            wall ->
                page.add(
                    new Mark.Polyline(
                        exact(wall).stream().map(at -> view.of(at.point())).toList(), Style.THIN)));
    new Dimensions(page).centreLines(view.of(Vec.ORIGIN), view.of(model));
    page.text("0°", view.of(model).maxX() + 0.8, view.origin().y() - 0.9, Font.SMALL);
    dots(error, view, page);
    view.scaleBar(page, box.minX(), box.minY(), box.width() / 3);
    return view;
  }

  private String key(double half) {
    return "Black: the exact wall."
        + (half > 0
            ? " Grey: the band, ±"
                + Quantity.LENGTH.show(half, units)
                + ". Blue: within it. Red: outside it."
            : " Blue: as measured.")
        + (inspection.strays().isEmpty() ? "" : " Rings: strays, not to scale.")
        + (inspection.isGross() ? " Far points are drawn nearer." : "");
  }

  private static List<Cut.Deviation> exact(Wall wall) {
    int pieces = wall.curve().pieces().size();
    int each = Math.max(2, CHORDS / pieces);
    return IntStream.rangeClosed(0, pieces * each)
        .mapToObj(i -> wall.at((double) i / each))
        .map(place -> new Cut.Deviation(place.point(), place.normal(), 0))
        .toList();
  }

  private void dots(ErrorPicture error, View view, Drawing page) {
    Function<Deviation, Vec> seen =
        point ->
            view.of(
                error.magnified(
                    new Cut.Deviation(
                        point.place().point(), point.place().normal(), point.error())));
    for (boolean out : List.of(false, true)) {
      Set<Vec> taken = new HashSet<>();
      Style style = Style.solid(out ? Style.RED : Style.BLUE);
      inspection.judged().stream()
          .filter(point -> inspection.isOut(point.error()) == out)
          .map(seen)
          .filter(at -> taken.add(new Vec(Math.rint(at.x() / GRAIN), Math.rint(at.y() / GRAIN))))
          .forEach(at -> page.circle(at, DOT, style));
    }
    inspection
        .strays()
        .forEach(stray -> page.circle(seen.apply(stray), 1.5, Style.line(Style.RED, 0.25)));
  }
}
