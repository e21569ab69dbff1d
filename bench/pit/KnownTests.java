import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.junit5.JUnit5Configuration;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.Description;
import org.pitest.testapi.NullExecutionListener;
import org.pitest.testapi.ResultCollector;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestUnit;
import org.pitest.testapi.TestUnitFinder;

/**
 * Remembers which tests each class has. PIT's own plugin finds them by running them, and does so
 * again for each class that it mutates, which takes far longer than the mutants do.
 */
public final class KnownTests implements TestPluginFactory {
  private static final Path LISTS = Path.of(System.getProperty("mutate.tests"));

  @Override
  public String name() {
    return "known";
  }

  @Override
  public String description() {
    return "JUnit's tests, found once";
  }

  @Override
  public Configuration createTestFrameworkConfiguration(
      TestGroupConfig groups,
      ClassByteArraySource source,
      Collection<String> runners,
      Collection<String> methods) {
    return new JUnit5Configuration(groups, methods) {
      @Override
      public int priority() {
        return 0;
      }

      @Override
      public TestUnitFinder testUnitFinder() {
        return remembering(super.testUnitFinder());
      }
    };
  }

  /** Only the run that measures coverage listens to the tests as they are found. */
  private static TestUnitFinder remembering(TestUnitFinder finder) {
    return (type, listener) -> {
      Path list = LISTS.resolve(type.getName());
      try {
        if (listener instanceof NullExecutionListener) {
          return Files.readAllLines(list).stream()
              .<TestUnit>map(id -> new Known(new Description(id, type)))
              .toList();
        }
        List<TestUnit> found = finder.findTestUnits(type, listener);
        Files.write(list, found.stream().map(test -> test.getDescription().getName()).toList());
        return found;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private record Known(Description getDescription) implements TestUnit {
    private static final Launcher LAUNCHER = LauncherFactory.create();

    @Override
    public void execute(ResultCollector results) {
      results.notifyStart(getDescription);
      Optional<Throwable> failure = WarmRuns.run(getDescription.getName(), this::failure);
      if (failure.isPresent()) {
        results.notifyEnd(getDescription, failure.get());
      } else {
        results.notifyEnd(getDescription);
      }
    }

    private Optional<Throwable> failure() {
      UniqueId id = UniqueId.parse(getDescription.getName());
      SummaryGeneratingListener run = new SummaryGeneratingListener();
      LAUNCHER.execute(
          LauncherDiscoveryRequestBuilder.request()
              .selectors(DiscoverySelectors.selectUniqueId(id))
              .filters(EngineFilter.includeEngines(id.getEngineId().orElseThrow()))
              .build(),
          run);
      return run.getSummary().getFailures().stream().map(each -> each.getException()).findFirst();
    }
  }
}
