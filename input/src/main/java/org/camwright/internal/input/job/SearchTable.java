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
import org.camwright.internal.input.declaration.Key;
import org.camwright.internal.input.keys.CamKeys;
import org.camwright.internal.input.keys.LimitKeys;
import org.camwright.internal.input.keys.SearchKeys;
import org.camwright.internal.input.toml.Table;

/** Reads what goes with shaft = "auto" or support = "auto": the [search] table. */
final class SearchTable {
  private SearchTable() {}

  static Optional<Mechanism> shaft(
      Reading reading, Optional<Profile> profile, Blank blank, Optional<DrivenStudy> driven) {
    return search(reading, CamKeys.SHAFT, profile, blank, driven)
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
    Table cam = reading.cam();
    double breadth = cam.number(CamKeys.SHAPE.breadth());
    if (cam.has(CamKeys.SHAFT) && !cam.isAuto(CamKeys.SHAFT)) {
      cam.problem(CamKeys.SHAFT, "the search for a profile places the shaft too. Remove the key");
    }
    int highest = reading.table(SearchKeys.TABLE).get(SearchKeys.HIGHEST_ORDER);
    if (highest % 2 == 0) {
      reading
          .table(SearchKeys.TABLE)
          .problem(
              SearchKeys.HIGHEST_ORDER,
              "must be odd, since an even harmonic would make the breadth vary");
    }

    if (2 * blank.minRadius().orElse(0) > breadth) {
      reading.limits().problem(LimitKeys.MIN_RADIUS, "must be at most half the breadth");
    }
    return search(reading, CamKeys.SHAPE.support(), Optional.empty(), blank, driven)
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
      Key<?> key,
      Optional<Profile> profile,
      Blank blank,
      Optional<DrivenStudy> driven) {
    Table table = reading.table(SearchKeys.TABLE);
    Goal goal = table.get(SearchKeys.GOAL);
    int seed = table.get(SearchKeys.SEED);

    if (driven.isEmpty() && reading.isSound()) {
      reading
          .cam()
          .problem(
              key,
              "\"auto\" searches for the best motion of what the cam drives. Add a [follower] or a [linkage]");
    }
    List<Variant> variants = ProfileTable.variants(reading, profile, blank);
    return driven.map(
        output -> new Asked(new Search(goal, seed, output.driven()), output, variants));
  }
}
