/**
 * An analysis as files: one drawing model with a writer for each format, the sheets that are drawn
 * in it, and the data files.
 */
@NullMarked
package org.camwright.internal.export;

import org.jspecify.annotations.NullMarked;
