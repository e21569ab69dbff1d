package org.camwright.internal.input.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
  private static Parsed parse(String text) throws BadInput {
    return Syntax.parse(TextFile.of("a.toml", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a = “b”|curly quotes",
        "a = 6,5 # “b”|\"6,5\" has a decimal comma",
        "a =\u00a06|invisible space",
        "a = [1, −2]|typographic dash",
        "a = \"c:\\cams\"|backslash",
        "a = 06|leading zero",
        "a = \"b .5|not valid TOML at column 7",
        "a = 6 mm|\"6 mm\" has a unit",
        "a = Yes|true or false",
        "a = true|not valid TOML",
        "a = cw|in quotes: \"cw\"",
        "a: 6|colon",
        "a 6|bad?end"
      })
  void aBrokenLineIsExplainedByItsLikeliestCause(String line, String words) {
    assertThat(Syntax.explain(line, 7, "bad\u001bend")).contains(words);
  }

  @Test
  void aKeyThatIsGivenTwiceIsToldTheLineOfTheFirst() throws BadInput {
    Parsed parsed = parse("\n\n\n# remark\na = inf\n\n\na = inf\n");
    assertThat(parsed.line(parsed.values().errors().get(0).position())).isEqualTo(8);
    assertThat(Syntax.explain("a = inf", 1, parsed.message(parsed.values().errors().get(0))))
        .contains("twice", "line 5");
  }

  @Test
  void nestingMayReachItsLimitAndPastItIsRefusedWithItsLine() throws BadInput {
    String deepest = "[".repeat(20) + "]".repeat(20);
    String keys = "k.".repeat(20) + "k = 1\n";
    assertThat(parse("a = " + deepest + "\nb = " + deepest + "\n" + keys).values().errors())
        .isEmpty();
    assertThatThrownBy(() -> parse("# it's\n\na = [" + deepest + "]"))
        .hasMessageContaining("a.toml:3");
    assertThatThrownBy(() -> parse("k." + keys)).hasMessageContaining("limit of 20");
    for (String text : List.of("'\\'", "\"#\"", "\"\\\\\"")) {
      assertThatThrownBy(() -> parse("a = [" + text + ", " + deepest + "]"))
          .hasMessageContaining("limit of 20");
    }
  }

  @Test
  void bracketsAndPointsInTextsRemarksAndListsAreNoNesting() throws BadInput {
    String many = "[.".repeat(30);
    String text =
        "a = \"\\\"%s\"\nb = '\"%s'\n# # %s\nc = [%s]\n"
            .formatted(many, many, many, "1.5, ".repeat(30));
    assertThat(parse(text).values().size()).isEqualTo(3);
  }

  @Test
  void idleLinesAreCutShortButNotThoseOfALongText() {
    for (String text :
        List.of("\"\"\"\\\"\"\"\n\n\n\"\"\"\"", "'''\n#\n#\n\\'''", "[ \"#\", '''\n\n\n''''']")) {
      String key = "a =\t" + text + " # '''\n";
      Condensed condensed = new Condensed(key + "\n \t# one\ttwo\n\nb = 1");
      assertThat(condensed.text()).isEqualTo(key + "\nb = 1");
      assertThat(condensed.original(6)).isEqualTo(8);
    }
    assertThat(new Condensed("\n# \u007f\n# \u0001\n").text()).hasLineCount(3);
    assertThat(new Condensed("a = 'open\n\n\nb '''\n\n\n").text()).hasLineCount(4);
  }

  @Test
  void everyTextWithAPointButTheTitleMayNameAFile() throws BadInput {
    String job = "Name = 'a.b'\n[cam]\nfile = 'c.dxf'\ntype = 'outline'\n[[x]]\ny = [1.5, 'd.csv']";
    assertThat(Mentions.in(TextFile.of("", job))).containsExactly("c.dxf", "d.csv");
  }
}
