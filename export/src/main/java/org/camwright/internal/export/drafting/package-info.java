/**
 * The views of a part's drawing, with their dimensions and symbols, in millimetres of paper. Each
 * annotation is tried in many places, and goes where it covers least of what is already drawn.
 */
@NullMarked
package org.camwright.internal.export.drafting;

import org.jspecify.annotations.NullMarked;
