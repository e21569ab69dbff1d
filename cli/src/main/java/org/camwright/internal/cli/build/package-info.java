/**
 * The build pipeline: job file to analysis, analysis to bytes, and bytes to a folder, whole or not
 * at all.
 */
@NullMarked
package org.camwright.internal.cli.build;

import org.jspecify.annotations.NullMarked;
