/**
 * G-code text, from any source, to the moves of the cutter's centre. What it cannot interpret, it
 * refuses by name.
 */
@NullMarked
package org.camwright.internal.gcode.read;

import org.jspecify.annotations.NullMarked;
