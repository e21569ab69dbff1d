/**
 * Units, materials and quantities, and the limits that values are held against. It knows nothing of
 * cams.
 */
@NullMarked
package org.camwright.internal.core.units;

import org.jspecify.annotations.NullMarked;
