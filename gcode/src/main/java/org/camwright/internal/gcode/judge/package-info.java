/**
 * The checks on a job's machining that need no program, and their cures. A cure is tried on every
 * part of the job before it is offered.
 */
@NullMarked
package org.camwright.internal.gcode.judge;

import org.jspecify.annotations.NullMarked;
