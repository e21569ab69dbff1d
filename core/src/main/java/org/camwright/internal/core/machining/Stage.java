package org.camwright.internal.core.machining;

/**
 * One line of a setup sheet: the operations of one name, by one tool.
 *
 * @param file what follows the part's name in the name of its file
 * @param count how many operations it is
 * @param depth the lowest that the tool's tip goes, below the top of the stock
 * @param seconds at the programmed feeds, with rapids
 */
public record Stage(
    String title, Cutter tool, String file, int count, double depth, double seconds) {
  /** Returns it with more operations of the same name. */
  public Stage and(Stage more) {
    return new Stage(
        title, tool, file, count + more.count, Math.max(depth, more.depth), seconds + more.seconds);
  }
}
