package org.camwright.internal.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.job.Analysis;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.export.drafting.HoleWords;
import org.camwright.internal.export.drawing.Dimensions;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.drawing.Style;
import org.camwright.internal.export.drawing.Typeface;

/**
 * What stands above a drawing's title block: failed checks, notes, and tables of holes and arcs.
 */
record PartNotes(Analysis analysis, Part part) {
  /** An outline of more arcs than this would not be laid out by hand. */
  private static final int MOST_ARCS = 14;

  /** A perforated part is made from its DXF file, and not from a table. */
  private static final int MOST_HOLES = 120;

  /** The list of checks has the others. */
  private static final int MOST_FAILURES = 3;

  /** Takes the texts that the title block had no room for. */
  void write(NoteColumns columns, List<String> fromTitleBlock) {
    analysis.checks().stream()
        .filter(check -> check.failed() && check.concerns(part.id()))
        .limit(MOST_FAILURES)
        .forEach(
            check ->
                columns.paragraph(
                    "", check.id() + ": " + check.message(), Font.BODY.in(Style.RED)));

    ShopNotes shop = new ShopNotes(analysis, part);
    List<String> notes =
        Stream.of(
                shop.requirements(),
                analysis.job().paperwork().requirements().notes(),
                part.notes(),
                shop.making(),
                fromTitleBlock)
            .flatMap(List::stream)
            // The font has the letter that drafters have always used for the sign of a diameter.
            .map(note -> note.replace('⌀', 'Ø').replace('∅', 'Ø'))
            .collect(Collectors.toCollection(ArrayList::new));
    if (notes.stream()
        .flatMapToInt(String::codePoints)
        .anyMatch(code -> Typeface.shown(code) != code)) {
      notes.add(
          "A ? in these notes stands for a sign that the font lacks. The job file has the text.");
    }
    columns.paragraph("", "Notes", Font.HEADING);
    for (int i = 0; i < notes.size(); i++) {
      columns.paragraph((i + 1) + ".", notes.get(i), Font.BODY);
    }
    holes(columns);
    columns.table("Arcs of the outline", List.of("Centre X", "Centre Y", "Radius"), arcs(), false);
  }

  /** A lone bore needs no table: it is where the centre lines cross. */
  private void holes(NoteColumns columns) {
    List<Hole> holes = part.holes();
    if (holes.size() == 1 && part.features().isSeat(holes.get(0))) {
      return;
    }
    HoleWords words =
        new HoleWords(
            part, analysis.job().paperwork().requirements().fit(), analysis.job().units());
    columns.table(
        "Holes, from the centre lines",
        List.of("", "X", "Y", "Size"),
        holes.stream()
            .limit(MOST_HOLES)
            .map(
                hole ->
                    List.of(
                        hole.label(),
                        length(words.centre(hole).x()),
                        length(words.centre(hole).y()),
                        words.size(hole)))
            .toList(),
        true);
    if (holes.size() > MOST_HOLES) {
      columns.paragraph(
          "", "The other " + (holes.size() - MOST_HOLES) + " are in the DXF file.", Font.SMALL);
    }
  }

  /**
   * Returns the rows of an outline that is a few exact arcs, from which it could be laid out by
   * hand. A yoke's notes give its radii, and the view gives a plain disc's diameter.
   */
  private List<List<String>> arcs() {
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
    boolean told =
        part.id() == PartId.YOKE
            || (part.outline().pieces().size() == 1
                && part.outline().bounds().centre().length() < Tolerances.SLIGHT);
    return rows.size() <= MOST_ARCS && freeForm.isEmpty() && !told
        ? rows.stream().distinct().toList()
        : List.of();
  }

  private String length(double value) {
    return Dimensions.figure(value, analysis.job().units());
  }
}
