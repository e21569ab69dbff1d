/**
 * Camwright as a library: {@link org.camwright.Camwright} analyses a job, and its {@link
 * org.camwright.Report} gives the results and writes the files. Only this package is public and
 * kept from release to release. Everything under {@code org.camwright.internal} may change.
 */
@NullMarked
package org.camwright;

import org.jspecify.annotations.NullMarked;
