/** Outlines from other people's files: tables of points, DXF and SVG. */
@NullMarked
package org.camwright.internal.input.outline;

import org.jspecify.annotations.NullMarked;
