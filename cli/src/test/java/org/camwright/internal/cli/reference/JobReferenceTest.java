package org.camwright.internal.cli.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camwright.internal.core.Tools;
import org.junit.jupiter.api.Test;

/** Keeps the tables of docs/job-file.md as the declarations give them. */
class JobReferenceTest {
  private static final Path PAGE = Tools.root().resolve("docs/job-file.md");

  @Test
  void everyTableAndTopicHasOneBlock() throws IOException {
    assertThat(JobReference.namesIn(Files.readString(PAGE)))
        .as("the markers <!-- keys: NAME --> and <!-- end --> in %s", PAGE)
        .containsExactlyInAnyOrderElementsOf(JobReference.names());
  }

  @Test
  void theTablesAreNotStale() throws IOException {
    String fresh = JobReference.rewritten(Files.readString(PAGE).replace("\r\n", "\n"));
    if (Boolean.getBoolean("camwright.rewrite")) {
      Files.writeString(PAGE, fresh);
    }
    assertThat(PAGE)
        .as(
            "To rewrite the tables: mvn test -Dtest=JobReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dcamwright.rewrite=true")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(fresh);
  }

  @Test
  void aBlockIsReplacedAndTheProseAroundItKept() {
    assertThat(
            JobReference.rewritten(
                "Before $1.\n<!-- keys: cam.groove -->\nstale\n<!-- end -->\nAfter.\n"))
        .startsWith("Before $1.\n<!-- keys: cam.groove -->\n")
        .endsWith("<!-- end -->\nAfter.\n")
        .doesNotContain("stale")
        .contains(
            "| Default in mm | Default in inches |",
            "| 0 to 100000 mm or in | 0.05 | 0.002 |",
            "| required | required |");
  }
}
