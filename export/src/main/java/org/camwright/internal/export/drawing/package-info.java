/**
 * The one drawing model: shapes and labels on layers, with y up. Dimensions and plots are made of
 * them.
 */
@NullMarked
package org.camwright.internal.export.drawing;

import org.jspecify.annotations.NullMarked;
