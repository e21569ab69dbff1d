package org.camwright.internal.input.declaration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Document;
import org.junit.jupiter.api.Test;

/** What each kind of key makes of a typed value. */
class KeyReadingTest {
  private final Shed shed = new Shed();
  private final List<String> faults = new ArrayList<>();

  private <T> Optional<T> read(Key<T> key, String typed) {
    Facts facts = shed.facts(key.name() + " = " + typed);
    faults.clear();
    return key.read(facts.written(key).orElseThrow(), facts, faults);
  }

  private <T> void assertReads(Key<T> key, String typed, T expected) {
    assertThat(read(key, typed)).as(typed).contains(expected);
    assertThat(faults).isEmpty();
  }

  private String refusal(Key<?> key, String typed) {
    assertThat(read(key, typed)).as(typed).isEmpty();
    assertThat(faults).hasSize(1);
    return faults.get(0);
  }

  @Test
  void aNumberMayLieOnEitherEndOfItsRangeAndNotBeyond() {
    assertReads(shed.width, "2", 2.0);
    assertReads(shed.width, "50.0", 50.0);
    assertThat(refusal(shed.width, "1.99")).contains("at least 2, not 1.99");
    assertThat(refusal(shed.width, "0")).contains("at least 2");
    assertThat(refusal(shed.width, "50.01")).contains("at most 50, not 50.01");
    assertThat(Range.LENGTH.demand(0)).isEqualTo("more than 0");
    assertThat(Range.LENGTH.demand(0.00001)).isEqualTo("at least 0.0001");
    assertThat(Range.LENGTH_OR_ZERO.demand(-1)).isEqualTo("at least 0");
    assertThat(Range.length(0.001, 1).demand(0)).isEqualTo("at least 0.001");
  }

  @Test
  void textInPlaceOfANumberIsToldItsSlip() {
    assertThat(refusal(shed.width, "'6,5'")).contains("decimal comma");
    assertThat(refusal(shed.width, "'6 mm'")).contains("without quotes", "\"6 mm\"");
    assertThat(refusal(shed.width, "true")).doesNotContain("quotes", "auto");
    assertThat(refusal(shed.width, "'big'\nlit = true")).contains("auto").doesNotContain("quotes");
  }

  @Test
  void aCountMayBeTypedWithAPointButHasNoFraction() {
    assertReads(shed.posts, "7.0", 7);
    assertThat(refusal(shed.posts, "7.5")).contains("whole number, not 7.5");
    assertThat(refusal(shed.posts, "10")).contains("at most 9");
  }

  @Test
  void aFlagAndAChoiceTakeOnlyTheirOwnWords() {
    assertReads(shed.lit, "true", true);
    assertThat(refusal(shed.lit, "'true'")).contains("without quotes");
    assertReads(shed.roof, "' Clay_Tile'", Shed.Roof.CLAY_TILE);
    assertThat(refusal(shed.roof, "'tatch'")).contains("\"clay-tile\"", "mean \"thatch\"");
  }

  @Test
  void aPointIsTwoNumbersAndThreeSuggestADecimalComma() {
    assertReads(shed.place, "[3, -4.5]", new Vec(3, -4.5));
    assertThat(refusal(shed.place, "[17,5, 2]")).contains("[17, 5, 2]", "decimal comma");
    assertThat(refusal(shed.place, "[3, 'a']")).contains("[3, \"a\"]").doesNotContain("comma");
    assertThat(refusal(shed.place, "[3, 1e6]")).contains("two numbers");
  }

  @Test
  void aWrongRowIsNamedByItsNumber() {
    assertReads(shed.pegs, "[[1, 2], [3, 4]]", List.of(List.of(1.0, 2.0), List.of(3.0, 4.0)));
    assertThat(refusal(shed.pegs, "[[1, 2], [3, 4], [5]]")).contains("entry 3 is [5]", "[x, y]");
    assertThat(refusal(shed.pegs, "[]")).contains("empty");
  }

  @Test
  void linesComeFromOneTextOrSeveralAndBlankOnesAreLeftOut() {
    assertReads(shed.notes, "\" G54 \\n\\nM8\"", List.of("G54", "M8"));
    assertReads(shed.notes, "['G54', '', 'M8']", List.of("G54", "M8"));
    assertThat(refusal(shed.notes, "['G54', 8]")).contains("found 8");
  }

  @Test
  void aTitleKeepsItsDigitsAndLosesItsControlCharacters() {
    assertReads(shed.name, "1.10", "1.10");
    assertReads(shed.name, "\"a\\u001bb\\n\"", "a b");
    assertReads(shed.name, "'" + "x".repeat(200) + "'", "x".repeat(200));
    assertThat(refusal(shed.name, "'" + "x".repeat(201) + "'")).contains("200");
    assertThat(refusal(shed.name, "{a = 1}")).contains("found a table");
    assertThat(refusal(shed.name, "[1]")).contains("found [1]");
    assertThat(read(shed.name, "' '")).isEmpty();
  }

  @Test
  void aDefaultFollowsTheUnitsAndTheOtherKeys() throws BadInput {
    assertThat(shed.facts("").value(shed.gap)).contains(7.5);
    assertThat(shed.facts("width = 10").value(shed.gap)).contains(2.5);
    assertThat(shed.facts("width = 99").value(shed.width)).contains(30.0);
    assertThat(shed.facts("").value(shed.pitch)).contains(25.0);
    assertThat(shed.facts("lit = false").value(shed.pitch)).contains(35.0);
    Document inches = new Document(TextFile.of("", ""), shed.top);
    inches.use(Units.INCH);
    assertThat(inches.root().facts().value(shed.width)).contains(4.0);
  }

  @Test
  void aKeyAppliesOnlyWhereItsTableAndItsOwnConditionDo() {
    assertThat(Stream.of("", "lit = true", "[door]", "lit = true\n[door]"))
        .filteredOn(text -> shed.gap.applies(shed.facts(text)))
        .containsExactly("lit = true\n[door]");
    assertThat(shed.pitch.applies(shed.facts(""))).isFalse();
    assertThat(shed.pitch.applies(shed.facts("roof = 'thatch'"))).isTrue();
  }

  @Test
  void aNeededKeyOrTableHasACure() {
    assertThat(shed.width.cure(shed.facts(""))).isEmpty();
    assertThat(shed.width.cure(shed.facts("roof = 'thatch'\nlit = true")))
        .contains("Add width = <number> or \"auto\"");
    assertThat(shed.window.cure(shed.facts("[door]"))).contains("Add a window");
    assertThat(shed.window.needed().holds(shed.facts(""))).isFalse();
    assertThat(shed.width.words(shed.facts("lit = true"))).containsExactly("auto");
    assertThat(shed.width.words(shed.facts(""))).isEmpty();
  }
}
