package org.camwright.internal.gcode.read;

import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;

/**
 * Something wrong with a line that does not stop the reading.
 *
 * @param clause what follows "line 12" in a message, with the cure
 */
public record Fault(CheckId check, Status status, int line, String clause) {}
