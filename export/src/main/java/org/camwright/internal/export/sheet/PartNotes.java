package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;

/** The column above a drawing's title block: failed checks, notes, and tables of holes and arcs. */
final class PartNotes {
  /** An outline of more arcs than this would not be laid out by hand. */
  private static final int MOST_ARCS = 14;

  private final Analysis analysis;
  private final Part part;
  private final List<HoleCallout> holes;

  PartNotes(Analysis analysis, Part part, List<HoleCallout> holes) {
    this.analysis = analysis;
    this.part = part;
    this.holes = holes;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(part.notes());
    holes.forEach(hole -> hole.note().ifPresent(notes::add));
    part.holes()
        .forEach(
            hole ->
                hole.match(
                        round -> Optional.<String>empty(),
                        this::making,
                        window -> Optional.<String>empty())
                    .ifPresent(notes::add));
    notes.addAll(atTheBench());
    part.groove()
        .ifPresent(
            groove ->
                notes.add(
                    "Groove "
                        + length(groove.width())
                        + " wide and "
                        + length(groove.depth())
                        + " deep, in the front face."));
    if (part.cam()) {
      analysis
          .job()
          .paperwork()
          .profileTolerance()
          .ifPresent(
              band ->
                  notes.add(
                      "Profile tolerance "
                          + Decimals.significant(band, 4)
                          + ", half on each side of the exact outline."));
    }
    notes.add(
        "Make the outline from the DXF file or the G-code"
            + (part.cam() ? ", and inspect it by the table of radii." : "."));
    return notes;
  }

  void draw(Drawing page, Box frame) {
    List<String> notes = notes();
    double left = frame.maxX() - TitleBlock.WIDTH;
    double width = TitleBlock.WIDTH - 3;
    double y = frame.maxY() - 4;
    for (Check check :
        analysis.checks().stream()
            .filter(check -> check.failed() && check.concerns(part.id()))
            .limit(3)
            .toList()) {
      y =
          page.paragraph(
                  check.id() + ": " + check.message(), left, y, width, Font.BODY.in(Style.RED))
              - 2;
    }
    y = page.paragraph("Notes", left, y, width, Font.HEADING) - 1;
    for (int i = 0; i < notes.size(); i++) {
      page.text((i + 1) + ".", left, y - Font.BODY.size(), Font.BODY);
      y = page.paragraph(notes.get(i), left + 4, y, width - 4, Font.BODY) - 1;
    }
    double floor = frame.minY() + TitleBlock.HEIGHT + 6;
    for (TextTable table : List.of(holeTable(), arcTable())) {
      if (!table.rows().isEmpty() && y - floor > 25) {
        TextTable shown = table.split(y - 3 - floor).get(0);
        shown.draw(page, left, y - 3);
        y -= shown.height() + 3;
        if (shown.rows().size() < table.rows().size()) {
          y =
              page.paragraph(
                  "The other "
                      + (table.rows().size() - shown.rows().size())
                      + " are in the DXF file.",
                  left,
                  y - 0.5,
                  width,
                  Font.SMALL);
        }
      }
    }
  }

  private TextTable holeTable() {
    return new TextTable(
        "Holes, from the centre lines",
        List.of("", "X", "Y", "Size"),
        holes.stream()
            .map(
                hole ->
                    List.of(
                        hole.label(),
                        length(hole.centre().x()),
                        length(hole.centre().y()),
                        hole.size()))
            .toList(),
        true);
  }

  /**
   * Returns the table of an outline that is a few exact arcs, from which it could be laid out by
   * hand.
   */
  private TextTable arcTable() {
    List<List<String>> rows = new ArrayList<>();
    List<Piece> freeForm = new ArrayList<>();
    for (Piece piece : part.outline().pieces()) {
      piece.visit(
          straight -> {},
          round -> {
            if (!round.isCorner()) {
              rows.add(
                  List.of(
                      length(round.centre().x()),
                      length(round.centre().y()),
                      length(Math.abs(round.radius()))));
            }
          },
          freeForm::add);
    }
    boolean exact = rows.size() <= MOST_ARCS && freeForm.isEmpty();
    return new TextTable(
        "Arcs of the outline",
        List.of("Centre X", "Centre Y", "Radius"),
        exact ? rows : List.of(),
        false);
  }

  private String length(double value) {
    return Dimensions.figure(value, analysis.job().units());
  }

  private Optional<String> making(Hole.Keyed keyed) {
    if (keyed.making().broached()) {
      return Optional.of("Broach the keyway after the bore is made. The G-code leaves it out.");
    }
    double flat = keyed.making().flat(keyed.width());
    return keyed.making().relief() > 0
        ? Optional.of(
            "Relieve the keyway's floor to R"
                + length(keyed.making().relief())
                + " at each side, as drawn. Leave its sides straight. "
                + (flat > 0
                    ? "A flat of " + length(flat) + " is left."
                    : "No floor is left, so use a parallel key."))
        : Optional.empty();
  }

  /** Returns a note for each size of hole that the G-code leaves out. */
  private List<String> atTheBench() {
    Map<Double, Long> counts =
        part.holes().stream()
            .filter(
                hole ->
                    analysis.job().machining().filter(how -> how.leavesToBench(hole)).isPresent())
            .flatMap(hole -> hole.bore().stream())
            .collect(
                Collectors.groupingBy(Hole.Round::diameter, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(
            size ->
                "Drill "
                    + size.getValue()
                    + " × Ø"
                    + length(size.getKey())
                    + " at the bench. The G-code leaves "
                    + (size.getValue() == 1 ? "it" : "them")
                    + " out.")
        .toList();
  }
}
