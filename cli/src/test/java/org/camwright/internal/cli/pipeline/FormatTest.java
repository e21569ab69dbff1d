package org.camwright.internal.cli.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.core.Tools;
import org.camwright.internal.export.format.PageFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
  @ParameterizedTest
  @EnumSource(Format.class)
  void isOfferedByTheHelpAndTheShellsCompletion(Format format) throws IOException {
    String word = "\\b" + format.extension() + "\\b";
    assertThat(Cli.run("build", "--help").out()).containsPattern(word);
    assertThat(Files.readString(Tools.root().resolve("cli/src/dist/camwright.bash")))
        .containsPattern("--only .*" + word);
  }

  @ParameterizedTest
  @EnumSource(PageFormat.class)
  void aPageFormatIsKnownByItsEndingAndOfferedByTheHelp(PageFormat format) {
    assertThat(PageFormat.of("cut.old." + format.name())).contains(format);
    assertThat(PageFormat.of("cut." + format.name() + ".txt")).isEmpty();
    assertThat(Cli.run("verify", "--help").out()).containsIgnoringCase("." + format.name());
  }
}
