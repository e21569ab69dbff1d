/**
 * Planar linkages, driven by a crank or by a constant-breadth cam in a square yoke. The input's
 * pivot is at the origin, the other ground pivot at (ground, 0), and angles count anticlockwise
 * from +x.
 */
@NullMarked
package org.camwright.internal.core.mechanism.linkage;

import org.jspecify.annotations.NullMarked;
