package org.camwright.internal.input.keys;

import org.camwright.internal.core.math.Vec;
import org.camwright.internal.input.declaration.ChoiceKey;
import org.camwright.internal.input.declaration.Condition;
import org.camwright.internal.input.declaration.PointKey;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.TextKey;
import org.camwright.internal.input.declaration.Varying;

/** The keys of each [[compare]]. */
public final class CompareKeys {
  /** Where the other cam's shape comes from. */
  public enum Type {
    SAME,
    SUPPORT,
    REULEAUX
  }

  public static final Section TABLE =
      JobKeys.TABLE
          .table("compare", "Comparison", "Each table draws another cam in the same plots.")
          .when(Situation.COMPARABLE)
          .repeated(5);

  public static final ChoiceKey<Type> TYPE =
      TABLE
          .key(
              "type",
              "Type of cam",
              "The other cam has the job's own profile, a support function or a Reuleaux polygon.")
          .neededWhen(
              Situation.NO_FIXED_SHAPE,
              "This job's cam has no fixed shape to move. Add type = \"support\" or \"reuleaux\"")
          .choice(Type.SAME);

  public static final TextKey NAME =
      TABLE
          .key(
              "name", "Name", "The plots call the other cam by this name, which no other may have.")
          .text(TextKey.Role.TITLE, Varying.settledLater("its type and shaft"));

  public static final PointKey SHAFT =
      TABLE
          .key(
              "shaft",
              "Shaft centre",
              "The other cam's shaft stands at this point of its profile's own coordinates.")
          .point(Varying.fixed(Vec.ORIGIN));

  public static final ShapeKeys SHAPE =
      ShapeKeys.ofComparison(
          TABLE.topic("", Condition.always()), TYPE.is(Type.SUPPORT), TYPE.is(Type.REULEAUX));

  private CompareKeys() {}
}
