/** A cam on its shaft, and what can be measured on it. */
@NullMarked
package org.camwright.internal.core.mechanism.cam;

import org.jspecify.annotations.NullMarked;
