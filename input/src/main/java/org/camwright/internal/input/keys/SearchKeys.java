package org.camwright.internal.input.keys;

import org.camwright.internal.core.mechanism.search.Goal;
import org.camwright.internal.input.declaration.ChoiceKey;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.declaration.WholeKey;

/** The keys of [search]. */
public final class SearchKeys {
  public static final Section TABLE =
      JobKeys.TABLE
          .table("search", "Search", "The table steers the search for a shaft or a profile.")
          .when(Situation.SEARCH)
          .implied();

  public static final ChoiceKey<Goal> GOAL =
      TABLE
          .key(
              "goal",
              "Goal",
              "The search seeks the longest dwell, or the lowest peak acceleration.")
          .choice(Goal.DWELL);

  public static final WholeKey HIGHEST_ORDER =
      TABLE
          .key(
              "highest_order",
              "Highest harmonic",
              "The profile has odd harmonics up to this order, which must be odd too.")
          .when(Situation.PROFILE_SEARCH)
          .whole(3, 21, 9);

  public static final WholeKey SEED =
      TABLE
          .key(
              "seed",
              "Seed",
              "The same seed gives the same answer, and another may find a better one.")
          .whole(0, 1_000_000_000, 1);

  private SearchKeys() {}
}
