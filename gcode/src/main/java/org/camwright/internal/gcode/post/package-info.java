/** Toolpaths to text. One writer serves every controller, led by a description of its dialect. */
@NullMarked
package org.camwright.internal.gcode.post;

import org.jspecify.annotations.NullMarked;
