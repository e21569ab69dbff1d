package org.camwright.internal.gcode.post;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.gcode.path.Unplannable;

/** Checks a job's own header and footer lines against what its controller refuses or misreads. */
final class OwnLines {
  private OwnLines() {}

  static void check(Post post, Machining.Dialect dialect) throws Unplannable {
    for (String line :
        Stream.concat(dialect.header().stream(), dialect.footer().stream()).toList()) {
      Optional<String> fault = fault(post, line);
      if (fault.isPresent()) {
        String shown = line.substring(0, Math.min(line.length(), 40)).replaceAll("[^ -~]", "?");
        throw new Unplannable(
            CheckId.POST,
            "the header or footer line \""
                + shown
                + "\" "
                + fault.get()
                + " on "
                + dialect.controller().label()
                + ": change or remove it");
      }
    }
  }

  private static Optional<String> fault(Post post, String line) {
    if (line.length() > Blocks.LONGEST_LINE - Blocks.NUMBER) {
      return Optional.of("is too long");
    }
    if (!line.matches("[ -}&&[^!?]]*")) {
      return Optional.of("has !, ?, ~ or a letter outside plain ASCII, which is not safe");
    }
    if (post.wantsUpperCase() && !line.equals(line.toUpperCase(Locale.ROOT))) {
      return Optional.of("has lower case, which is not taken");
    }
    String code =
        line.toUpperCase(Locale.ROOT)
            .replaceAll("\\([^)]*\\)", "(")
            .replaceFirst(";.*", ";")
            .replace(" ", "");
    Matcher word = Pattern.compile("([GM])0*(\\d+(?:\\.\\d)?)|[A-Z%(;]").matcher(code);
    while (word.find()) {
      String name = word.group(1) == null ? word.group() : word.group(1) + word.group(2);
      if (post.refused().contains(name)) {
        return Optional.of("has " + name + ", which is refused or does harm");
      }
    }
    return Optional.empty();
  }

  /** Returns whether some line gives a Z in the work's coordinates. */
  static boolean givesAHeight(List<String> lines) {
    return lines.stream()
        .map(line -> line.toUpperCase(Locale.ROOT).replaceAll("\\([^)]*\\)|;.*| ", ""))
        .anyMatch(code -> code.contains("Z") && !code.matches(".*(G0*(28|30|53)(?!\\d)|SUPA).*"));
  }
}
