package org.camwright.internal.input.keys;

import org.camwright.internal.input.declaration.Condition;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;

/** The keys of [rapier.linkage]. */
public final class RapierLinkageKeys {
  public static final Section TABLE =
      RapierKeys.TABLE
          .table(
              "linkage",
              "Rapier's four-bar",
              "The table gives what is known of the four-bar. Its coupler and output link are "
                  + "found, and so is each angle that is `\"auto\"`.")
          .neededWhen(Condition.always())
          .stated();

  public static final NumberKey GROUND =
      TABLE
          .key("ground", "Ground link", "The two fixed pivots are this far apart.")
          .required()
          .number(Range.LENGTH);

  public static final NumberKey INPUT =
      TABLE
          .key("input", "Input link", "The link that the cams swing is this long.")
          .required()
          .number(Range.LENGTH);

  public static final NumberKey INPUT_START =
      TABLE
          .key(
              "input_start",
              "Input's start",
              "The input link stands at this angle while the rapier rests.")
          .required()
          .autoWhen(Condition.always())
          .number(Range.DIRECTION);

  public static final NumberKey INPUT_SWING =
      TABLE
          .key("input_swing", "Input's swing", "The input link swings through this angle.")
          .required()
          .autoWhen(Condition.always())
          .number(Range.angle(1, 120));

  public static final NumberKey OUTPUT_START =
      TABLE
          .key(
              "output_start",
              "Output's start",
              "The output link stands at this angle while the rapier rests.")
          .required()
          .autoWhen(Condition.always())
          .number(Range.DIRECTION);

  private RapierLinkageKeys() {}
}
