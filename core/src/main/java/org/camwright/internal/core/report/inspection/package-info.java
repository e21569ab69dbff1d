/** The verdict on a made cam, the hints at a slip in measuring it, its results and its plots. */
@NullMarked
package org.camwright.internal.core.report.inspection;

import org.jspecify.annotations.NullMarked;
