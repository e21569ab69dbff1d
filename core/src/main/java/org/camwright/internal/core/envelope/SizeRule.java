package org.camwright.internal.core.envelope;

/** The rules that a motion cam's size bears on, the quickest to judge first. */
enum SizeRule {
  PRESSURE_ANGLE,
  UNDERCUT,
  RADIUS,
  PIVOT,
  WALL,
  JAM,
  EFFICIENCY,
  STRESS,
  CUTTER,
  PLAY
}
