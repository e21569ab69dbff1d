package org.camwright.internal.core.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.camwright.internal.core.geometry.outline.Joints.Link;

/**
 * A ring's links, in runs of those that belong together.
 *
 * @param closed whether there is one run, whose last link also belongs with its first
 */
record Runs(List<List<Link>> all, boolean closed) {
  /** The first run starts at the first link that can start one. */
  static Runs of(List<Link> links, BiPredicate<Link, Link> together) {
    int count = links.size();
    int[] starts =
        IntStream.range(0, count)
            .filter(i -> !together.test(links.get((i + count - 1) % count), links.get(i)))
            .toArray();
    List<List<Link>> runs = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      runs.add(
          IntStream.range(starts[i], i + 1 < starts.length ? starts[i + 1] : starts[0] + count)
              .mapToObj(index -> links.get(index % count))
              .toList());
    }
    return runs.isEmpty() ? new Runs(List.of(links), true) : new Runs(runs, false);
  }
}
