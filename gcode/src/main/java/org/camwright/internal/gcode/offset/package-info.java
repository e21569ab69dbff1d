/** The exact path of a cutter's centre along a wall, and whether the cutter fits. */
@NullMarked
package org.camwright.internal.gcode.offset;

import org.jspecify.annotations.NullMarked;
