/** What is reported of a rapier drive. */
@NullMarked
package org.camwright.internal.core.report.rapier;

import org.jspecify.annotations.NullMarked;
