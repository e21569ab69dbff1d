/** Formulas as engineers type them. Where two readings are common, neither is chosen. */
@NullMarked
package org.camwright.internal.input.formula;

import org.jspecify.annotations.NullMarked;
