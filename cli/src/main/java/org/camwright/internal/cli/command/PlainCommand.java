package org.camwright.internal.cli.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * The commands that people repeat at every edit: {@code check JOB [--json]} and {@code build JOB
 * [-o DIR]}. Starting picocli would add a tenth to them. Anything else is left to it.
 */
final class PlainCommand {
  private PlainCommand() {}

  static Optional<Callable<Integer>> of(String[] words, Terminal terminal) {
    if (words.length < 2 || !isPath(words[1])) {
      return Optional.empty();
    }
    boolean json = words.length == 3 && words[2].equals("--json");
    if (words[0].equals("check") && (words.length == 2 || json)) {
      CheckCommand check = new CheckCommand(terminal);
      check.job = Path.of(words[1]);
      check.json = json;
      return Optional.of(check);
    }
    boolean folder = words.length == 4 && words[2].equals("-o") && isPath(words[3]);
    if (words[0].equals("build") && (words.length == 2 || folder)) {
      BuildCommand build = new BuildCommand(terminal);
      build.jobs.add(Path.of(words[1]));
      build.folder = folder ? Path.of(words[3]) : build.folder;
      return Optional.of(build);
    }
    return Optional.empty();
  }

  private static boolean isPath(String word) {
    try {
      return !Path.of(word).toString().startsWith("-");
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
