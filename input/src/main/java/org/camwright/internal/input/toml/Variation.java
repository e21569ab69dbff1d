package org.camwright.internal.input.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.camwright.internal.input.declaration.Section;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.Problem;
import org.camwright.internal.input.text.Spelling;
import org.camwright.internal.input.text.TextFile;

/**
 * A job with the changes of one entry laid over it. It is written out and given to the job's own
 * reader, so that every key means in it what it means in a job, and each fault is then traced back
 * to the line that was typed.
 */
public final class Variation {
  /** Reads a whole job. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(TextFile job) throws BadInput;
  }

  private final Table entry;
  private final TableCopy job;
  private final Changes changes;
  private final List<String> leftOut = new ArrayList<>();

  /**
   * Starts from the job without the entry's own table.
   *
   * @param within gives the tables that stand directly in one
   * @param refusal says why the table or key of a path may not be changed, if it may not
   */
  public Variation(
      Document document,
      Table entry,
      Function<Section, List<Section>> within,
      Function<String, Optional<String>> refusal) {
    this.entry = entry;
    this.job = TableCopy.of(document.top());
    this.changes = new Changes(document, entry.path(), within, refusal);
    job.remove(entry.section().name());
  }

  /**
   * Takes out a table or a key, such as "forces" or "motion.2.lift". Returns whether it was there.
   */
  public boolean leaveOut(String path) {
    boolean found = remove(job, List.of(Spelling.fold(path).split("\\s*\\.\\s*", -1)));
    if (found) {
      leftOut.add(path);
    }
    return found;
  }

  private static boolean remove(TableCopy from, List<String> path) {
    String name = path.get(0);
    List<String> rest = path.subList(1, path.size());
    if (rest.isEmpty()) {
      return from.remove(name);
    }
    List<TableCopy> tables = from.table(name).map(List::of).orElse(from.list(name));
    Optional<Integer> number = Changes.number(rest.get(0), from.list(name).size());
    if (number.isPresent() && rest.size() > 1) {
      return remove(tables.get(number.get() - 1), rest.subList(1, rest.size()));
    }
    boolean found = false;
    for (TableCopy table : tables) {
      found |= remove(table, rest);
    }
    return found;
  }

  /** Lays what the entry has under a table's name over the job's own table. */
  public void change(Section table) {
    entry.allow(table.name());
    changes.table(table, entry.entries(), job, "");
  }

  /** Returns what differs from the job. After reading, that includes the keys that were dropped. */
  public List<Said> said() {
    List<Said> all = new ArrayList<>(changes.said());
    if (!leftOut.isEmpty()) {
      all.add(new Said("without " + String.join(", ", leftOut)));
    }
    return all;
  }

  /** Returns it as a job file. */
  public String text() {
    return job.lines().stream().map(TableCopy.Line::text).collect(Collectors.joining("\n"));
  }

  /** Returns, by the path of each key that the entry changes, the table in which that is typed. */
  public Map<String, String> typedIn() {
    return job.lines().stream()
        .map(TableCopy.Line::origin)
        .filter(origin -> !origin.typedIn().isEmpty())
        .collect(Collectors.toMap(TableCopy.Origin::path, TableCopy.Origin::typedIn));
  }

  /** Returns, by the path of each key that the entry changes, the line on which that is typed. */
  public Map<String, Integer> lines() {
    return job.lines().stream()
        .map(TableCopy.Line::origin)
        .filter(origin -> !origin.typedIn().isEmpty())
        .collect(Collectors.toMap(TableCopy.Origin::path, TableCopy.Origin::line));
  }

  /** Reads it, after dropping those of the job's keys for which the changes leave no use. */
  public <T> T read(String file, Reader<T> reader) throws BadInput {
    while (true) {
      List<TableCopy.Line> lines = job.lines();
      try {
        return reader.read(TextFile.of(file, text()));
      } catch (BadInput e) {
        List<TableCopy.Line> unused =
            e.problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.UNKNOWN_KEY)
                .flatMap(problem -> at(problem, lines).stream())
                .toList();
        List<TableCopy.Line> dropped =
            unused.stream().filter(line -> mayGo(line, unused, lines)).toList();
        if (dropped.isEmpty()) {
          throw new BadInput(
              e.problems().stream().map(problem -> traced(problem, lines)).distinct().toList());
        }
        for (TableCopy.Line line : dropped) {
          line.remove().run();
          if (line.origin().source() == TableCopy.Source.JOB) {
            leftOut.add(dotted(line.origin().path()));
          }
        }
      }
    }
  }

  /** A change to all entries must be of use to at least one. */
  private static boolean mayGo(
      TableCopy.Line line, List<TableCopy.Line> unused, List<TableCopy.Line> all) {
    return switch (line.origin().source()) {
      case JOB ->
          all.stream()
              .noneMatch(
                  other ->
                      other.origin().source() != TableCopy.Source.JOB && isWithin(other, line));
      case CHANGE -> false;
      case CHANGE_TO_ALL ->
          all.stream()
              .anyMatch(
                  other ->
                      other.text().equals(line.text())
                          && other.origin().source() == TableCopy.Source.CHANGE_TO_ALL
                          && !unused.contains(other));
    };
  }

  private static boolean isWithin(TableCopy.Line line, TableCopy.Line table) {
    return dotted(line.origin().path()).startsWith(dotted(table.origin().path()) + ".");
  }

  private static Optional<TableCopy.Line> at(Problem problem, List<TableCopy.Line> lines) {
    return problem.line() < 1 || problem.line() > lines.size()
        ? Optional.empty()
        : Optional.of(lines.get(problem.line() - 1));
  }

  private static String dotted(String path) {
    return path.replaceAll("\\[(\\d+)]", ".$1");
  }

  private Problem traced(Problem problem, List<TableCopy.Line> lines) {
    Optional<TableCopy.Origin> origin = at(problem, lines).map(TableCopy.Line::origin);
    TableCopy.Source source = origin.map(TableCopy.Origin::source).orElse(TableCopy.Source.JOB);
    String key =
        source == TableCopy.Source.CHANGE_TO_ALL
            ? problem.key().replaceAll("\\[\\d+]", "")
            : dotted(problem.key());
    String message = problem.message();
    if (problem.kind() == Problem.Kind.MISSING_KEY) {
      message += ". For this variant alone, write it here as " + key;
    } else if (source == TableCopy.Source.JOB
        && origin.filter(own -> own.path().equals(problem.key())).isPresent()) {
      message =
          "the job's own, on line "
              + origin.orElseThrow().line()
              + ", does not suit this variant: "
              + message
              + ". Change it in this entry, or name it in without";
    }
    return new Problem(
        source == TableCopy.Source.JOB ? Problem.Kind.WRONG : problem.kind(),
        problem.file(),
        source == TableCopy.Source.JOB ? entry.entries().line() : origin.orElseThrow().line(),
        entry.path() + (key.isEmpty() ? "" : "." + key),
        message,
        problem.inNamedFile());
  }
}
