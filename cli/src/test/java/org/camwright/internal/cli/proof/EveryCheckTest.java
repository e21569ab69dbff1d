package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camwright.internal.core.report.CheckId;
import org.junit.jupiter.api.Test;

/** Holds the list of checks against the tests. {@link JobProof} holds each test to its claim. */
class EveryCheckTest {
  @Test
  void everyCheckIsTakenToBothSidesOfItsLimit() {
    Set<String> judged =
        Proofs.marked(Judges.class).stream()
            .flatMap(test -> Stream.of(test.getAnnotation(Judges.class).value()))
            .collect(Collectors.toSet());
    assertThat(judged)
        .as("the ids that a test @Judges")
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(CheckId.values()).map(CheckId::word).toList());
  }
}
