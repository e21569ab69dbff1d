import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.pitest.classpath.CodeSource;
import org.pitest.coverage.CoverageDatabase;
import org.pitest.coverage.TestInfo;
import org.pitest.mutationtest.build.DefaultTestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiserFactory;
import org.pitest.mutationtest.engine.MutationDetails;

/**
 * Gives each mutant only as many tests as fit a budget of time. Nearly every test reaches the
 * geometry, so a survivor there would otherwise run the whole suite. A score is therefore a lower
 * bound. The tests of the mutant's own package go first, and the others take turns by class.
 */
public final class QuickTests implements TestPrioritiserFactory {
  /** What it costs to start a test, in milliseconds. */
  private static final int OVERHEAD = 10;

  /** Tests are timed cold and under coverage, which makes them about this many times as slow. */
  private static final int COLD_SLOWNESS = 4;

  @Override
  public String description() {
    return "The tests that fit a budget";
  }

  @Override
  public TestPrioritiser makeTestPrioritiser(
      Properties settings, CodeSource code, CoverageDatabase coverage) {
    TestPrioritiser all = new DefaultTestPrioritiser(coverage);
    Set<String> caught = lines(Path.of(System.getProperty("mutate.caught")));
    int budget = COLD_SLOWNESS * Integer.getInteger("mutate.budget");
    return mutant ->
        caught.contains(key(mutant)) ? List.of() : within(budget, mutant, all.assignTests(mutant));
  }

  /** Returns the first five fields of the mutant's row in PIT's table. */
  private static String key(MutationDetails mutant) {
    return String.join(
        ",",
        mutant.getFilename(),
        mutant.getClassName().asJavaName(),
        mutant.getMutator(),
        mutant.getMethod(),
        String.valueOf(mutant.getLineNumber()));
  }

  private static List<TestInfo> within(int budget, MutationDetails mutant, List<TestInfo> tests) {
    String home = mutant.getClassName().getPackage().asJavaName() + ".";
    Map<String, Integer> spentByClass = new HashMap<>();
    Map<TestInfo, Integer> turn = new HashMap<>();
    List<TestInfo> ordered = new ArrayList<>(tests);
    ordered.sort(Comparator.comparingInt(TestInfo::getTime));
    for (TestInfo test : ordered) {
      String owner = classOf(test);
      int spent = spentByClass.merge(owner, cost(test), Integer::sum);
      turn.put(test, owner.startsWith(home) ? spent / 20 : spent);
    }
    ordered.sort(Comparator.comparingInt(turn::get));
    List<TestInfo> chosen = new ArrayList<>();
    int spent = 0;
    for (TestInfo test : ordered) {
      if (chosen.isEmpty() || spent + cost(test) <= budget) {
        chosen.add(test);
        spent += cost(test);
      }
    }
    return chosen;
  }

  /** JUnit names a test as "...[class:NAME]/...". */
  private static String classOf(TestInfo test) {
    int start = test.getName().indexOf("[class:") + "[class:".length();
    return test.getName().substring(start, test.getName().indexOf(']', start));
  }

  private static int cost(TestInfo test) {
    return test.getTime() + OVERHEAD;
  }

  private static Set<String> lines(Path file) {
    try {
      return new HashSet<>(Files.readAllLines(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
