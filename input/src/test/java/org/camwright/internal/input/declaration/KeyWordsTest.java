package org.camwright.internal.input.declaration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.camwright.internal.input.toml.Document;
import org.junit.jupiter.api.Test;

/** What a declaration tells the manual, the schema and the form. */
class KeyWordsTest {
  private final Shed shed = new Shed();

  private String values(Varying<Range> range) {
    return shed.top.key("some", "", "").number(range).values();
  }

  private String fallback(NumberKey key, Units units) {
    return key.fallback().words(units, shed.top, key::show);
  }

  @Test
  void aRangeIsWordedWithItsEndsAndItsUnit() {
    assertThat(shed.width.values()).isEqualTo("2 to 50 mm or in");
    assertThat(shed.pitch.values()).isEqualTo("5 to 60°");
    assertThat(values(Varying.fixed(Range.plain(0, 0.5)))).isEqualTo("0 to 0.5");
    assertThat(values(Varying.fixed(Range.positive(Quantity.MASS)))).isEqualTo("more than 0 kg");
    assertThat(values(Varying.fixed(Range.orZero(Quantity.FORCE)))).isEqualTo("at least 0 N");
    assertThat(values(Varying.fixed(Range.any(Quantity.FORCE)))).isEqualTo("any number of N");
    assertThat(values(Varying.byUnits(Range.length(2, 50), Range.length(0.1, 2))))
        .isEqualTo("2 to 50 mm, or 0.1 to 2 in");
  }

  @Test
  void everyOtherKindSaysWhatItTakes() {
    assertThat(shed.roof.values()).isEqualTo("`tin`, `clay-tile` or `thatch`");
    assertThat(shed.posts.values()).contains("3 to 9");
    assertThat(shed.top.key("one", "", "").whole(7, 7).values()).isEqualTo("7");
    assertThat(shed.lit.values()).contains("true", "false");
    assertThat(shed.name.values()).contains("200");
    assertThat(shed.pegs.values()).contains("[x, y]");
    assertThat(shed.pegs.columns()).hasSize(2);
    assertThat(shed.place.values()).contains("two lengths");
    assertThat(shed.notes.values()).contains("list");
    assertThat(Stream.of(shed.posts, shed.lit, shed.name, shed.pegs, shed.place, shed.notes))
        .extracting(key -> key.placeholder().substring(0, 3))
        .containsExactly("<nu", "tru", "\"<t", "[[x", "[x,", "[\"<");
  }

  @Test
  void aValueIsShownAsItIsTyped() {
    assertThat(shed.roof.show(Shed.Roof.CLAY_TILE)).isEqualTo("clay-tile");
    assertThat(shed.place.show(new Vec(1.5, -2))).isEqualTo("[1.5, -2]");
    assertThat(shed.notes.show(List.of("G54", "M8"))).isEqualTo("G54\nM8");
    assertThat(shed.pegs.show(List.of(List.of(1.5, 2.5)))).isEqualTo("[[1.5, 2.5]]");
    assertThat(shed.name.show("Kam")).isEqualTo("Kam");
  }

  @Test
  void aDefaultIsWordedWithWhatItDependsOn() {
    assertThat(fallback(shed.width, Units.INCH)).isEqualTo("4");
    assertThat(fallback(shed.pitch, Units.MM)).isEqualTo("35 when `lit` is given; otherwise 25");
    assertThat(fallback(shed.gap, Units.MM)).isEqualTo("a quarter of `width`");
    assertThat(Varying.<String>settledLater("the post's").words(Units.MM, shed.top, any -> any))
        .isEqualTo("the post's");
    assertThat(shed.width.fallback().known()).containsExactly(30.0, 4.0);
    assertThat(shed.pitch.fallback().known()).containsExactly(35.0, 25.0);
    assertThat(shed.width.ranges()).containsExactly(Range.length(2, 50));
  }

  @Test
  void aConditionCitesAKeyOfAnotherTableByItsPath() {
    Condition both = shed.gap.absent().and(Condition.later(shed.window::present));
    assertThat(both.words(shed.top))
        .isEqualTo("`door.gap` is not given and the job has `[[window]]`");
    assertThat(shed.gap.given().or(shed.door.absent()).words(shed.door))
        .isEqualTo("`gap` is given, or the job has no `[door]`");
    assertThat(shed.pitch.when().words(shed.top)).isEqualTo("`roof` is `clay-tile` or `thatch`");
    assertThat(OutlineFile.SVG.words(shed.top)).contains("SVG");
    assertThat(Stream.of("", "[[window]]", "[[window]]\n[door]\ngap = 2"))
        .filteredOn(text -> both.holds(shed.facts(text)))
        .containsExactly("[[window]]");
  }

  @Test
  void aKeyWithNoConditionAlwaysAppliesAndIsNeverNeeded() {
    assertThat(Stream.of(shed.posts, shed.pitch).map(key -> key.when().isAlways()))
        .containsExactly(true, false);
    assertThat(Stream.of(shed.posts, shed.width).map(key -> key.needed().isNever()))
        .containsExactly(true, false);
    assertThat(shed.lit.given().or(shed.lit.absent()).isNever()).isFalse();
    assertThat(shed.width.needed()).isEqualTo(shed.roof.is(Shed.Roof.THATCH));
  }

  @Test
  void aDeclarationKeepsItsTextsAndBounds() {
    assertThat(List.of(shed.roof.label(), shed.roof.help(), shed.door.label(), shed.door.help()))
        .containsExactly("Roof", "Its cover.", "Door", "The way in.");
    assertThat(shed.door.keys()).containsExactly(shed.gap);
    assertThat(shed.gap).hasToString("door.gap");
    assertThat(shed.door).hasToString("[door]");
    assertThat(shed.window.most()).isEqualTo(3);
    assertThat(shed.name.range(shed.facts("")).quantity()).isEqualTo(Quantity.NUMBER);
    assertThat(shed.top.key("f", "", "").text(TextKey.Role.FORMULA).range(shed.facts("")))
        .isEqualTo(Range.LENGTH);
  }

  @Test
  void aFormShowsADefaultOnlyWhereTypingItChangesNothing() throws BadInput {
    Document document =
        new Document(TextFile.of("", "\nroof = 'thatch'\nplace = [3, 4.50]"), shed.top);
    Stream.of(shed.roof, shed.width, shed.pitch, shed.posts, shed.place)
        .forEach(document.root()::take);
    document.root().table(shed.door).take(shed.gap);
    assertThat(document.fields())
        .extracting(
            field ->
                "%s|%s|%s|%s|%s"
                    .formatted(
                        field.path(),
                        field.line(),
                        field.value(),
                        field.fallback(),
                        field.isRequired()))
        .containsExactly(
            "roof|2|thatch|tin|false",
            "width|0|||true",
            "pitch|0|||false",
            "posts|0||4|false",
            "place|3|[3, 4.5]|[1.5, -2]|false",
            "door.gap|0||7.5|false");
    assertThat(document.fields().get(0).choices()).containsExactly("tin", "clay-tile", "thatch");
  }
}
