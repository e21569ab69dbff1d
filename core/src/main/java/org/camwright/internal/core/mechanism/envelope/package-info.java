/**
 * Cams from a motion program: the surface is the envelope of the follower as it moves round the
 * cam.
 */
@NullMarked
package org.camwright.internal.core.mechanism.envelope;

import org.jspecify.annotations.NullMarked;
