/** What is reported of a cam from a motion: alone, as a conjugate pair, or as a groove. */
@NullMarked
package org.camwright.internal.core.report.envelope;

import org.jspecify.annotations.NullMarked;
