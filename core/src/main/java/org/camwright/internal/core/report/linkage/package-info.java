/** What is reported of a linkage: its motion, its picture, and its links as parts. */
@NullMarked
package org.camwright.internal.core.report.linkage;

import org.jspecify.annotations.NullMarked;
