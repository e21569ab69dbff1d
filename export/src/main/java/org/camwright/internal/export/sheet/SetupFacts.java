package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Beam;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.machining.Mill;
import org.camwright.internal.core.machining.Stage;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Machined;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;

/**
 * What a setup sheet says in words and figures. Places are in the program's coordinates, as the
 * machinist sees them.
 */
final class SetupFacts {
  /** A longer name of a file is shown by its end, which is what tells a part's files apart. */
  private static final int LONGEST_NAME = 36;

  private final Machining machining;
  private final Part part;
  private final Units units;

  SetupFacts(Machining machining, Part part, Units units) {
    this.machining = machining;
    this.part = part;
    this.units = units;
  }

  private static Facts.Fact fact(String label, String value) {
    return new Facts.Fact(label, value);
  }

  private String length(double value) {
    return Quantity.LENGTH.show(value, units);
  }

  private String figure(double value) {
    return Quantity.LENGTH.figure(value, units);
  }

  private String feed(double value) {
    return Quantity.FEED.show(value, units);
  }

  List<Facts.Fact> setup(List<Stage> stages) {
    List<Facts.Fact> facts = new ArrayList<>();
    facts.add(
        fact(
            "Post and process",
            machining.dialect().controller().label() + ", " + machining.machine().label()));
    facts.addAll(stock());
    facts.add(
        fact(
            "X0 Y0",
            machining.origin().length() > 0
                ? units.point(machining.origin()) + " " + units.symbol() + " on the drawing"
                : part.cam() ? "shaft centre" : "the drawing's centre lines"));
    machining.machine().mill().ifPresent(mill -> facts.add(fact("Z0", mill.zZero().place())));
    facts.add(fact("Work offset", "G" + machining.dialect().workOffset().orElse(54)));
    facts.addAll(machining.machine().match(mill -> milling(mill, stages), this::burning));
    facts.add(fact("Coolant", machining.coolant().name().toLowerCase(Locale.ROOT)));
    facts.add(fact("Holding", holding()));
    if (machining.holding().tabs() > 0 && machining.machine().mill().isPresent()) {
      facts.add(fact("Plunges behind each tab", "use a centre-cutting mill"));
    }
    Hole.widestBore(machining.offTheMachine(part).holes())
        .filter(any -> machining.holding().clamp())
        .ifPresent(bore -> facts.add(fact("Widest clamp at the " + bore.label(), clamp(bore))));
    List<String> later =
        part.holes().stream().flatMap(hole -> later(hole).stream()).distinct().toList();
    if (!later.isEmpty()) {
      facts.add(fact("Afterwards", String.join("; ", later)));
    }
    return facts;
  }

  /** The cutter runs along the outline, so a clamp must end short of it. */
  private String clamp(Hole.Round bore) {
    double margin = units.pick(2, 0.08);
    double wall = -part.outline().nearest(bore.centre()).distance();
    double widest = Decimals.down(2 * (wall - margin), units.decimals() - 2);
    String clear = length(margin) + " clear of the cut";
    return widest > bore.diameter() ? "Ø" + length(widest) + ", " + clear : "none is " + clear;
  }

  /** A spoil board is chosen by this, so it is the deepest of all the tools. */
  private String below(List<Stage> stages) {
    Stage deepest = stages.stream().max(Comparator.comparingDouble(Stage::depth)).orElseThrow();
    return length(deepest.depth() - part.thickness().orElseThrow())
        + ", with T"
        + deepest.tool().number();
  }

  private Optional<String> later(Hole hole) {
    if (machining.leavesToBench(hole)) {
      return Optional.of("drill each " + hole.label());
    }
    return hole.isBroached() ? Optional.of("broach the keyway") : Optional.empty();
  }

  private List<Facts.Fact> stock() {
    int decimals = units.decimals() - 3;
    DoubleFunction<String> size =
        value ->
            machining.realStock().isPresent()
                ? figure(value)
                : Decimals.trimmed(Decimals.up(value, decimals), decimals);
    String thickness =
        (part.thickness().isPresent() ? " × " + figure(part.thickness().getAsDouble()) : "")
            + " "
            + units.symbol();
    return machining
        .stock(part, units)
        .match(
            plate ->
                List.of(
                    fact(
                        machining.realStock().isPresent() ? "Stock, plate" : "Stock, at least",
                        size.apply(plate.bounds().width())
                            + " × "
                            + size.apply(plate.bounds().height())
                            + thickness),
                    fact(
                        "Its lower left corner, from X0 Y0",
                        place(new Vec(plate.bounds().minX(), plate.bounds().minY())))),
            bar ->
                List.of(
                    fact("Stock, round bar", "Ø" + figure(bar.diameter()) + thickness),
                    fact("Its centre", place(bar.centre()))));
  }

  private String place(Vec point) {
    Vec set = point.minus(machining.origin());
    return "X " + figure(set.x()) + "   Y " + figure(set.y());
  }

