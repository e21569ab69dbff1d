/** A cam on its shaft, and the checks that it can be made. */
@NullMarked
package org.camwright.internal.core.mechanism.cam;

import org.jspecify.annotations.NullMarked;
