package org.camwright.internal.core;

import net.jqwik.api.statistics.Statistics;

/** Fails a property that turns away so many of its random cases that it shows little. */
public final class Refusals {
  private Refusals() {}

  /**
   * Counts one case, and returns whether it is taken. Call it for every case, before any return.
   *
   * @param leastPercent the share of all cases that must be taken, which is judged after the last
   */
  public static boolean count(String what, boolean taken, double leastPercent) {
    Statistics.label(what).collect(taken);
    Statistics.label(what)
        .coverage(share -> share.check(true).percentage(percent -> percent >= leastPercent));
    return taken;
  }
}
