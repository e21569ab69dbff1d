package org.camwright.internal.input.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Suggests the word that was probably meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns the known word that is fewest edits away, if it is near enough to be a slip. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String best = null;
    int fewest = (word.length() < 4 ? 1 : Math.max(2, Math.min(word.length(), 12) / 3)) + 1;
    for (String candidate : known) {
      boolean partOfIt =
          word.length() >= 3
              && candidate.length() >= 3
              && (candidate.contains(word) || word.contains(candidate));
      int edits =
          word.length() > 60
              ? fewest
              : Math.min(edits(word, candidate), partOfIt && best == null ? fewest - 1 : fewest);
      if (edits < fewest) {
        fewest = edits;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        cost[i][j] =
            Math.min(
                Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  /** Folds letter case, also as a Turkish keyboard types it. */
  public static String fold(String word) {
    return word.replace('İ', 'i').replace('ı', 'i').toLowerCase(Locale.ROOT);
  }
}
