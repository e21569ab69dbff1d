/**
 * The studio: one page, served to this machine alone. The page only draws; every number that it
 * shows is worked out here, by the code that the command line uses. Its routes are private to the
 * page.
 */
@NullMarked
package org.camwright.internal.cli.studio;

import org.jspecify.annotations.NullMarked;
