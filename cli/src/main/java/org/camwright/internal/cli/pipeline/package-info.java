/** From a job file to its analysis, and from that to the bytes of each file. Nothing is written. */
@NullMarked
package org.camwright.internal.cli.pipeline;

import org.jspecify.annotations.NullMarked;
