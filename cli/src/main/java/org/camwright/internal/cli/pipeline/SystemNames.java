package org.camwright.internal.cli.pipeline;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * Refuses a path that Java cannot pass to the system. Java spells paths in the locale's character
 * set, which is ASCII if the locale is not installed, and would then look for, or make, a file of
 * another name.
 */
public final class SystemNames {
  /** What Java puts for a byte that the locale's character set lacks. */
  private static final char UNREAD = 0xFFFD;

  private static final Set<String> NEEDING_NO_FOLDER = Set.of("-h", "--help", "-V", "--version");

  private SystemNames() {}

  /** Checks a command line, and the folder that it is run in. */
  public static void check(String[] arguments) throws BadInput {
    boolean needsFolder = arguments.length > 0;
    for (String argument : arguments) {
      if (isMisread(argument)) {
        throw refusal(argument, "this name");
      }
      needsFolder &= !NEEDING_NO_FOLDER.contains(argument);
    }
    String folder = System.getProperty("user.dir", "");
    if (needsFolder && isMisread(folder)) {
      throw refusal(folder, "the current folder's name");
    }
  }

  /** Returns a finder that first checks each name that a job gives. */
  static JobReader.Finder checking(JobReader.Finder finder) {
    return name -> {
      if (!charset().newEncoder().canEncode(name) && !isPath(name)) {
        throw refusal(TextFile.quoted(name), "this name");
      }
      return finder.fetch(name);
    };
  }

  private static boolean isMisread(String name) {
    return name.indexOf(UNREAD) >= 0 && !(isPath(name) && Files.exists(Path.of(name)));
  }

  private static boolean isPath(String name) {
    try {
      return !Path.of(name).toString().isEmpty();
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Charset charset() {
    String name = System.getProperty("sun.jnu.encoding", "UTF-8");
    return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
  }

  private static BadInput refusal(String place, String what) {
    return new BadInput(
        place.replace(UNREAD, '?'),
        0,
        charset().equals(StandardCharsets.UTF_8)
            ? what + " is not UTF-8, as the locale says that names are. Rename it"
            : what
                + " has a letter that Java cannot use in this locale, whose character set is "
                + charset().name()
                + ". Set an installed UTF-8 locale, as with LC_ALL=C.UTF-8, or start Camwright with its launcher");
  }
}
