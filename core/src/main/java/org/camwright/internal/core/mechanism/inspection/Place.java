package org.camwright.internal.core.mechanism.inspection;

import org.camwright.internal.core.math.Vec;

/**
 * A point of a wall, on the drawing.
 *
 * @param station the share of the way round the wall, anticlockwise
 * @param normal the unit normal, which points off the material
 */
public record Place(Wall wall, double station, Vec point, Vec normal) {}
