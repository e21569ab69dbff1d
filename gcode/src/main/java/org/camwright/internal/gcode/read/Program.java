package org.camwright.internal.gcode.read;

import java.util.List;
import java.util.Map;

/**
 * What a program does.
 *
 * @param waiting the seconds that its dwells add up to
 * @param doubts what was assumed, or would trouble a controller: the first line for each kind
 */
public record Program(List<Move> moves, int lines, double waiting, Map<String, Integer> doubts) {}
