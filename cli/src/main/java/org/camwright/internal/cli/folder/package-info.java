/**
 * Puts bytes into a folder, whole or not at all, and never at the cost of a file that holds
 * somebody's work.
 */
@NullMarked
package org.camwright.internal.cli.folder;

import org.jspecify.annotations.NullMarked;
