package org.camwright.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camwright.internal.core.math.Recall;
import org.camwright.internal.input.text.BadInput;

/** Splits the lines of a text file into cells, at whichever separator it was saved with. */
final class TextTable {
  /**
   * The separators, in the order in which they are preferred. A space stands for any run of blanks.
   */
  private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',', ' ');

  private static final int LONGEST_LINE = 2000;

  /** The separator is told from about this many lines. More only takes longer. */
  private static final int SAMPLE = 300;

  /** Starts a remark within a line. A label such as #12, and an error such as #N/A, do not. */
  private static final Pattern REMARK = Pattern.compile("\\s(#(?!\\d|N/A|[A-Z/0]{3,}[!?])|//|!)");

  private record Asked(Place place, String text) {}

  /** A table may be large, and a job reads one. */
  private static final Recall<Asked, NumberTable> READ = new Recall<>(1);

  private TextTable() {}

  static NumberTable read(Place place, String text) throws BadInput {
    return READ.of(new Asked(place, text), () -> readAnew(place, text));
  }

  private static NumberTable readAnew(Place place, String text) throws BadInput {
    if (text.lines().skip(2L * NumberTable.MOST_LINES).findAny().isPresent()) {
      throw NumberTable.tooLong(place);
    }
    List<String> lines = text.lines().toList();
    if (lines.stream().filter(line -> !line.isBlank()).count() > NumberTable.MOST_LINES) {
      throw NumberTable.tooLong(place);
    }
    boolean curve = IblFile.isOne(lines);
    lines = curve ? IblFile.points(place, lines) : lines;
    char separator = separator(lines);
    NumberTable table = new NumberTable(place, separator);
    if (curve) {
      table.markAsCurve();
    }
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1);
      if (line.length() > LONGEST_LINE) {
        throw place.fault(
            number,
            "the line is past the limit of "
                + LONGEST_LINE
                + " characters. Put each point on a line of its own");
      }
      table.add(number, line, cells(line, separator));
    }
    return table.finished();
  }

  /** Returns a line's cells, without a remark that follows a row of numbers. */
  private static List<Cell> cells(String line, char separator) {
    if (line.indexOf('#') >= 0 || line.indexOf('!') >= 0 || line.contains("//")) {
      Matcher remark = REMARK.matcher(line);
      List<Cell> before =
          remark.find() ? split(line.substring(0, remark.start()), separator) : List.of();
      if (NumberTable.opens(before)) {
        return before;
      }
    }
    return split(line, separator);
  }

  /** Returns the separator under which most of a sample of lines are wholly numbers. */
  private static char separator(List<String> lines) {
    char best = ',';
    long most = 0;
    for (char candidate : SEPARATORS) {
      long score = 0;
      for (int i = 0; i < lines.size(); i += 1 + lines.size() / SAMPLE) {
        List<Cell> cells =
            lines.get(i).length() > LONGEST_LINE ? List.of() : cells(lines.get(i), candidate);
        long numbers = cells.stream().filter(Cell::isNumber).count();
        score += numbers < 2 ? 0 : numbers == cells.size() ? 10 : 1;
      }
      if (score > most) {
        most = score;
        best = candidate;
      }
    }
    return best;
  }

  /**
   * Returns a line's cells, without empty ones at its end. A quotation mark that follows a digit
   * and closes nothing is the sign for inches, and so is a doubled one within quotes.
   */
  static List<Cell> split(String line, char separator) {
    List<Cell> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char next = i < line.length() ? line.charAt(i) : separator;
      next = Character.isSpaceChar(next) || (next == '\t' && separator != '\t') ? ' ' : next;
      if (next == '"' && quoted && line.startsWith("\"", i + 1)) {
        cell.append(line.charAt(++i));
      } else if (next == '"' && (quoted || !marksInches(cell))) {
        quoted = !quoted;
      } else if (next == separator && (!quoted || i == line.length())) {
        if (separator != ' ') {
          cells.add(Cell.of(cell.toString().strip()));
        } else if (!cell.isEmpty()) {
          addWord(cells, cell.toString().strip());
        }
        cell.setLength(0);
      } else {
        cell.append(next);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static boolean marksInches(StringBuilder before) {
    char last = before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
    return Character.isDigit(last) || last == '(' || last == '[';
  }

  /** Between blanks, a unit belongs to the number before it. */
  private static void addWord(List<Cell> cells, String word) {
    Cell cell = Cell.of(word);
    int last = cells.size() - 1;
    if (last >= 0
        && !cell.isNumber()
        && cells.get(last).isBareNumber()
        && Figure.symbol(word).isPresent()) {
      cells.set(last, Cell.of(cells.get(last).text() + " " + word));
    } else {
      cells.add(cell);
    }
  }
}
