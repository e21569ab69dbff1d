/**
 * Followers: how they stand, how they ride on any cam, and the forces between the two.
 *
 * <p>A follower has one coordinate, its <i>position</i>: a distance from the shaft if it
 * translates, an angle in radians if it oscillates. It grows as the cam pushes the follower away.
 */
@NullMarked
package org.camwright.internal.core.mechanism.follower;

import org.jspecify.annotations.NullMarked;
