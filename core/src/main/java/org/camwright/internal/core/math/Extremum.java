package org.camwright.internal.core.math;

/** An extreme value of a function, and the argument at which it is reached. */
public record Extremum(double at, double value) {}
