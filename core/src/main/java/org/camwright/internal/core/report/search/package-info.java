/** What is reported of a search for a shaft or a profile. */
@NullMarked
package org.camwright.internal.core.report.search;

import org.jspecify.annotations.NullMarked;
