/**
 * Flat parts to be made, in exact curves: what every mechanism hands to the drawings and the
 * G-code.
 */
@NullMarked
package org.camwright.internal.core.part;

import org.jspecify.annotations.NullMarked;
