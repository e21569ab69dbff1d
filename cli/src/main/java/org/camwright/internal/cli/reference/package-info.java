/** What is told of the job file's keys as a whole, from their declarations. */
@NullMarked
package org.camwright.internal.cli.reference;

import org.jspecify.annotations.NullMarked;
