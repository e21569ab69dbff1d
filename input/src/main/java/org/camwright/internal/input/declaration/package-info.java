/**
 * What a key or a table of a job declares of itself: its kind, range, default and help, and when it
 * applies. Nothing here knows TOML, or any one key.
 */
@NullMarked
package org.camwright.internal.input.declaration;

import org.jspecify.annotations.NullMarked;
