/** A job file's tables to core values. Each kind of mechanism has its own reader here. */
@NullMarked
package org.camwright.internal.input.job;

import org.jspecify.annotations.NullMarked;
