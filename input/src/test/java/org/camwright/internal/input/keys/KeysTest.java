package org.camwright.internal.input.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camwright.internal.core.Tools;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.input.declaration.Key;
import org.camwright.internal.input.declaration.NumberKey;
import org.camwright.internal.input.declaration.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeysTest {
  private static List<String> holders() throws IOException {
    try (Stream<Path> files =
        Files.list(
            Tools.root()
                .resolve("input/src/main/java/" + Keys.class.getPackageName().replace('.', '/')))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith("Keys.java"))
          .map(name -> Keys.class.getPackageName() + "." + name.replace(".java", ""))
          .sorted()
          .toList();
    }
  }

  @Test
  void everyDeclaredTableIsListedAndNoPathIsDeclaredTwice()
      throws IOException, ReflectiveOperationException {
    List<Object> declared = new ArrayList<>();
    for (String holder : holders()) {
      for (var field : Class.forName(holder).getFields()) {
        if (field.getType() == Section.class) {
          declared.add(field.get(null));
        }
      }
    }
    assertThat(declared).isNotEmpty().isSubsetOf(Keys.tables());
    assertThat(
            Stream.concat(
                Keys.all().stream().map(Key::path), Keys.tables().stream().map(Section::path)))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyKeyAndTableHasALabelAndWholeSentencesOfHelp() {
    String sentences = "[A-Z][^|]* [^|]* [^|]*\\.";
    assertThat(Keys.all())
        .allSatisfy(
            key -> {
              assertThat(key.name()).matches("[a-z][a-z0-9_]*");
              assertThat(key.label()).matches("[A-Z][^_`.]{1,31}");
              assertThat(key.help()).matches(sentences);
            });
    assertThat(Keys.tables()).allSatisfy(table -> assertThat(table.help()).matches(sentences));
  }

  @Test
  void everyFixedDefaultIsInRange() {
    assertThat(Keys.all().stream().filter(NumberKey.class::isInstance).map(NumberKey.class::cast))
        .allSatisfy(
            key ->
                assertThat(key.fallback().known())
                    .as(key.path())
                    .allMatch(
                        value -> key.ranges().stream().anyMatch(range -> range.holds(value))));
  }

  /**
   * Two classes that cited each other's constants would see null in one order, and could deadlock.
   */
  @ParameterizedTest
  @MethodSource("holders")
  void anyClassCanBeTheFirstToBeLoaded(String holder)
      throws IOException, ReflectiveOperationException {
    URL[] path = {location(Keys.class), location(Units.class)};
    try (URLClassLoader fresh = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class.forName(holder, true, fresh);
      Object all = fresh.loadClass(Keys.class.getName()).getMethod("all").invoke(null);
      assertThat(all).hasToString(Keys.all().toString());
    }
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
