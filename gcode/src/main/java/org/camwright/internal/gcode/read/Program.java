package org.camwright.internal.gcode.read;

import java.util.List;
import java.util.OptionalInt;

/**
 * What a program does, in the part's coordinates, with heights from the top of the stock.
 *
 * @param copies the moves under each work offset that cuts, and so on each piece of stock; at least
 *     one list
 * @param waiting the seconds that its dwells add up to
 * @param stops the lines that wait for the operator
 * @param optional the first line that block delete would skip
 */
public record Program(
    List<List<Move>> copies,
    Lines lines,
    double waiting,
    List<Fault> faults,
    List<Integer> stops,
    OptionalInt optional) {
  public List<Move> moves() {
    return copies.stream().flatMap(List::stream).toList();
  }
}
