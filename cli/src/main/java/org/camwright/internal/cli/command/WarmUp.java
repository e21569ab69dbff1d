package org.camwright.internal.cli.command;

import java.util.List;
import org.camwright.internal.core.job.Job;
import org.camwright.internal.export.data.Json;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Font;
import org.camwright.internal.export.format.PdfWriter;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;

/**
 * Loads the TOML parser, the font, PDFBox and Jackson on another core, while the first reads a
 * build's command line. Start-up is most of a run, and these are its largest parts.
 */
final class WarmUp implements Runnable {

  void start() {
    Thread thread = new Thread(this, "warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      Job job =
          new JobReader(
                  TextFile.of(
                      "",
                      "format = 1\nunits = \"mm\" # a circle\n[cam]\ntype = \"support\"\nsupport = \"9 + cos(t)\"\nshaft = [0.5, 0]\n"),
                  name -> RawFile.of(name, ""))
              .job();
      Drawing page = Drawing.page(job.paperwork().paper());
      page.text("0", 0, 0, Font.BODY);
      PdfWriter.write(List.of(page), "");
      new Json(1).value(job.name()).text();
    } catch (BadInput | RuntimeException | LinkageError e) {
      // Whatever is wrong here is met again, and told, by the command itself.
    }
  }
}
