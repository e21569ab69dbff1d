/**
 * Typed, located access to a TOML file, by the declarations of its keys. Reading goes on past a
 * fault, so that all are told at once; and every key that is asked for is noted, so that any other
 * is known to be a mistake.
 */
@NullMarked
package org.camwright.internal.input.toml;

import org.jspecify.annotations.NullMarked;
