/**
 * A part in three dimensions. A {@link org.camwright.internal.export.solid.Solid} is upright walls
 * and level flats. CAD gets each wall as a few exact or smooth sides, and a printer gets a mesh.
 */
@NullMarked
package org.camwright.internal.export.solid;

import org.jspecify.annotations.NullMarked;
