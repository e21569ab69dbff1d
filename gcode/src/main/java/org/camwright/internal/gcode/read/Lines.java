package org.camwright.internal.gcode.read;

import java.util.ArrayList;
import java.util.List;

/**
 * The lines of several files, which are numbered straight through while they are measured.
 *
 * @param before for each file, how many lines come before its first
 */
public record Lines(List<String> names, List<Integer> before, int count) {
  static Lines of(List<Source> sources) {
    List<Integer> before = new ArrayList<>();
    int count = 0;
    for (Source source : sources) {
      before.add(count);
      String text = source.text();
      count += text.endsWith("\n") ? 0 : 1;
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        count++;
      }
    }
    return new Lines(sources.stream().map(Source::name).toList(), before, count);
  }

  /** Returns the place in the list of the file that holds a line. */
  int file(int line) {
    int file = before.size() - 1;
    while (file > 0 && before.get(file) >= line) {
      file--;
    }
    return file;
  }

  /** Returns a line's number in its own file. */
  public int local(int line) {
    return line - before.get(file(line));
  }

  /** Returns "line 12", with the file's name if there are several. */
  public String label(int line) {
    return "line " + local(line) + (names.size() > 1 ? " of " + names.get(file(line)) : "");
  }
}
