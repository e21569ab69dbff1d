/**
 * Outlines that already exist: the edges of a drawing joined into rings, and measured points
 * smoothed into a curve.
 */
@NullMarked
package org.camwright.internal.core.geometry.outline;

import org.jspecify.annotations.NullMarked;
