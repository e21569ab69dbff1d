package org.camwright.internal.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camwright.internal.cli.Workbooks.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.cli.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in Excel workbooks. Each is a circle. */
class WorkbookTest extends JobProof {
  private static final Toml JOB = Sketches.job("cam.xlsx");
  private static final String NUMBER = "<c><v>%s</v></c>";
  private static final String HEAD = "<row>" + text("x") + text("y") + "</row>";

  /** Returns 36 rows, each of which is a pattern filled with x and y. */
  private static String circle(double radius, String cells) {
    return IntStream.range(0, 36)
        .mapToObj(i -> Xy.polar(radius, i * Math.PI / 18))
        .map(at -> "<row>" + cells.formatted(at.x(), at.y()) + "</row>")
        .collect(Collectors.joining());
  }

  private static Workbooks.Sheet sheet(String name, String state, double radius) {
    return new Workbooks.Sheet(name, state, HEAD + circle(radius, NUMBER + NUMBER));
  }

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("cam.xlsx"), bytes);
  }

  private void save(String rows) throws IOException {
    save(Workbooks.of(new Workbooks.Sheet("Cam", "visible", rows)));
  }

  @Test
  @Proves("cam.sheet")
  void aSheetIsPickedByItsNameOrItsNumber() throws IOException {
    save(
        Workbooks.of(
            sheet("Inlet", "visible", 10),
            sheet("Exhaust", "visible", 12),
            sheet("Old", "hidden", 14)));
    check(JOB.with("cam", "sheet = 'exhaust'")).gives("profile.breadth", 24, 0.001);
    check(JOB.with("cam", "sheet = 3")).gives("profile.breadth", 28, 0.001);
    assertThat(refusal(JOB)).contains("\"Inlet\", \"Exhaust\"").doesNotContain("Old");
    assertThat(refusal(JOB.with("cam", "sheet = 'Cam'"))).contains("\"Old\" (hidden)");
  }

  @Test
  void inspectPicksASheetByItsOption() throws IOException {
    Path book =
        save(Workbooks.of(sheet("Nominal", "visible", 10), sheet("Made", "visible", 10.08)));
    Path job =
        write("disc.toml", "format = 1\nunits = 'mm'\n[cam]\ntype = 'support'\nsupport = '10'");
    assertThat(Cli.run("inspect", job, book).err()).contains("Set --sheet to one of");
    assertThat(Cli.run("inspect", job, book, "--sheet", "made").out())
        .contains("greatest deviation 0.08 mm");
  }

  @Test
  void theOnlyVisibleTableNeedsNoJob() throws IOException {
    Path book =
        save(
            Workbooks.of(
                sheet("Old", "hidden", 14),
                new Workbooks.Sheet("Notes", "visible", HEAD),
                sheet("Points", "visible", 12)));
    assertThat(Cli.run("check", book).out()).contains("breadth 24 mm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c s='1'><v>%s</v></c><c s='1'><v>%s</v></c>",
        "<c><f>D1*2</f><v>%s</v></c><c><f>E1*2</f><v>%s</v></c><c t='str'><f>F1</f><v></v></c>",
        "<c t='inlineStr'><is><t> %s</t></is></c><c t='str'><f>E1</f><v>%s</v></c>",
        "<c/><c/><c><v>%s</v></c><c><v>%s</v></c><c t='b'><v>1</v></c>",
        "<c t='inlineStr'><is><t>%s;%s</t></is></c>"
      })
  void theStoredNumbersAreReadHoweverTheyAreShown(String cells) throws IOException {
    save("<row>" + text("Cam 7") + "</row><row/>" + circle(10.037, cells));
    check(JOB).gives("profile.breadth", 20.074, 0.0005);
  }

  @Test
  void aWorkbookIsNotWrittenOverByItsOwnJob() throws IOException {
    byte[] bytes = Workbooks.of(sheet("Cam", "visible", 10));
    Path book = Files.write(folder.resolve("job.json"), bytes);
    Path job = write("job.toml", Sketches.job("job.json").toString());
    assertThat(Cli.run("check", job).status()).isZero();
    assertThat(Cli.run("build", job, "-o", folder, "--only", "json", "--force").status())
        .isNotZero();
    assertThat(book).hasBinaryContent(bytes);
  }

  @Test
  void aUnitMayBeInTheCellsFormat() throws IOException {
    save(HEAD + circle(1, "<c s='3'><v>%s</v></c><c s='3'><v>%s</v></c>"));
    check(JOB).gives("profile.breadth", 50.8, 0.001).passes("units");
  }

  @Test
  void aNoteBesideTheTableIsPassedOver() throws IOException {
    String note = "<c/>" + text("Thickness") + NUMBER.formatted(8) + "</row>";
    save(HEAD.replace("</row>", note) + circle(10, NUMBER + NUMBER).replaceFirst("</row>", note));
    check(JOB).gives("profile.breadth", 20, 0.001);
  }

  @Test
  void aCellThatIsNoNumberIsNamed() throws IOException {
    String rows = HEAD + circle(10, NUMBER + NUMBER);
    save(rows + "<row r='38'><c s='2'><v>45413</v></c><c><v>0</v></c></row>");
    assertThat(refusal(JOB)).contains("38", "sheet \"Cam\"", "\"a date\" is not a number");
    save(rows + "<row r='38'><c t='e'><f>1/0</f><v>#DIV/0!</v></c><c><v>0</v></c></row>");
    assertThat(refusal(JOB)).contains("\"#DIV/0!\" is not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<v/>", "<v>0</v>"})
  void formulasThatWereNeverCalculatedAreNotTakenForNumbers(String value) throws IOException {
    save(HEAD + circle(10, NUMBER + "<c><f>C1</f>" + value + "</c>" + NUMBER));
    assertThat(refusal(JOB)).contains("never calculated");
  }

  @Test
  void otherSpreadsheetsAndDamageGetACure() throws IOException {
    save(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0});
    assertThat(refusal(JOB)).contains("old .xls", "Save it as .xlsx");
    save(Workbooks.zip(Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet")));
    assertThat(refusal(JOB)).contains(".ods", "Save the table as .xlsx");
    save(Arrays.copyOf(Workbooks.of(sheet("Cam", "visible", 10)), 900));
    assertThat(refusal(JOB)).contains("damaged");
    write("cam.xlsx", Sketches.table("", 10, degrees -> Xy.polar(10, Math.toRadians(degrees))));
    check(JOB).gives("profile.breadth", 20, 0.001);
  }

  @Test
  void whatWouldExhaustTheMachineIsRefused() throws IOException {
    save(" ".repeat(65 << 20));
    assertThat(refusal(JOB)).contains("limit of 64 MB when unpacked");
    save("<row><c r='ZZZZZZ1'/></row>");
    assertThat(refusal(JOB)).contains("limit of 4000000 cells");
    save("<row>" + NUMBER.formatted("1".repeat(500)) + "</row>");
    assertThat(refusal(JOB)).contains("400 digits");
    save("<a>".repeat(200));
    assertThat(refusal(JOB)).contains("100 levels");
    save("<row><c><f t='array' ref='A1'>1</f></c></row>".repeat(8000));
    assertThat(refusal(JOB)).contains("array formulas");
  }
}
