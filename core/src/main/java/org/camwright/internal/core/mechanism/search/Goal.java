package org.camwright.internal.core.mechanism.search;

/** What a search makes best. */
public enum Goal {
  /** The longest dwell. */
  DWELL,
  /** The lowest peak acceleration. */
  ACCELERATION
}
