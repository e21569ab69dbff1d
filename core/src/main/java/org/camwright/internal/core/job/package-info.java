/** A whole job, as values that are already checked for sense, and its analysis. */
@NullMarked
package org.camwright.internal.core.job;

import org.jspecify.annotations.NullMarked;
