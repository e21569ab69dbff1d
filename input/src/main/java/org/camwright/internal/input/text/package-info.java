/** Files to text, however they were saved, and errors that name their place. */
@NullMarked
package org.camwright.internal.input.text;

import org.jspecify.annotations.NullMarked;
