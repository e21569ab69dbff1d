package org.camwright.internal.input.keys;

import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.Varying;

/** The keys of [cam.groove]. */
public final class GrooveKeys {
  public static final Section TABLE =
      CamKeys.TABLE
          .table(
              "groove",
              "Groove",
              "The table makes the cam the inner wall of a groove in a round plate, for one roller.")
          .when(Situation.FROM_MOTION)
          .stated();

  public static final NumberKey DEPTH =
      TABLE
          .key(
              "depth",
              "Depth",
              "The groove has this depth, which must be less than the cam's thickness.")
          .required()
          .number(Range.LENGTH);

  public static final NumberKey RIM =
      TABLE
          .key("rim", "Rim", "The plate is at least this wide outside the groove.")
          .number(Range.LENGTH, Varying.sameAs(FollowerKeys.RADIUS));

  public static final NumberKey CLEARANCE =
      TABLE
          .key("clearance", "Clearance", "The groove is this much wider than the roller.")
          .number(Range.LENGTH_OR_ZERO, Varying.byUnits(0.05, 0.002));

  private GrooveKeys() {}
}
