package org.camwright.internal.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * Finds the table in an Excel workbook: on the job's sheet, or on the only visible one with
 * numbers.
 */
public final class Workbook {
  private static final String ZIP = "PK\3\4";

  /** Opens Excel's old format, and any workbook that has a password. */
  private static final String COMPOUND_FILE = "\320\317\21\340";

  private final String file;
  private final WorkbookSurvey survey;
  private final List<Sheet> sheets;

  private Workbook(String file, WorkbookSurvey survey, List<Sheet> sheets) {
    this.file = file;
    this.survey = survey;
    this.sheets = sheets;
  }

  /** Returns whether a file is packed as a spreadsheet is, though perhaps not one that is read. */
  public static boolean isOne(RawFile file) {
    return file.startsWith(ZIP) || file.startsWith(COMPOUND_FILE);
  }

  static NumberTable read(RawFile file, Optional<String> sheet, Notes notes) throws BadInput {
    if (file.startsWith(COMPOUND_FILE)) {
      throw new BadInput(
          file.name(),
          0,
          "this is an old .xls workbook, or has a password, and cannot be read. Save it as .xlsx with no password, or as CSV");
    }
    try {
      WorkbookSurvey survey = WorkbookSurvey.of(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, true))) {
        Workbook workbook = new Workbook(file.name(), survey, book.getSheets().toList());
        return (sheet.isPresent() ? workbook.named(sheet.get(), notes) : workbook.only(notes))
            .table();
      }
    } catch (IOException | RuntimeException e) {
      // The library tells of damage by whatever it happens to cause.
      throw new BadInput(
          file.name(),
          0,
          "the workbook is damaged or cut short. Open it in a spreadsheet program, and save it again as .xlsx or as CSV");
    }
  }

  private SheetCells named(String name, Notes notes) throws BadInput, IOException {
    Optional<Sheet> found =
        sheets.stream()
            .filter(sheet -> name.strip().equalsIgnoreCase(String.valueOf(sheet.getName()).strip()))
            .findFirst()
            .or(
                () ->
                    sheets.stream()
                        .filter(sheet -> name.strip().equals(String.valueOf(sheet.getIndex() + 1)))
                        .findFirst());
    if (found.isEmpty()) {
      throw BadInput.unsettled(
          file, 0, "there is no sheet " + TextFile.quoted(name) + ". " + cure(sheets, notes));
    }
    return new SheetCells(file, found.get(), survey);
  }

  private SheetCells only(Notes notes) throws BadInput, IOException {
    List<Sheet> visible = sheets.stream().filter(Workbook::isVisible).toList();
    if (sheets.size() == 1) {
      return new SheetCells(file, sheets.get(0), survey);
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : visible) {
      if (new SheetCells(file, sheet, survey).hasNumbers()) {
        filled.add(sheet);
      }
    }
    if (filled.size() != 1) {
      throw BadInput.unsettled(
          file,
          0,
          filled.isEmpty()
              ? "no visible sheet has three rows of two numbers. " + cure(sheets, notes)
              : "several sheets have a table. " + cure(filled, notes));
    }
    notes.tell("the sheet " + listed(filled) + " was read, as the only visible one with a table");
    return new SheetCells(file, filled.get(0), survey);
  }

  private static String cure(List<Sheet> sheets, Notes notes) {
    return "Set " + notes.purpose().key("sheet") + " to one of " + listed(sheets);
  }

  private static boolean isVisible(Sheet sheet) {
    return sheet.getVisibility() == SheetVisibility.VISIBLE;
  }

  private static String listed(List<Sheet> sheets) {
    return sheets.stream()
        .limit(20)
        .map(
            sheet ->
                TextFile.quoted(String.valueOf(sheet.getName()))
                    + (isVisible(sheet) ? "" : " (hidden)"))
        .collect(Collectors.joining(", "));
  }
}
