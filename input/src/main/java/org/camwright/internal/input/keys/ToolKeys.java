package org.camwright.internal.input.keys;

import org.camwright.internal.core.machining.Tool;
import org.camwright.internal.input.declaration.ChoiceKey;
import org.camwright.internal.input.declaration.Condition;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Range;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.Varying;
import org.camwright.internal.input.declaration.WholeKey;

/** The keys of each [[machining.tool]]. */
public final class ToolKeys {
  /** What an end mill does beside the job's own. */
  public enum Use {
    ROUGHING
  }

  public static final Section TABLE =
      MachiningKeys.TABLE
          .table(
              "tool",
              "Tool",
              "Each table is a tool beside the job's own cutter, which finishes. A drill or a reamer takes the round holes of its size.")
          .when(Situation.MILLED)
          .repeated(98);

  public static final WholeKey NUMBER =
      TABLE
          .key("number", "Tool number", "The tool has this T number, which is also its H word.")
          .required()
          .whole(1, 99);

  public static final ChoiceKey<Tool.Type> TYPE =
      TABLE
          .key("type", "Type of tool", "The tool is a flat end mill, a twist drill or a reamer.")
          .required()
          .choice(Tool.Type.class);

  private static final Condition END_MILL = TYPE.is(Tool.Type.END_MILL);

  public static final NumberKey DIAMETER =
      TABLE
          .key("diameter", "Diameter", "The tool cuts this wide.")
          .required()
          .number(MachiningKeys.WIDTH_OF_CUT);

  public static final NumberKey SPINDLE =
      TABLE
          .key("spindle", "Spindle speed", "The spindle turns this tool at this speed.")
          .required()
          .number(MachiningKeys.SPEEDS);

  public static final NumberKey FEED =
      TABLE
          .key(
              "feed",
              "Feed",
              "An end mill moves along a wall at this rate, and a drill or a reamer goes down at it.")
          .required()
          .number(MachiningKeys.FEEDS);

  public static final NumberKey PLUNGE =
      TABLE
          .key("plunge", "Plunge feed", "The end mill never descends faster than this.")
          .when(END_MILL)
          .number(MachiningKeys.FEEDS, new Varying.Share(FEED, 4, "a quarter of "));

  public static final NumberKey FLUTE_LENGTH =
      TABLE
          .key(
              "flute_length",
              "Flute length",
              "The tool cuts this deep. A deeper wall or hole warns.")
          .number(Range.LENGTH);

  public static final ChoiceKey<Use> USE =
      TABLE
          .key(
              "use",
              "Use",
              "With `roughing`, the end mill goes before the job's own wherever it has room. Without it, the tool is only known to `verify`.")
          .when(END_MILL)
          .choice(Use.class);

  private ToolKeys() {}
}
