package org.camwright.internal.core.geometry.curve;

import org.camwright.internal.core.math.Vec;

/**
 * The point of a curve that is nearest to another point.
 *
 * @param distance signed: positive if the other point is outside the curve, negative inside
 */
public record Foot(double parameter, Vec point, double distance) {}
