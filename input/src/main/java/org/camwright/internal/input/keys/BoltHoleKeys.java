package org.camwright.internal.input.keys;

import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.WholeKey;

/** The keys of [cam.bolt_holes]. */
public final class BoltHoleKeys {
  public static final Section TABLE =
      CamKeys.TABLE
          .table(
              "bolt_holes",
              "Bolt holes",
              "The table puts evenly spaced holes on a circle about the shaft.")
          .stated();

  public static final WholeKey COUNT =
      TABLE
          .key("count", "Number of holes", "There are this many holes.")
          .required("Add count = <number of holes>")
          .whole(1, 100);

  public static final NumberKey DIAMETER =
      TABLE
          .key("diameter", "Holes' diameter", "Each hole has this diameter.")
          .required()
          .number(Range.LENGTH);

  public static final NumberKey CIRCLE =
      TABLE
          .key("circle", "Bolt circle", "The holes' centres stand on a circle of this diameter.")
          .required()
          .number(Range.LENGTH);

  public static final NumberKey ANGLE =
      TABLE
          .key(
              "angle",
              "First hole",
              "The first hole lies in this direction at shaft angle 0, anticlockwise from +x.")
          .number(Range.DIRECTION, 0);

  private BoltHoleKeys() {}
}
