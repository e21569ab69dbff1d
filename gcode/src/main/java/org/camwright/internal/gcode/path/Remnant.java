package org.camwright.internal.gcode.path;

/**
 * What the cut round the outline leaves of the stock. If it leaves neither a frame nor a piece, it
 * takes all of it.
 *
 * @param framed whether the stock stays a closed frame round the part
 * @param pieces how many there are beside such a frame
 */
public record Remnant(boolean framed, long pieces) {
  static final Remnant FRAME = new Remnant(true, 0);
}