  private String holding() {
    Machining.Holding holding = machining.holding();
    if (holding.tabs() > 0) {
      return holding.tabs()
          + " tabs, "
          + length(holding.tabWidth())
          + " wide"
          + (holding.clamp() ? ", and a clamp" : "");
    }
    return holding.clamp() ? "stops for a clamp before the outline" : "none: the part comes loose";
  }

  private List<Facts.Fact> burning(Beam beam) {
    return List.of(
        fact("Kerf", length(beam.diameter())),
        fact("Power", "S" + Decimals.trimmed(beam.speed(), 0)),
        fact("Pierce time", Quantity.TIME.show(beam.runUp(), units)),
        fact("Feed", feed(beam.feed())));
  }

  private List<Facts.Fact> milling(Mill mill, List<Stage> stages) {
    Mill.Passes passes = mill.passes();
    String register = "G41/G42; D" + mill.cutter().number() + " holds ";
    return List.of(
        fact("Direction", (machining.climb() ? "climb" : "conventional") + ", spindle clockwise"),
        fact(
            "Finishing feed" + (mill.feedAtEdge() ? ", at the cutting edge" : ""),
            feed(mill.finishFeed())),
        fact("Step down, at most", length(passes.stepDown())),
        fact("Cuts below the part", below(stages)),
        fact(
            "Left for finishing",
            length(passes.stockToLeave()) + (passes.spring() ? ", then a spring pass" : "")),
        fact(
            "Compensation",
            switch (mill.compensation()) {
              case COMPUTER -> "in the program";
              case CONTROLLER -> register + length(machining.radius());
              case WEAR -> register + "0, plus wear";
            }),
        fact("Rapids above the stock", length(passes.safeHeight())));
  }

  /**
   * Returns the tables of tools, operations and tabs that have any rows. The name is that of the
   * part's files.
   */
  List<TextTable> tables(Machined.Program program, String name) {
    return Stream.of(
            tools(program.stages()), operations(program.stages(), name), tabs(program.tabs()))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private String heading(String label, Quantity quantity) {
    return TextTable.withUnit(label, quantity, units);
  }

  private TextTable tools(List<Stage> stages) {
    List<List<String>> rows = new ArrayList<>();
    for (int number : stages.stream().map(stage -> stage.tool().number()).distinct().toList()) {
      double depth =
          stages.stream()
              .filter(stage -> stage.tool().number() == number)
              .mapToDouble(Stage::depth)
              .max()
              .orElseThrow();
      machining
          .machine()
          .mill()
          .flatMap(mill -> mill.tool(number))
          .ifPresent(
              tool ->
                  rows.add(
                      List.of(
                          "T" + number + "   Ø" + figure(tool.diameter()) + " " + tool.label(),
                          Quantity.RPM.figure(tool.speed(), units),
                          Quantity.FEED.figure(tool.feed(), units),
                          Quantity.FEED.figure(tool.plunge(), units),
                          figure(depth))));
    }
    return new TextTable(
        "Tools",
        List.of(
            "",
            heading("Spindle", Quantity.RPM),
            heading("Feed", Quantity.FEED),
            heading("Plunge", Quantity.FEED),
            heading("Cutting length", Quantity.LENGTH)),
        rows,
        true);
  }

  private TextTable operations(List<Stage> stages, String name) {
    List<List<String>> rows = new ArrayList<>();
    for (Stage stage : stages) {
      String file = name + stage.file() + ".nc";
      boolean waits = stage.seconds() == 0;
      long seconds = Math.round(stage.seconds());
      rows.add(
          List.of(
              (rows.size() + 1)
                  + "  "
                  + stage.title()
                  + (stage.count() > 1 ? " × " + stage.count() : ""),
              machining.machine().match(mill -> "T" + stage.tool().number(), Beam::label),
              file.length() > LONGEST_NAME
                  ? "…"
                      + file.substring(
                          file.offsetByCodePoints(
                              file.length(),
                              -Math.min(LONGEST_NAME, file.codePointCount(0, file.length()))))
                  : file,
              machining
                  .machine()
                  .match(
                      mill ->
                          waits
                              ? ""
                              : figure(
                                  mill.zZero().top(part.thickness().orElseThrow()) - stage.depth()),
                      beam -> ""),
              waits ? "" : seconds / 60 + ":" + String.valueOf(100 + seconds % 60).substring(1)));
    }
    return new TextTable(
        "Operations",
        List.of(
            "",
            "Tool",
            "File",
            machining.machine().match(mill -> heading("Lowest Z", Quantity.LENGTH), beam -> ""),
            "Time (min:s)"),
        rows,
        true);
  }

  private TextTable tabs(List<Vec> places) {
    List<List<String>> rows = new ArrayList<>();
    for (Vec place : places) {
      Vec set = place.minus(machining.origin());
      rows.add(List.of("Tab " + (rows.size() + 1), figure(set.x()), figure(set.y())));
    }
    return new TextTable(
        "Tabs, to be dressed off",
        List.of("", heading("X", Quantity.LENGTH), heading("Y", Quantity.LENGTH)),
        rows,
        true);
  }
}
