/**
 * The rapier drive of a loom, after Eren and Sezen. Conjugate cams swing an arm, which is the input
 * of a four-bar. Its output is a gear segment, which turns the rapier's wheel through gears.
 */
@NullMarked
package org.camwright.internal.core.mechanism.rapier;

import org.jspecify.annotations.NullMarked;
