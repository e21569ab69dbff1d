/** Cam profiles that are given by their shape: support functions and Reuleaux polygons. */
@NullMarked
package org.camwright.internal.core.mechanism.profile;

import org.jspecify.annotations.NullMarked;
