package org.camwright.internal.cli.proof;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;

/** The pages of a job's PDF, as PDFBox reads and paints them. */
record Sheets(Outcome built) {
  /** Returns the text of some pages, counted from 1, with one space for any run of blanks. */
  String text(int from, int to) {
    try (PDDocument pdf = Loader.loadPDF(built.file("job.pdf").toFile())) {
      PDFTextStripper pages = new PDFTextStripper();
      pages.setStartPage(from);
      pages.setEndPage(to);
      return pages.getText(pdf).replaceAll("\\s+", " ");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text(int page) {
    return text(page, page);
  }

  /** Returns the square millimetres of the first page that have a colour, as 0xRRGGBB. */
  double area(int colour) {
    int perMillimetre = 6;
    try (PDDocument pdf = Loader.loadPDF(built.file("job.pdf").toFile())) {
      BufferedImage image = new PDFRenderer(pdf).renderImageWithDPI(0, perMillimetre * 25.4f);
      return Arrays.stream(
                  image.getRGB(
                      0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
              .filter(
                  rgb ->
                      IntStream.of(0, 8, 16)
                          .allMatch(
                              shift ->
                                  Math.abs((rgb >> shift & 255) - (colour >> shift & 255)) < 100))
              .count()
          / Math.pow(perMillimetre, 2);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
