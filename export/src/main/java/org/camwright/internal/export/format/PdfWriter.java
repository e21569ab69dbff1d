package org.camwright.internal.export.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.camwright.internal.export.drawing.Drawing;
import org.camwright.internal.export.drawing.Typeface;

/**
 * Writes pages as a vector PDF. It has no date and a fixed ID, so the same pages give the same
 * bytes.
 */
public final class PdfWriter {
  private PdfWriter() {}

  public static byte[] write(List<Drawing> pages, String title) {
    try (PDDocument document = new PDDocument();
        TrueTypeFont typeface = Typeface.open()) {
      PDType0Font font = PDType0Font.load(document, typeface, true);
      PDResources resources = new PDResources();
      resources.put(COSName.F, font);
      BitSet letters = new BitSet();
      PDDocumentOutline outline = new PDDocumentOutline();
      for (Drawing drawing : pages) {
        PDPage page =
            new PDPage(
                new PDRectangle(
                    (float) (drawing.box().width() * PdfContent.POINTS),
                    (float) (drawing.box().height() * PdfContent.POINTS)));
        PDStream stream = new PDStream(document);
        compress(PdfContent.of(drawing, letters), stream);
        page.setContents(stream);
        page.setResources(resources);
        document.addPage(page);
        drawing.bookmarks().forEach(bookmark -> outline.addLast(item(bookmark, page)));
      }
      if (pages.size() > 1) {
        document.getDocumentCatalog().setDocumentOutline(outline);
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
      }
      letters.stream().forEach(font::addToSubset);
      font.subset();
      PDViewerPreferences preferences = new PDViewerPreferences();
      preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
      document.getDocumentCatalog().setViewerPreferences(preferences);
      document.getDocument().setVersion(1.6f);
      document.getDocumentInformation().setTitle(title);
      document.getDocumentInformation().setProducer("Camwright");
      document.setDocumentId(1L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The place keeps the reader's zoom. */
  private static PDOutlineItem item(Drawing.Bookmark bookmark, PDPage page) {
    PDPageXYZDestination place = new PDPageXYZDestination();
    place.setPage(page);
    place.setTop((int) Math.ceil(bookmark.top() * PdfContent.POINTS));
    PDOutlineItem item = new PDOutlineItem();
    item.setTitle(bookmark.title());
    item.setDestination(place);
    return item;
  }

  /**
   * Compresses at the fastest level, which PDFBox offers only as a setting for the whole process.
   */
  private static void compress(byte[] content, PDStream stream) throws IOException {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out =
        new DeflaterOutputStream(
            stream.getCOSObject().createRawOutputStream(), deflater, 1 << 13)) {
      out.write(content);
    } finally {
      deflater.end();
    }
    stream.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
  }
}
