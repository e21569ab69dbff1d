package org.camwright.internal.core.mechanism.follower;

import java.util.OptionalDouble;
import org.camwright.internal.core.units.Material;

/**
 * What the follower carries. For an oscillating follower, the mass is an inertia in kg·m², and the
 * forces are torques in N·m.
 *
 * @param springRate in N for each of the job's length units, or in N·m a radian
 * @param preload the spring's force at the lowest position
 * @param load a steady force towards the cam
 * @param contactWidth the length of the line of contact, for the stress
 * @param maxStress in MPa
 */
public record Loading(
    double mass,
    double springRate,
    double preload,
    double load,
    Material material,
    OptionalDouble contactWidth,
    OptionalDouble maxStress) {}
