/** A job as values: what the job file says, already checked for sense. */
@NullMarked
package org.camwright.internal.core.job;

import org.jspecify.annotations.NullMarked;
