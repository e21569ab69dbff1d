package org.camwright.internal.input.keys;

import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.TextKey;
import org.camwright.internal.input.declaration.Varying;
import org.camwright.internal.input.declaration.WholeKey;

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

  public static final TextKey MATERIAL =
      TABLE
          .key("material", "Material", "The yoke's drawing names this material.")
          .text(TextKey.Role.TITLE);

  public static final NumberKey STEM_LENGTH =
      TABLE
          .key(
              "stem_length",
              "Stem's length",
              "A stem of this length is cut in one piece with the frame, on the follower's line.")
          .number(Range.LENGTH);

  public static final NumberKey STEM_WIDTH =
      TABLE
          .key("stem_width", "Stem's width", "The stem has this width.")
          .when(STEM_LENGTH.given())
          .number(Range.LENGTH, Varying.sameAs(WALL));

  public static final WholeKey STEMS =
      TABLE
          .key(
              "stems",
              "Number of stems",
              "A second stem stands opposite the first, so that the yoke is guided on both sides.")
          .when(STEM_LENGTH.given())
          .whole(1, 2, 1);

  public static final NumberKey STEM_HOLE =
      TABLE
          .key(
              "stem_hole",
              "Stem's hole",
              "The first stem has a hole of this diameter for a pin, half its width from its end.")
          .when(STEM_LENGTH.given())
          .number(Range.LENGTH);

  public static final NumberKey FIXING_HOLES =
      TABLE
          .key(
              "fixing_holes",
              "Fixing holes' diameter",
              "The frame has a hole of this diameter in each of its four corners, in the middle of the wall.")
          .number(Range.LENGTH);

  private YokeKeys() {}
}
