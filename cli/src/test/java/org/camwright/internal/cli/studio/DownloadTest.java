package org.camwright.internal.cli.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.camwright.internal.input.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadTest {
  private static final String LOGO =
      "<svg xmlns='http://www.w3.org/2000/svg'><rect width='9' height='9'/></svg>";

  @TempDir Path folder;

  @Test
  void theZipHasTheLogoEvenIfAnOutputHasItsName() throws IOException, BadInput {
    Files.writeString(folder.resolve("cam.svg"), LOGO);
    String job =
        "format = 1\nunits = 'mm'\n[cam]\ntype = 'support'\nsupport = '10'\n[drawing]\nlogo = './cam.svg'\n";
    Map<String, String> files = new HashMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(
                new Workbench(new JobFolder(folder)).download(job, "cam.toml")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    assertThat(files)
        .containsEntry("cam.svg", LOGO)
        .containsKeys("cam.toml", "cam.pdf", "out/cam.svg");
  }
}
