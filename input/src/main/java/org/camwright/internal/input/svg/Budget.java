package org.camwright.internal.input.svg;

/** Counts steps of work, so that a small file that asks for a vast amount is answered quickly. */
final class Budget {
  private long left;

  Budget(long steps) {
    left = steps;
  }

  /** Returns whether the budget covers these steps too. */
  boolean spend(long steps) {
    left -= steps;
    return !isSpent();
  }

  boolean isSpent() {
    return left < 0;
  }
}
