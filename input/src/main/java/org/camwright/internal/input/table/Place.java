package org.camwright.internal.input.table;

import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;

/**
 * Where a table is, for messages.
 *
 * @param sheet its name, or empty for a text file
 * @param remark a likely cause of any fault there, or empty
 */
record Place(String file, String sheet, String remark) {
  static Place of(String file) {
    return new Place(file, "", "");
  }

  BadInput fault(int line, String message) {
    return new BadInput(file, line, worded(message) + (remark.isEmpty() ? "" : ". " + remark));
  }

  /** Returns a fault that a key in the job would settle. */
  BadInput unsettled(int line, String message) {
    return BadInput.unsettled(file, line, worded(message));
  }

  private String worded(String message) {
    return sheet.isEmpty() ? message : "on the sheet " + TextFile.quoted(sheet) + ", " + message;
  }
}
