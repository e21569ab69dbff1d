/** The command line. */
@NullMarked
package org.camwright.internal.cli.command;

import org.jspecify.annotations.NullMarked;
