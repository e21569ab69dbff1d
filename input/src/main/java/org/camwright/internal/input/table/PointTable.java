package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.input.outline.FileUnit;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;

/**
 * A table read as points or as lifts. Its rows are in the file's order, and need not close or go
 * all the way round.
 *
 * @param rows x and y; or the cam's angle in radians and a radius or a lift
 * @param step the worth of the last digit of a length
 * @param unit of its lengths, if it names one
 * @param swing whether its heading says that a lift is an angle
 * @param shaftSettled whether the job, the table or a note says whose angles it has
 */
public record PointTable(
    Kind kind,
    List<Vec> rows,
    double step,
    Optional<FileUnit> unit,
    boolean swing,
    boolean shaftSettled,
    Notes notes) {
  /** What the two columns are. */
  public enum Kind {
    XY,
    POLAR,
    LIFT
  }

  /** Takes the kind of table, if it is known. */
  public static PointTable read(RawFile file, Optional<Kind> stated) throws BadInput {
    return read(file, TableKeys.of(stated));
  }

  /** Reads a text file or a workbook, which are told apart by their content. */
  public static PointTable read(RawFile file, TableKeys stated) throws BadInput {
    Notes notes = new Notes(stated.purpose());
    NumberTable table = numbers(file, stated.sheet(), notes);
    TableKeys keys = table.isCurve() ? stated.orPoints() : stated;
    boolean measured = keys.purpose() == Purpose.MEASUREMENT;
    Pair pair =
        measured ? new MeasuredColumns(table, keys, notes).pair() : Pair.of(table, keys, notes);
    List<Vec> given = rows(table, pair, keys.column().isPresent(), notes);
    int blank = pair.second().values().size() - given.size();
    if (measured && blank > 0) {
      notes.assume(
          blank + " rows are blank in the column " + pair.second().name() + ", and were left out");
    }
    Heading words = pair.second().unitWords();
    boolean swing = pair.kind() == Kind.LIFT && (words.saysDegrees() || words.saysRadians());
    LengthUnit length = LengthUnit.of(table, pair, keys.unit(), notes);
    double factor = length.factor() * (swing && words.saysRadians() ? 180 / Math.PI : 1);
    boolean xy = pair.kind() == Kind.XY;
    AngleColumn.Scale angle =
        xy
            ? new AngleColumn.Scale(factor, true)
            : new AngleColumn(table, pair, notes).scale(given, keys.shaft());
    return new PointTable(
        pair.kind(),
        given.stream().map(row -> new Vec(row.x() * angle.radians(), row.y() * factor)).toList(),
        factor * (xy ? Math.min(pair.first().step(), pair.second().step()) : pair.second().step()),
        length.unit(),
        swing,
        angle.settled(),
        notes);
  }

  static NumberTable numbers(RawFile file, Optional<String> sheet, Notes notes) throws BadInput {
    NumberTable table =
        Workbook.isOne(file)
            ? Workbook.read(file, sheet, notes)
            : TextTable.read(Place.of(file.name()), file.text().text());
    table.notePassedOver(notes);
    return table;
  }

  /** Takes whether the job picks the column: one lobe of several may be blank above and below. */
  static List<Vec> rows(NumberTable table, Pair pair, boolean picked, Notes notes) throws BadInput {
    int from = 0;
    int to = pair.second().values().size();
    if (picked && pair.kind() == Kind.LIFT) {
      while (pair.second().isBlank(from)) {
        from++;
      }
      while (pair.second().isBlank(to - 1)) {
        to--;
      }
    }
    if (!picked && pair.kind() == Kind.LIFT) {
      refuseUnpickedLobe(table, pair.second(), notes);
    }
    List<Vec> rows = new ArrayList<>();
    for (int i = from; i < to; i++) {
      Vec row = new Vec(table.number(pair.first(), i), table.number(pair.second(), i));
      if (pair.kind() == Kind.POLAR && row.y() <= 0) {
        throw table
            .place()
            .unsettled(
                table.lineOf(i),
                "a radius must be more than 0. If these are lifts, "
                    + notes.purpose().choose("columns", "lift"));
      }
      rows.add(row);
    }
    return rows;
  }

  /** A lift that is blank at an end, beside another valve's, lacks the key and not a number. */
  private static void refuseUnpickedLobe(NumberTable table, Column lift, Notes notes)
      throws BadInput {
    boolean blankEnd = lift.isBlank(0) || lift.isBlank(lift.values().size() - 1);
    if (blankEnd
        && table.columns().stream()
            .anyMatch(other -> !other.equals(lift) && other.heading().has(Heading.VALVE))) {
      throw table
          .place()
          .unsettled(
              table.lineOf(0) - 1,
              "the table holds several lobes. Say which is meant, as with "
                  + Pair.key(lift, table, notes.purpose()));
    }
  }

  /** Returns all that was guessed, or empty. */
  public String assumed() {
    return notes.all().stream()
        .filter(note -> note.status() == Status.WARN)
        .map(Notes.Note::words)
        .collect(Collectors.joining("; "));
  }
}
