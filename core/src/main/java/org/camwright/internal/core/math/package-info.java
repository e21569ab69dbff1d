/**
 * Numbers with derivatives, and the searches built on them: extremes, roots, integrals and dwells.
 */
@NullMarked
package org.camwright.internal.core.math;

import org.jspecify.annotations.NullMarked;
