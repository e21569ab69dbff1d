/**
 * The one exact curve type, and what is measured on it.
 *
 * <p>A {@link org.camwright.internal.core.geometry.curve.Curve} is a closed, anticlockwise chain of
 * pieces. It carries its outward normal along with its point, so that a corner is a piece like any
 * other (the normal turns while the point stays), an offset is exact, and an undercut shows as a
 * negative speed.
 */
@NullMarked
package org.camwright.internal.core.geometry.curve;

import org.jspecify.annotations.NullMarked;
