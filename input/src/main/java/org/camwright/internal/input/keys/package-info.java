/**
 * Every key and table of the job file, each declared once, in a class for each table. {@link Keys}
 * lists them.
 *
 * <p>A declaration may cite the constants of a class that does not, in turn, cite its own. For any
 * other, it uses a {@link Situation} or {@code Condition.later}. Every start runs these
 * declarations, so they are plain data wherever they can be.
 */
@NullMarked
package org.camwright.internal.input.keys;

import org.jspecify.annotations.NullMarked;
