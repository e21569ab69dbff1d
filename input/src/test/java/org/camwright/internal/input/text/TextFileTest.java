package org.camwright.internal.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static TextFile decoded(String text, String charset) throws BadInput {
    return TextFile.decode("a.txt", text.getBytes(Charset.forName(charset)));
  }

  /** Returns bytes for characters that stand for one each. */
  private static TextFile raw(String bytes) throws BadInput {
    return decoded(bytes, "ISO-8859-1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkTellsTheEncodingEvenOfTextWithNoLatinLetter(String charset) throws BadInput {
    assertThat(decoded("\uFEFFКулачок", charset))
        .isEqualTo(new TextFile("a.txt", "Кулачок", Charset.forName(charset), false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void unmarkedWideTextIsToldByItsLatinLetters(String charset) throws BadInput {
    for (String text : List.of("ab", "name = 'Ā cam, Кулачок'\n")) {
      assertThat(decoded(text, charset).text()).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, ролики",
    "windows-1252, Größe àéîõü für",
    "windows-1252, ÀÀÀÀÀ",
    "windows-1254, dağ",
    "windows-1254, DAĞ",
    "windows-1254, kır",
    "windows-1254, İz",
    "windows-1254, diş"
  })
  void aCodePageIsGuessedFromItsLetters(String charset, String text) throws BadInput {
    assertThat(decoded(text, charset))
        .isEqualTo(new TextFile("a.txt", text, Charset.forName(charset), true));
  }

  @Test
  void aStrayByteAmongThreeSoundLettersSpoilsOnlyItself() throws BadInput {
    assertThat(raw("Ã©Ã©Ã© ° x").text()).isEqualTo("ééé \uFFFD x");
    assertThat(raw("Ã©Ã© ° x").text()).isEqualTo("Ã©Ã© ° x");
    assertThat(raw("ï»¿90° x").text()).isEqualTo("90\uFFFD x");
  }

  @Test
  void marksPaddingAndEveryKindOfLineEndAreTidied() {
    assertThat(TextFile.of("", "\uFEFF\uFEFF\ra\r\r\nb\r\nc\u001a\0\0").text())
        .isEqualTo("\na\nb\nc");
    assertThat(TextFile.of("", "\ra").text()).isEqualTo("\na");
    assertThat(TextFile.of("", "\uFEFF").text()).isEmpty();
    assertThat(TextFile.of("", "\0\0").text()).isEmpty();
  }

  @Test
  void aZeroWithinAFileShowsThatItIsNoText() {
    for (String bytes : List.of("\0abcdefgh", "a\0\0\0b\0\0\0\0\0cd", "\0a\0\0\0b\0\0c\0\0d")) {
      assertThatThrownBy(() -> raw(bytes)).hasMessageContaining("not a text file");
    }
  }

  @Test
  void aFileIsReadWholeUpToItsLimit(@TempDir Path folder) throws IOException, BadInput {
    Path file = Files.write(folder.resolve("a"), new byte[TextFile.MEGABYTE]);
    assertThat(RawFile.read(file, 1).bytes().length).isEqualTo(TextFile.MEGABYTE);
    Files.write(file, new byte[TextFile.MEGABYTE + 1]);
    assertThatThrownBy(() -> RawFile.read(file, 1)).hasMessageContaining("1 MB");
    assertThatThrownBy(() -> RawFile.read(folder, 1)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> RawFile.read(folder.resolve("b"), 1)).hasMessageContaining("no such");
  }

  @Test
  void aFileStartsWithItselfAndWithNothingLonger() {
    RawFile file = RawFile.of("a.zip", "PK");
    assertThat(Stream.of("P", "PK", "PKZ", "K").filter(file::startsWith))
        .containsExactly("P", "PK");
    assertThat(file.name()).isEqualTo("a.zip");
  }

  @Test
  void aQuotedTextIsCutAtSixtyCharactersAndCannotSteerATerminal() {
    String sixty = "x".repeat(60);
    assertThat(TextFile.quoted(sixty)).isEqualTo('"' + sixty + '"');
    assertThat(TextFile.quoted(sixty + "y")).isEqualTo('"' + sixty + "...\"");
    assertThat(TextFile.quoted("a\u001b[2J\n")).isEqualTo("\"a?[2J?\"");
  }

  @Test
  void aFaultIsPrintedWithTheLineAndTheKeyThatItHas() {
    assertThat(new Problem("a.toml", 1, "cam.bore", "no").describe())
        .isEqualTo("a.toml:1: cam.bore: no");
    assertThat(new Problem("a.toml", 0, "", "no").describe()).isEqualTo("a.toml: no");
  }
}
