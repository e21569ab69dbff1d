package org.camwright.internal.input.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.text.BadInput;

/**
 * Tells what a column of angles counts: degrees or radians, of the cam or of an engine's crank. A
 * mistake makes the acceleration four times wrong, so each guess is a warning, and a toss-up is
 * refused.
 */
final class AngleColumn {
  /** A span of up to this is one turn, in degrees: it takes 6.3 for 2π. */
  static final double ONE_TURN = Math.toDegrees(6.3);

  /** A span of this, in degrees, leaves no gap that a whole turn's table may not have. */
  private static final double NEARLY_A_TURN = 300;

  /** From this span, in degrees, a table looks made to cover one turn rather than one lobe. */
  private static final double WHOLE_TURN = 330;

  /** Up to this span, in degrees, lifts that end on the base circle ran on past their start. */
  private static final double SLIGHT_OVERRUN = 390;

  private static final Pattern CRANK_TITLE = Pattern.compile("crank(shaft)?[ _]?(angle|deg|°)");

  /** As in "degrees ATDC", but not as in "opens 20° BTDC". */
  private static final Pattern DEAD_CENTRE_TITLE =
      Pattern.compile("(?<!\\d\\s?)(deg(rees?)?|angles?|°)\\W{0,3}[ab][tb]dc");

  /** A title that names the cam's degrees too, or only gives a duration in the crank's. */
  private static final Pattern MIXED_TITLE =
      Pattern.compile("cam(shaft)?[ _]?(angle|deg|°)|\\d\\W{0,2}crank");

  private static final Pattern BEFORE = Pattern.compile("\\b(b[tb]dc|before)\\b");
  private static final Pattern AFTER = Pattern.compile("\\b(a[tb]dc|after)\\b");

  private final NumberTable table;
  private final Pair pair;
  private final Notes notes;
  private final String cure;

  /**
   * What was found.
   *
   * @param radians the cam's turn for one of the column's units
   * @param settled whether the shaft was named or guessed aloud, and not just taken for the cam's
   */
  record Scale(double radians, boolean settled) {}

  AngleColumn(NumberTable table, Pair pair, Notes notes) {
    this.table = table;
    this.pair = pair;
    this.notes = notes;
    this.cure = notes.purpose().choose("angles", "cam", "crank");
  }

  /** Takes the rows as the file has them. */
  Scale scale(List<Vec> rows, Optional<TableKeys.Shaft> stated) throws BadInput {
    Heading words = pair.first().unitWords();
    if (LengthUnit.factor(words) != 1) {
      throw table
          .place()
          .fault(
              table.lineOf(0) - 1,
              "the heading "
                  + pair.first().name()
                  + " scales its unit. Convert the column to plain degrees");
    }
    DoubleSummaryStatistics range = rows.stream().mapToDouble(Vec::x).summaryStatistics();
    double width = range.getMax() - range.getMin();
    double unit = words.saysRadians() || (width < 6.3 && !words.saysDegrees()) ? 1 : Math.PI / 180;
    double span = Math.toDegrees(width * unit);
    Turns turns = new Turns(rows.stream().map(row -> new Vec(row.x() * unit, row.y())).toList());
    Optional<TableKeys.Shaft> shaft = stated.isPresent() ? stated : headed(turns, span);
    if (shaft.isEmpty() && span > ONE_TURN) {
      shaft = Optional.of(bySpan(turns, span));
    }
    if (stated.equals(Optional.of(TableKeys.Shaft.CRANK))
        && pair.first().heading().has(Heading.CAM)
        && !pair.first().heading().has(Heading.CRANK)) {
      notes.assume(
          (notes.purpose() == Purpose.OUTLINE ? "the job" : "--angles")
              + " says that the angles are the crank's, but they are headed "
              + pair.first().name()
              + ": check which is right");
    }
    doubtDirection();
    return new Scale(
        shaft.equals(Optional.of(TableKeys.Shaft.CRANK)) ? unit / 2 : unit, shaft.isPresent());
  }

  private void doubtDirection() {
    String heading = pair.first().heading().text().replace(".", "");
    if (BEFORE.matcher(heading).find() && !AFTER.matcher(heading).find()) {
      notes.assume(
          "the angles are headed as before a dead centre, but were read as growing while the shaft turns: "
              + "if they count backwards, change their signs and head them ATDC");
    }
  }

  /** Returns whether a title that names the crank may be speaking of something else. */
  private boolean isTitleMixed() {
    return MIXED_TITLE.matcher(table.head().title().text()).find()
        || table.columns().stream()
            .map(Column::heading)
            .anyMatch(heading -> heading.has(Heading.CRANK) || heading.namesDeadCentre());
  }

  private Optional<TableKeys.Shaft> headed(Turns turns, double span) {
    Heading heading = pair.first().heading();
    boolean crank = heading.has(Heading.CRANK);
    if (!crank && heading.has(Heading.CAM)) {
      return Optional.of(TableKeys.Shaft.CAM);
    }
    boolean timed = !crank && heading.namesDeadCentre();
    String title = table.head().title().text();
    boolean titled =
        !crank
            && !timed
            && (CRANK_TITLE.matcher(title).find() || DEAD_CENTRE_TITLE.matcher(title).find());
    if (!crank && !timed && !titled) {
      return Optional.empty();
    }
    boolean oneTurn = span >= NEARLY_A_TURN && span <= ONE_TURN;
    // A press or a loom has its cams on the crankshaft.
    if (oneTurn && ((titled && isTitleMixed()) || !turns.endsOnBaseCircle())) {
      notes.assume(
          "the angles are called the crank's, but make one turn, and were read as the cam's: "
              + cure);
      return Optional.of(TableKeys.Shaft.CAM);
    }
    if (titled || (timed && span < 360 + NEARLY_A_TURN) || (oneTurn && span >= WHOLE_TURN)) {
      notes.assume(
          "the angles are called the crank's, and were halved as for a four-stroke engine: "
              + cure);
    } else {
      notes.tell(
          "the angles are headed as the crank's, and were halved as for a four-stroke engine");
    }
    return Optional.of(TableKeys.Shaft.CRANK);
  }

  private TableKeys.Shaft bySpan(Turns turns, double span) throws BadInput {
    String spans = "the angles span " + Decimals.trimmed(span, 3) + "°";
    boolean twoTurns = span >= 360 + NEARLY_A_TURN;
    boolean repeats = turns.firstMisfit().isEmpty();
    if (!repeats
        && span <= 2 * ONE_TURN
        && (twoTurns || (span > SLIGHT_OVERRUN && turns.endsAtRest()))) {
      notes.assume(spans + ", and were read as those of a four-stroke engine's crank: " + cure);
      return TableKeys.Shaft.CRANK;
    }
    boolean lobeAlone =
        pair.kind() == PointTable.Kind.LIFT && turns.endsAtRest() && turns.restsPastATurn();
    if (repeats && (twoTurns ? span <= 2 * ONE_TURN : lobeAlone && span > SLIGHT_OVERRUN)) {
      throw table
          .place()
          .unsettled(
              table.lineOf(0),
              spans
                  + ", which may be a crank's degrees or more than one turn of the cam. Head them \"cam angle\" or \"crank angle\", or "
                  + cure);
    }
    if (lobeAlone) {
      notes.assume(spans + ", and were read as the cam's, running on past their start: " + cure);
    }
    return TableKeys.Shaft.CAM;
  }
}
