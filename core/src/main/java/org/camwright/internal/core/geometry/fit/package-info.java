/** Exact curves to lines and tangent-continuous arcs, within a tolerance that is measured. */
@NullMarked
package org.camwright.internal.core.geometry.fit;

import org.jspecify.annotations.NullMarked;
