package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Mark;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.View;

/** What a machinist needs before pressing start, with the toolpath and its magnified error. */
final class SetupSheet {
  private static final double FACTS_WIDTH = 105;

  private final Job job;
  private final Machining machining;
  private final Machined machined;
  private final PartShape shape;
  private final Units units;

  SetupSheet(Job job, Machining machining, Machined machined, PartShape shape) {
    this.job = job;
    this.machining = machining;
    this.machined = machined;
    this.shape = shape;
    this.units = job.units();
  }

  /** Takes whether the program is ours, so that the job's feeds and passes are the program's. */
  void draw(Cut cut, boolean own, Flow flow) {
    flow.section(
        (own ? "Setup: " : "Measured cut: ") + machined.part().title().toLowerCase(Locale.ROOT),
        Double.POSITIVE_INFINITY);
    Box all = flow.take(flow.pageRoom());
    List<Facts.Fact> facts =
        new ArrayList<>(
            own
                ? setup()
                : List.of(
                    fact(
                        machining.machine().match(mill -> "Cutter", beam -> "Kerf"),
                        length(machining.diameter()))));
    facts.addAll(Facts.of(machined.findings().results(), units));
    Facts.draw(facts, flow.page(), all.minX(), all.maxY(), FACTS_WIDTH);
    double middle = all.centre().y();
    toolpath(
        cut,
        flow.page(),
        new Box(all.minX() + FACTS_WIDTH + 10, middle + 2, all.maxX(), all.maxY()));
    error(
        cut,
        flow.page(),
        new Box(all.minX() + FACTS_WIDTH + 10, all.minY(), all.maxX(), middle - 2));
  }

  private static Facts.Fact fact(String label, String value) {
    return new Facts.Fact(label, value);
  }

  private String length(double value) {
    return Quantity.LENGTH.show(value, units);
  }

