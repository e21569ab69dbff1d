/**
 * How parts are to be cut, and what a program was measured to do. The G-code itself is the business
 * of the gcode module.
 */
@NullMarked
package org.camwright.internal.core.machining;

import org.jspecify.annotations.NullMarked;
