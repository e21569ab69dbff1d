/**
 * Calculation: typed records in, typed records out. This package holds what all mechanisms share,
 * and each has one of its own below it. None knows a check, a result key or a plot.
 */
@NullMarked
package org.camwright.internal.core.mechanism;

import org.jspecify.annotations.NullMarked;
