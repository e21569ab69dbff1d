/**
 * Measures the moves of a program against the exact part. It knows nothing of how they were
 * planned.
 */
@NullMarked
package org.camwright.internal.gcode.measure;

import org.jspecify.annotations.NullMarked;
