/** Reads what was measured on a made cam. */
@NullMarked
package org.camwright.internal.input.inspection;

import org.jspecify.annotations.NullMarked;
