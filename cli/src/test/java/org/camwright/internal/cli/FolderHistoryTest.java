package org.camwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.camwright.internal.core.Refusals;

/** Random histories of one output folder, which two jobs and a user all write in. */
class FolderHistoryTest {
  private static final List<String> JOBS =
      List.of(Shop.CAM, Shop.WIDER, Shop.YOKED, Shop.FAILING, Shop.UNMACHINED);
  private static final List<String> FILES =
      List.of("cam.nc", "cam.dxf", "cam-yoke.nc", "cam-yoke.dxf", "cam.json", ".cam.camwright");

  sealed interface Event {}

  record Build(String stem, int job, String formats) implements Event {}

  record Edit(String name) implements Event {}

  record Delete(String name) implements Event {}

  @Provide
  Arbitrary<List<Event>> histories() {
    Arbitrary<Event> builds =
        Combinators.combine(
                Arbitraries.of("cam", "cam", "cam-yoke"),
                Arbitraries.integers().between(0, JOBS.size() - 1),
                Arbitraries.of("nc,dxf,json", "nc", "dxf", "json"))
            .as(Build::new);
    Arbitrary<String> files = Arbitraries.of(FILES);
    return Arbitraries.<Event>oneOf(builds, builds, files.map(Edit::new), files.map(Delete::new))
        .list()
        .ofSize(14);
  }

  @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
  void nothingOfTheUsersIsLostAndNoStaleProgramStays(@ForAll("histories") List<Event> history)
      throws IOException {
    Shop shop = new Shop(Files.createTempDirectory("history"));
    try {
      Files.createDirectory(shop.out());
      Set<String> users = new HashSet<>();
      for (Event event : history) {
        Map<String, String> before = shop.contents();
        if (event instanceof Edit edit) {
          users.remove(before.get(edit.name()));
          users.add(shop.edit(edit.name(), "mine " + before.hashCode()));
        } else if (event instanceof Delete delete) {
          users.remove(before.get(delete.name()));
          Files.deleteIfExists(shop.out(delete.name()));
        } else if (event instanceof Build build) {
          check(shop, build, before);
        }
        assertThat(shop.contents().values()).containsAll(users);
      }
    } finally {
      try (Stream<Path> files = Files.walk(shop.folder())) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void check(Shop shop, Build build, Map<String, String> before) throws IOException {
    String job = build.stem() + ".toml";
    Cli run = shop.build(job, JOBS.get(build.job()), "--only", build.formats());
    if (!Refusals.count("built", run.status() <= 1, 85)) {
      assertThat(run.err()).contains("belongs to another job");
      assertThat(shop.contents()).isEqualTo(before);
      return;
    }
    for (String kept : shop.setAside()) {
      assertThat(before.containsKey(kept) || run.out().contains(kept)).as(kept).isTrue();
    }
    String program = shop.contents().getOrDefault("cam.nc", "");
    if (build.stem().equals("cam") && program.contains("CAMWRIGHT")) {
      Shop alone = new Shop(shop.folder().resolve("alone"));
      alone.build(job, JOBS.get(build.job()), "--only", "nc");
      assertThat(program).startsWith(alone.contents().getOrDefault("cam.nc", "no program"));
    }
  }
}
