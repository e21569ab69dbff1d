package org.camwright.internal.input.keys;

import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.Varying;

/** The keys of [yoke]. */
public final class YokeKeys {
  public static final Section TABLE =
      JobKeys.TABLE
          .table(
              "yoke", "Yoke", "The table asks for the yoke, the fork or the square yoke as a part.")
          .when(FollowerKeys.TYPE.is(FollowerKeys.Tip.YOKE).or(Situation.CAM_LINKAGE))
          .stated();

  public static final NumberKey CLEARANCE =
      TABLE
          .key("clearance", "Clearance", "The opening is this much wider than the cam's breadth.")
          .number(Range.LENGTH_OR_ZERO, Varying.byUnits(0.05, 0.002));

  public static final NumberKey WALL =
      TABLE
          .key("wall", "Wall", "The frame is this wide round the opening.")
          .number(Range.LENGTH, Varying.byUnits(10.0, 0.4));

  public static final NumberKey PIN_DIAMETER =
      TABLE
          .key(
              "pin_diameter",
              "Pin's diameter",
              "The hole for a fork's pivot, or for a square yoke's pin, has this diameter.")
          .number(Range.LENGTH, Varying.byUnits(8.0, 0.3125));

  public static final NumberKey THICKNESS =
      TABLE
          .key("thickness", "Thickness", "The yoke is cut from a plate of this thickness.")
          .number(Range.LENGTH, Varying.settledLater("the cam's"));

  private YokeKeys() {}
}
