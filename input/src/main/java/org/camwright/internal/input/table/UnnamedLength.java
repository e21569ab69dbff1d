package org.camwright.internal.input.table;

import java.util.DoubleSummaryStatistics;

/** Tells whether a column that is headed neither "lift" nor "radius" holds lifts or radii. */
record UnnamedLength(NumberTable table, TableKeys keys, Notes notes) {
  Pair pair(Column angles, Column lengths) {
    return new Pair(keys.kind().orElseGet(() -> kind(lengths)), angles, lengths);
  }

  private PointTable.Kind kind(Column lengths) {
    DoubleSummaryStatistics range = lengths.numbers();
    boolean zeroed = range.getMin() < range.getMax() / Pair.NEAR_ZERO;
    String cure = notes.purpose().choose("columns", "polar", "lift");
    if (lengths.heading().has(Heading.DIAL)) {
      if (zeroed || !mustOpenAsRadii(lengths)) {
        return PointTable.Kind.LIFT;
      }
      notes.assume(
          "the column "
              + lengths.name()
              + " was read as radii, since the job has no base_radius. A dial's readings are mostly lifts, "
              + "and then this is not the cam: give base_radius, or "
              + cure);
      return PointTable.Kind.POLAR;
    }
    if (keys.baseRadius()) {
      String read =
          "the column " + lengths.name() + " was read as lifts, since the job has a base_radius";
      // A preload is seldom more than the stroke, and a cam's least radius mostly is.
      if (range.getMin() > lengths.range()) {
        notes.assume(read + ", though it could hold radii: " + cure);
      } else {
        notes.tell(read);
      }
      return PointTable.Kind.LIFT;
    }
    notes.assume(
        "the table does not name its columns, and was read as angle and "
            + (zeroed ? "lift" : "radius")
            + ": "
            + cure);
    return zeroed ? PointTable.Kind.LIFT : PointTable.Kind.POLAR;
  }

  /**
   * Returns whether release 1.0 could have taken this job's table for radii. As lifts it would be
   * refused for want of a base radius.
   */
  private boolean mustOpenAsRadii(Column lengths) {
    return keys.purpose() == Purpose.OUTLINE
        && !keys.baseRadius()
        && table.place().sheet().isEmpty()
        && LengthUnit.factor(lengths.unitWords()) == 1;
  }
}
