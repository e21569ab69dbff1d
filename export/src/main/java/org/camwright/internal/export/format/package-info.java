/** The writers: each turns a drawing into one file format, and knows nothing of what is drawn. */
@NullMarked
package org.camwright.internal.export.format;

import org.jspecify.annotations.NullMarked;
