package org.camwright.internal.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that ECMA-376 asks of a workbook, with none of the reader's code. */
public final class Workbooks {
  private static final String MAIN =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** Style 1 shows one decimal, 2 a date and 3 inches. */
  private static final String STYLES =
      "<styleSheet"
          + MAIN
          + "><numFmts><numFmt numFmtId='164' formatCode='0.0'/><numFmt numFmtId='165' formatCode='0.000&quot; in&quot;'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='16'/><xf numFmtId='165'/></cellXfs></styleSheet>";

  /** A sheet, whose state is "visible" or "hidden", and the XML of its rows. */
  public record Sheet(String name, String state, String rows) {}

  private Workbooks() {}

  /** Returns a workbook of one sheet, with any bytes for its rows. */
  static byte[] around(byte[] rows) {
    return of(new Sheet("Cam", "visible", new String(rows, StandardCharsets.UTF_8)));
  }

  public static byte[] of(Sheet... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      Sheet sheet = sheets[i - 1];
      list.append(
          "<sheet name='%s' state='%s' sheetId='%s' r:id='r%s'/>"
              .formatted(sheet.name, sheet.state, i, i));
      links.append(
          "<Relationship Id='r%s' Type='%s/worksheet' Target='worksheets/sheet%s.xml'/>"
              .formatted(i, RELATIONS, i));
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet" + MAIN + "><sheetData>" + sheet.rows + "</sheetData></worksheet>");
    }
    String type =
        "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + type.formatted("workbook", "sheet.main")
            + type.formatted("styles", "styles")
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r='"
            + RELATIONS
            + "'><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/styles.xml", STYLES);
    return zip(parts);
  }

  public static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns the XML of a cell of text. */
  public static String text(Object text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }
}
