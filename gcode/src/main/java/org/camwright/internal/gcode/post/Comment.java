package org.camwright.internal.gcode.post;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Makes a comment that every controller takes as a comment and nothing more. */
final class Comment {
  private static final int LONGEST = 68;

  private Comment() {}

  /**
   * Returns the whole line. The text must start with our own words, since LinuxCNC obeys some first
   * words.
   */
  static String line(Post post, String text) {
    StringBuilder plain = new StringBuilder();
    boolean ascii = text.chars().allMatch(code -> code < 128);
    String spelt =
        ascii
            ? text
            : Normalizer.normalize(
                text.replace("ı", "i")
                    .replace("ß", "ss")
                    .replace("ø", "o")
                    .replace("Ø", "O")
                    .replace("ł", "l")
                    .replace("Ł", "L"),
                Normalizer.Form.NFKD);
    for (int i = 0; i < spelt.length(); i++) {
      char next = spelt.charAt(i);
      boolean kept = next < 128 && (Character.isLetterOrDigit(next) || ".,=_-".indexOf(next) >= 0);
      if (kept) {
        plain.append(next);
      } else if (Character.getType(next) != Character.NON_SPACING_MARK
          && !plain.isEmpty()
          && plain.charAt(plain.length() - 1) != ' ') {
        plain.append(' ');
      }
    }
    // FluidNC and its kin act on these words anywhere in a comment.
    for (String command : List.of("MSG", "PRINT", "DEBUG")) {
      for (int at = plain.toString().toUpperCase(Locale.ROOT).indexOf(command);
          at >= 0;
          at = plain.toString().toUpperCase(Locale.ROOT).indexOf(command)) {
        plain.insert(at + 1, '_');
      }
    }
    String words = plain.substring(0, Math.min(plain.length(), LONGEST)).strip();
    String cased = post.wantsUpperCase() ? words.toUpperCase(Locale.ROOT) : words;
    return switch (post.comments()) {
      case PARENTHESES, UPPER_PARENTHESES -> "(" + cased + ")";
      case SEMICOLON, UPPER_SEMICOLON -> "; " + cased;
    };
  }
}