  private String feed(double value) {
    return Quantity.FEED.show(value, units);
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private List<Facts.Fact> setup() {
    Part part = machined.part();
    Box stock = machining.stock(part, units).bounds();
    int decimals = units.decimals() - 3;
    String thickness =
        part.thickness().isPresent()
            ? " × " + Quantity.LENGTH.figure(part.thickness().getAsDouble(), units)
            : "";

    Machining.Holding holding = machining.holding();
    List<Facts.Fact> facts =
        new ArrayList<>(
            List.of(
                fact(
                    "Post and process",
                    machining.dialect().controller().label() + ", " + machining.machine().label()),
                fact(
                    "Stock, at least",
                    Decimals.trimmed(Decimals.up(stock.width(), decimals), decimals)
                        + " × "
                        + Decimals.trimmed(Decimals.up(stock.height(), decimals), decimals)
                        + thickness
                        + " "
                        + units.symbol()),
                fact(
                    "Origin",
                    (part.cam() ? "shaft centre" : "the drawing's centre lines")
                        + machining
                            .machine()
                            .match(mill -> "; Z0 on top of the stock", beam -> "")),
                fact("Work offset", "G" + machining.dialect().workOffset().orElse(54))));
    facts.addAll(machining.machine().match(this::milling, this::burning));
    facts.add(fact("Coolant", word(machining.coolant())));
    facts.add(
        fact(
            "Holding",
            holding.tabs() > 0
                ? holding.tabs()
                    + " tabs, "
                    + length(holding.tabWidth())
                    + " wide"
                    + (holding.clamp() ? ", and a clamp" : "")
                : holding.clamp()
                    ? "stops for a clamp before the outline"
                    : "none: the part comes loose"));
    return facts;
  }

  private View view(Box model, Box box, String title, String key, Drawing page) {
    page.text(title, box.minX(), box.maxY() - 3.2, Font.HEADING);
    page.paragraph(key, box.minX(), box.maxY() - 4.5, box.width(), Font.SMALL);
    View view =
        View.filling(model, units, new Box(box.minX(), box.minY() + 2, box.maxX(), box.maxY() - 8));
    view.scaleBar(page, box.minX(), box.minY());
    return view;
  }

  private void toolpath(Cut cut, Drawing page, Box box) {
    Box stock = machining.stock(machined.part(), units).bounds();
    Box model = stock;
    List<Contour> feeds = cut.contours(false);
    List<Contour> rapids = cut.contours(true);
    for (Cut.Travel travel : cut.travel()) {
      model = model.with(travel.segment().bounds());
    }
    View view =
        view(
            model,
            box,
            "Toolpath",
            "Blue: the cutter's centre. Red dashes: rapids. Grey: the part. Frame: the stock. Centre lines: the origin.",
            page);
    page.rectangle(view.of(stock), Style.line(Style.GREY, 0.2));
    page.shape(view.of(shape.all()), Style.line(Style.GREY, 0.15).filled(0xE6E9EC));
    new Dimensions(page).centreLines(view.of(Vec.ORIGIN), view.of(Box.around(Vec.ORIGIN)).grown(5));
    if (!feeds.isEmpty()) {
      page.shape(view.of(feeds), Style.line(Style.BLUE, 0.25));
    }
    if (!rapids.isEmpty()) {
      page.shape(view.of(rapids), Style.line(Style.RED, 0.2).dashed(1.2, 0.8));
    }
  }

  private void error(Cut cut, Drawing page, Box box) {
    Box model = shape.outline().bounds();
    ErrorPicture error = ErrorPicture.of(cut, model, job.setting().tolerance());
    View view =
        view(
            model.grown(error.reach()),
            box,
            "Error, magnified " + Decimals.trimmed(error.factor(), 0) + " times",
            "Black: the exact wall. Grey: the tolerance, ±"
                + length(job.setting().tolerance())
                + ". Blue: the cut; into the part is a gouge.",
            page);
    error
        .tolerance()
        .forEach(
            line ->
                page.add(
                    new Mark.Polyline(
                        line.stream().map(view::of).toList(), Style.line(0xA9B0B8, 0.15))));
    error
        .measured()
        .forEach(
            line ->
                page.add(
                    new Mark.Polyline(
                        line.stream().map(view::of).toList(), Style.line(Style.BLUE, 0.2))));
    page.shape(view.of(shape.all()), Style.THIN);
  }

  private List<Facts.Fact> burning(Beam beam) {
    return List.of(
        fact("Kerf", length(beam.diameter())),
        fact("Power", "S" + Decimals.trimmed(beam.speed(), 0)),
        fact("Pierce time", Quantity.TIME.show(beam.runUp(), units)),
        fact("Feed", feed(beam.feed())));
  }

  private List<Facts.Fact> milling(Mill mill) {
    Mill.Passes passes = mill.passes();
    return List.of(
        fact(
            "Tool " + mill.cutter().number(),
            "Ø"
                + length(machining.diameter())
                + " flat end mill, cutting length "
                + length(machined.part().thickness().orElse(0) + passes.breakthrough())),
        fact("Spindle", Quantity.RPM.show(mill.cutter().speed(), units) + ", clockwise"),
        fact(
            "Feed" + (mill.feedAtEdge() ? ", at the cutting edge" : ""),
            feed(mill.cutter().feed())),
        fact("Finishing feed", feed(mill.finishFeed())),
        fact("Plunge", feed(mill.cutter().plunge())),
        fact("Step down, at most", length(passes.stepDown())),
        fact("Cuts below the part", length(passes.breakthrough())),
        fact(
            "Left for finishing",
            length(passes.stockToLeave()) + (passes.spring() ? ", then a spring pass" : "")),
        fact("Direction", machining.climb() ? "climb" : "conventional"),
        fact(
            "Compensation",
            switch (machining.machine().compensation()) {
              case COMPUTER -> "in the program";
              case CONTROLLER -> "G41/G42; radius register " + length(machining.radius());
              case WEAR -> "G41/G42; radius register 0, plus wear";
            }),
        fact("Rapids at", "Z " + length(passes.safeHeight())));
  }
}
