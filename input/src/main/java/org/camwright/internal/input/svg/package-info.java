/** Reads an SVG file as a browser shows it, and holds the result against a rendered picture. */
@NullMarked
package org.camwright.internal.input.svg;

import org.jspecify.annotations.NullMarked;
