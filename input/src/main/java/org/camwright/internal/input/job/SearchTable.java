package org.camwright.internal.input.job;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.mechanism.cam.Blank;
import org.camwright.internal.core.mechanism.cam.Variant;
import org.camwright.internal.core.mechanism.profile.Profile;
import org.camwright.internal.core.mechanism.search.Goal;
import org.camwright.internal.core.mechanism.search.ProfileSearch;
import org.camwright.internal.core.mechanism.search.Search;
import org.camwright.internal.core.mechanism.search.ShaftSearch;
import org.camwright.internal.core.report.DrivenStudy;
import org.camwright.internal.core.report.Mechanism;
import org.camwright.internal.core.report.search.SearchStudy;
import org.camwright.internal.input.toml.Field;
import org.camwright.internal.input.toml.Range;
import org.camwright.internal.input.toml.Table;

/**
 * Reads what goes with shaft = "auto" or support = "auto": the [search] table, and the limits that
 * it needs.
 */
final class SearchTable {
  private SearchTable() {}

  static Optional<Mechanism> shaft(
      Reading reading, Optional<Profile> profile, Blank blank, Optional<DrivenStudy> driven) {
    return search(reading, "shaft", profile, blank, driven)
        .flatMap(
            search ->
                profile.map(
                    shape ->
                        SearchStudy.of(
                            new ShaftSearch(shape, blank, search.search),
                            search.output,
                            search.variants)));
  }

  static Optional<Mechanism> profile(Reading reading, Blank blank, Optional<DrivenStudy> driven) {
    Table cam = reading.table("cam");
    double breadth = cam.number("breadth", ProfileTable.breadth(reading));
    if (cam.has("shaft") && !cam.isAuto("shaft", Field.Kind.POINT, Range.OFFSET)) {
      cam.problem("shaft", "the search for a profile places the shaft too. Remove the key");
    }
    int highest = reading.table("search").whole("highest_order", 3, 21, 9);
    if (highest % 2 == 0) {
      reading
          .table("search")
          .problem(
              "highest_order", "must be odd, since an even harmonic would make the breadth vary");
    }
    List.of("min_stroke", "min_radius")
        .forEach(
            key ->
                reading
                    .limits()
                    .need(
                        key,
                        "The search for a profile needs the stroke and the smallest radius. Add "
                            + key
                            + " = <number>"));
    if (2 * blank.minRadius().orElse(0) > breadth) {
      reading.limits().problem("min_radius", "must be at most half the breadth");
    }
    return search(reading, "support", Optional.empty(), blank, driven)
        .map(
            search ->
                SearchStudy.of(
                    new ProfileSearch(breadth, highest, blank, search.search),
                    search.output,
                    search.variants));
  }

  private record Asked(Search search, DrivenStudy output, List<Variant> variants) {}

  private static Optional<Asked> search(
      Reading reading,
      String key,
      Optional<Profile> profile,
      Blank blank,
      Optional<DrivenStudy> driven) {
    Table table = reading.table("search");
    Goal goal = table.choice("goal", Goal.DWELL);
    int seed = table.whole("seed", 0, 1_000_000_000, 1);
    if (goal == Goal.ACCELERATION) {
      reading
          .limits()
          .need(
              "min_stroke",
              "The lowest acceleration is that of no motion at all. Add min_stroke = <number>");
    }
    if (driven.isEmpty() && reading.isSound()) {
      reading
          .table("cam")
          .problem(
              key,
              "\"auto\" searches for the best motion of what the cam drives. Add a [follower] or a [linkage]");
    }
    List<Variant> variants = ProfileTable.variants(reading, profile, blank);
    return driven.map(
        output -> new Asked(new Search(goal, seed, output.driven()), output, variants));
  }
}
