package org.camwright.internal.cli.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** The base of the tests that read a job's PDF. */
abstract class BookProof extends JobProof {
  PDDocument book(Toml job) throws IOException {
    return Loader.loadPDF(build(job, "pdf").file("job.pdf").toFile());
  }

  /** Returns each page's text, with one space for each run of any. */
  static List<String> pages(PDDocument pdf) throws IOException {
    List<String> pages = new ArrayList<>();
    for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
      PDFTextStripper text = new PDFTextStripper();
      text.setStartPage(page);
      text.setEndPage(page);
      pages.add(text.getText(pdf).replaceAll("[\\s\\u00a0]+", " "));
    }
    return pages;
  }

  List<String> pages(Toml job) {
    try (PDDocument pdf = book(job)) {
      return pages(pdf);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
