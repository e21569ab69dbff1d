package org.camwright.internal.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Looks through a workbook before the library reads it, since the library has no limits of its own
 * and does not tell a formula with no value from one whose value is empty.
 */
final class WorkbookSurvey {
  private static final int MOST_MEGABYTES = 64;
  private static final int MOST_PARTS = 2000;

  /** In all sheets, with the empty ones to the left of a row's last. */
  private static final int MOST_CELLS = 4_000_000;

  /** The library holds each cell against each array formula. */
  private static final long MOST_COMPARISONS = 100_000_000;

  private static final int DEEPEST = 100;

  /** The library's time to read a number grows with the square of its length. */
  private static final int LONGEST_NUMBER = 400;

  private final String file;
  private long cells;
  private long arrays;
  private int formulas;
  private int zeros;
  private int unsaved;

  private WorkbookSurvey(String file) {
    this.file = file;
  }

  /** Refuses what is no .xlsx workbook, or is past a limit. */
  static WorkbookSurvey of(RawFile file) throws BadInput, IOException {
    WorkbookSurvey survey = new WorkbookSurvey(file.name());
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
            .get()) {
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw new BadInput(
            file.name(),
            0,
            "this is an .ods or .xlsb workbook, or another zip file, and cannot be read. Save the table as .xlsx or as CSV");
      }
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      survey.within(parts.size() <= MOST_PARTS, MOST_PARTS + " parts");
      survey.within(
          parts.stream().mapToDouble(part -> Math.max(0, part.getSize())).sum()
              <= MOST_MEGABYTES * TextFile.MEGABYTE,
          MOST_MEGABYTES + " MB when unpacked");
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          in.skipNBytes(part.getSize());
          if (in.read() >= 0) {
            throw new IOException("a part is larger than it says");
          }
        }
        try (InputStream in = zip.getInputStream(part)) {
          survey.scan(in);
        } catch (XMLStreamException e) {
          // A picture is no XML. If a sheet is none, the library fails where this did.
        }
      }
    }
    return survey;
  }

  private void within(boolean holds, String limit) throws BadInput {
    if (!holds) {
      throw new BadInput(
          file,
          0,
          "the workbook is past the limit of "
              + limit
              + ". Copy the table's values alone into a new workbook, or save it as CSV");
    }
  }

  private void scan(InputStream part) throws XMLStreamException, BadInput {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    XMLStreamReader xml = factory.createXMLStreamReader(part);
    int depth = 0;
    int reached = 0;
    boolean numeric = false;
    boolean formula = false;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        within(++depth <= DEEPEST, DEEPEST + " levels of nesting");
        switch (xml.getLocalName()) {
          case "row" -> {
            reached = 0;
            cells++;
          }
          case "c" -> {
            int column = Math.max(reached + 1, column(xml.getAttributeValue(null, "r")));
            cells += column - reached;
            reached = column;
            numeric =
                !Set.of("str", "e", "b", "s", "inlineStr")
                    .contains(String.valueOf(xml.getAttributeValue(null, "t")));
            formula = false;
          }
          case "f" -> {
            arrays += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
            formula = numeric;
            numeric = false;
            formulas += formula ? 1 : 0;
            unsaved += formula ? 1 : 0;
          }
          case "v" -> {
            String value = xml.getElementText();
            depth--;
            within(
                value.length() <= LONGEST_NUMBER || !(numeric || formula),
                LONGEST_NUMBER + " digits in a number");
            unsaved -= formula && !value.isBlank() ? 1 : 0;
            zeros += formula && value.equals("0") ? 1 : 0;
            formula = false;
          }
          default -> {}
        }
        within(cells <= MOST_CELLS, MOST_CELLS + " cells");
        within(
            cells * arrays <= MOST_COMPARISONS, MOST_COMPARISONS + " cells times array formulas");
      }
    }
  }

  /** Returns the number of the column in an address such as "AB12", or 0. */
  private static int column(@Nullable String address) {
    long column = 0;
    for (int i = 0; address != null && i < address.length() && column <= MOST_CELLS; i++) {
      char letter = Character.toUpperCase(address.charAt(i));
      column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
    }
    return (int) column;
  }

  /** Returns whether a program wrote formulas without working them out. */
  boolean isUncalculated() {
    return unsaved > 0 || holdsOnlyZeros();
  }

  /** Returns whether there are several formulas, and each has the 0 that stands for no value. */
  boolean holdsOnlyZeros() {
    return formulas > 2 && zeros == formulas;
  }
}
