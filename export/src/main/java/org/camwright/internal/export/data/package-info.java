/** The report as JSON, and the motion as CSV. */
@NullMarked
package org.camwright.internal.export.data;

import org.jspecify.annotations.NullMarked;
