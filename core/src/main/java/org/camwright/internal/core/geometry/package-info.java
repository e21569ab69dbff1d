/**
 * Points, rigid placements, and contours of lines and arcs: the shapes that files and machines
 * take.
 */
@NullMarked
package org.camwright.internal.core.geometry;

import org.jspecify.annotations.NullMarked;
