package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.core.machining.Cut;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Stock;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.PartShape;
import org.camwright.internal.core.report.Check;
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
  private static final double GAP = 3;

  /** The pictures take this share of the height, and the tables the rest. */
  private static final double PICTURES = 0.48;

  /**
   * The report has these in the drawing's coordinates, and the sheet gives the stock from X0 Y0.
   */
  private static final Set<String> STOCK_CORNERS = Set.of(".stock_from", ".stock_to");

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

  /**
   * Draws the sheet of a program of our own, whose files go by a name. Tables that find no room
   * under the pictures go under the facts, or on to the next page.
   */
  void draw(Machined.Program program, String name, Flow flow) {
    SetupFacts setup = new SetupFacts(machining, machined.part(), units);
    Room room = page("Setup: ", setup.setup(program.stages()), flow);
    Box box = room.beside;
    double foot = box.maxY() - PICTURES * box.height();
    double middle = box.centre().x();
    toolpath(
        program.cut(),
        program.tabs(),
        flow.page(),
        new Box(box.minX(), foot, middle - GAP, box.maxY()));
    error(program.cut(), flow.page(), new Box(middle + GAP, foot, box.maxX(), box.maxY()));

    List<TextTable> left = new ArrayList<>();
    List<Box> free =
        new ArrayList<>(
            List.of(new Box(box.minX(), box.minY(), box.maxX(), foot - 2 * GAP), room.under));
    for (TextTable table : setup.tables(program, name)) {
      Optional<Box> place =
          free.stream()
              .filter(any -> table.height() <= any.height() && table.width() <= any.width())
              .findFirst();
      if (place.isPresent()) {
        Box at = place.get();
        table.draw(flow.page(), at.minX(), at.maxY());
        free.set(
            free.indexOf(at),
            new Box(at.minX(), at.minY(), at.maxX(), at.maxY() - table.height() - GAP));
      } else {
        left.add(table);
      }
    }
    TextTable.flow(left, flow);
  }

  /**
   * Draws what a program from elsewhere does, and its checks. The job's feeds and passes are not
   * that program's, and are left out.
   */
  void drawMeasured(Cut cut, List<Check> checks, Flow flow) {
    Room room =
        page(
            "Measured cut: ",
            List.of(
                new Facts.Fact(
                    machining.machine().match(mill -> "Cutter", beam -> "Kerf"),
                    length(machining.diameter()))),
            flow);
    CheckColumn.draw(checks, flow.page(), room.under);
    Box box = room.beside;
    double middle = box.centre().y();
    toolpath(cut, List.of(), flow.page(), new Box(box.minX(), middle + 2, box.maxX(), box.maxY()));
    error(cut, flow.page(), new Box(box.minX(), box.minY(), box.maxX(), middle - 2));
  }

  /** What the facts leave of their page. */
  private record Room(Box beside, Box under) {}

  /** Starts a page with some facts and the results. */
  private Room page(String title, List<Facts.Fact> first, Flow flow) {
    flow.section(
        title + machined.part().title().toLowerCase(Locale.ROOT), Double.POSITIVE_INFINITY);
    Box all = flow.take(flow.pageRoom());
    List<Facts.Fact> facts = new ArrayList<>(first);
    facts.addAll(
        Facts.of(
            machined.findings().results().stream()
                .filter(result -> STOCK_CORNERS.stream().noneMatch(result.key()::endsWith))
                .toList(),
            units));
    Facts.draw(facts, flow.page(), all.minX(), all.maxY(), FACTS_WIDTH);
    double foot = all.maxY() - facts.size() * TextTable.ROW - 2 * GAP;
    return new Room(
        new Box(all.minX() + FACTS_WIDTH + 10, all.minY(), all.maxX(), all.maxY()),
        new Box(all.minX(), all.minY(), all.minX() + FACTS_WIDTH, foot));
  }

  private String length(double value) {
    return Quantity.LENGTH.show(value, units);
  }

  private View view(Box model, Box box, String title, String key, Drawing page) {
    page.text(title, box.minX(), box.maxY() - 3.2, Font.HEADING);
    double under = page.paragraph(key, box.minX(), box.maxY() - 4.5, box.width(), Font.SMALL);
    View view =
        View.filling(model, units, new Box(box.minX(), box.minY() + 2, box.maxX(), under - 1));
    view.scaleBar(page, box.minX(), box.minY(), Math.min(55, box.width() / 2));
    return view;
  }

  private void toolpath(Cut cut, List<Vec> tabs, Drawing page, Box box) {
    Stock stock = machining.stock(machined.part(), units);
    Box model = stock.bounds().with(machining.origin());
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
            "Blue: the cutter's centre. Red dashes: rapids. Grey: the part. Frame: the stock. Centre lines: the origin."
                + (tabs.isEmpty() ? "" : " Red squares: the tabs."),
            page);
    page.shape(view.of(List.of(stock.edge())), Style.line(Style.GREY, 0.2));
    page.shape(view.of(shape.all()), Style.line(Style.GREY, 0.15).filled(0xE6E9EC));
    new Dimensions(page)
        .centreLines(view.of(machining.origin()), view.of(Box.around(machining.origin())).grown(5));
    if (!feeds.isEmpty()) {
      page.shape(view.of(feeds), Style.line(Style.BLUE, 0.25));
    }
    if (!rapids.isEmpty()) {
      page.shape(view.of(rapids), Style.line(Style.RED, 0.2).dashed(1.2, 0.8));
    }
    for (int i = 0; i < tabs.size(); i++) {
      Vec at = view.of(tabs.get(i));
      Vec label = at.plus(view.of(shape.outline().bounds().centre()).minus(at).unit().times(GAP));
      page.rectangle(Box.around(at).grown(0.7), Style.solid(Style.RED));
      page.text(String.valueOf(i + 1), label.x(), label.y() - 0.8, Font.SMALL.in(Style.RED), 0.5);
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
}
