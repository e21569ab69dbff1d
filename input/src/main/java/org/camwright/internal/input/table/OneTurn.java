package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.input.text.BadInput;

/** Makes one whole turn of a table of angles, as a cam needs and an inspection does not. */
public final class OneTurn {
  /**
   * An angle this near to a whole turn, in radians, is 0: it takes 6.2832 for 2π. More would merge
   * the first rows of a fine table.
   */
  static final double ROUNDED_TURN = 2e-5;

  private static final int FEWEST_ROWS = 6;

  /** No curve is fitted across a gap wider than this, in radians. */
  static final double WIDEST_GAP = Math.toRadians(60.01);

  private OneTurn() {}

  /**
   * Returns the rows in order of angle from zero, each angle once, with the base circle put in
   * where it was left out. What it does is added to the table's notes.
   *
   * @param file what messages call it
   */
  public static List<Vec> of(PointTable table, String file) throws BadInput {
    Turns turns = new Turns(table.rows());
    Optional<Turns.Misfit> misfit = turns.firstMisfit();
    if (misfit.isPresent()) {
      throw BadInput.unsettled(
          file,
          0,
          "the angles span more than one turn, and "
              + unclosed(misfit.get().row(), misfit.get().earlier())
              + " Give one turn of the cam; or, for the 720° of an engine's crank, set angles = \"crank\"");
    }
    if (!turns.later().isEmpty()) {
      table
          .notes()
          .tell(
              turns.later().size()
                  + " rows run on past one turn and agree with its start, and were left out");
    }
    List<Vec> rows = distinct(turns, file);
    BaseCircle base = new BaseCircle(table, rows);
    List<Vec> added = new ArrayList<>();
    boolean wide = false;
    for (int i = 0; i < rows.size(); i++) {
      Vec next = rows.get((i + 1) % rows.size());
      List<Vec> between = rows.size() < FEWEST_ROWS ? List.of() : base.after(i);
      boolean gap = Angles.positive(next.x() - rows.get(i).x()) > WIDEST_GAP;
      wide |= gap;
      if (rows.size() < FEWEST_ROWS || (between.isEmpty() && gap)) {
        throw new BadInput(
            file,
            0,
            "the table has no rows from "
                + Quantity.direction(rows.get(i).x())
                + " to "
                + Quantity.direction(next.x())
                + " of the cam. Give at least six rows, all the way round or from where the lobe leaves the base circle to where it returns");
      }
      added.addAll(between);
    }
    if (!table.shaftSettled()
        && (wide || (table.kind() == PointTable.Kind.LIFT && turns.isCutToALobe()))) {
      table
          .notes()
          .assume(
              "the table holds a lobe alone, whose angles were read as the cam's, though an engine's are often the crank's: set angles = \"cam\" or \"crank\"");
    }
    return Stream.concat(rows.stream(), added.stream())
        .sorted(Comparator.comparingDouble(Vec::x))
        .toList();
  }

  private static List<Vec> distinct(Turns turns, String file) throws BadInput {
    List<Vec> sorted =
        turns.first().stream()
            .map(
                row ->
                    new Vec(
                        Math.max(0, Angles.positive(row.x() + ROUNDED_TURN) - ROUNDED_TURN),
                        row.y()))
            .sorted(Comparator.comparingDouble(Vec::x))
            .toList();
    List<Vec> rows = new ArrayList<>(List.of(sorted.get(0)));
    for (Vec row : sorted) {
      Vec last = rows.get(rows.size() - 1);
      if (row.x() - last.x() > (last.x() < ROUNDED_TURN ? ROUNDED_TURN : Tolerances.SAME_ANGLE)) {
        rows.add(row);
      } else if (!turns.agree(last.y(), row.y())) {
        throw new BadInput(file, 0, unclosed(row, last.y()) + " Correct one");
      }
    }
    return rows;
  }

  private static String unclosed(Vec row, double other) {
    return "at "
        + Quantity.direction(row.x())
        + " the table has both "
        + Decimals.trimmed(other, 6)
        + " and "
        + Decimals.trimmed(row.y(), 6)
        + ", so the cam does not close.";
  }
}
