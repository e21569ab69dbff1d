/** What is reported of a curve that was fitted to points. */
@NullMarked
package org.camwright.internal.core.report.outline;

import org.jspecify.annotations.NullMarked;
