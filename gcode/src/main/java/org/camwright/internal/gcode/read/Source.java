package org.camwright.internal.gcode.read;

/**
 * One file of G-code, whose lines end in a line feed.
 *
 * @param name what a message calls it, where a part is cut by several files
 */
public record Source(String name, String text) {}
