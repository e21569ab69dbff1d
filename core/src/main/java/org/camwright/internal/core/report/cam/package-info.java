/** What is reported of a cam by itself: its figures, its checks with their cures, and its plots. */
@NullMarked
package org.camwright.internal.core.report.cam;

import org.jspecify.annotations.NullMarked;
