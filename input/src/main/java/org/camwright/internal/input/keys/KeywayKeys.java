package org.camwright.internal.input.keys;

import org.camwright.internal.core.part.KeywayStandard;
import org.camwright.internal.input.declaration.ChoiceKey;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;

/** The keys of [cam.keyway]. */
public final class KeywayKeys {
  public static final Section TABLE =
      CamKeys.TABLE.table("keyway", "Keyway", "The table puts a keyway in the bore.").stated();

  public static final ChoiceKey<KeywayStandard> STANDARD =
      TABLE
          .key(
              "standard",
              "Standard",
              "The width and the depth follow from the bore, by DIN 6885-1 or by ANSI B17.1.")
          .choice(KeywayStandard.class);

  public static final NumberKey WIDTH =
      TABLE
          .key("width", "Width", "The keyway has this width, which must be less than the bore.")
          .when(STANDARD.absent())
          .required()
          .number(Range.LENGTH);

  public static final NumberKey DEPTH =
      TABLE
          .key(
              "depth",
              "Depth",
              "The depth runs from the bore's circle to the keyway's floor, on its centre line.")
          .when(STANDARD.absent())
          .required()
          .number(Range.LENGTH);

  public static final NumberKey ANGLE =
      TABLE
          .key(
              "angle",
              "Direction",
              "The keyway points this way at shaft angle 0, anticlockwise from +x.")
          .number(Range.DIRECTION, 90);

  /** What makes the keyway. */
  public enum Make {
    MILL,
    RELIEVE,
    BROACH
  }

  public static final ChoiceKey<Make> MAKE =
      TABLE
          .key(
              "make",
              "Made by",
              "With `mill` the cutter's radius stays in the corners, and with `relieve` the cutter clears them by two reliefs in the floor. With `broach` the program makes a plain bore, and the drawing asks for the keyway.")
          .choice(Make.MILL);

  private KeywayKeys() {}
}
