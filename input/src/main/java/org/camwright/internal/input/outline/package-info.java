/** Outlines from other people's files: tables of points and DXF. */
@NullMarked
package org.camwright.internal.input.outline;

import org.jspecify.annotations.NullMarked;
