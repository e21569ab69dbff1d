/** The toolpath: the order of the walls, the passes on each, and how the cutter gets in and out. */
@NullMarked
package org.camwright.internal.gcode.path;

import org.jspecify.annotations.NullMarked;
