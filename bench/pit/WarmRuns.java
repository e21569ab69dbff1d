import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pitest.boot.HotSwapAgent;
import org.pitest.classinfo.ClassName;
import org.pitest.mutationtest.environment.EnvironmentResetPlugin;
import org.pitest.mutationtest.environment.ResetEnvironment;
import org.pitest.mutationtest.execute.CatchNewClassLoadersTransformer;

/**
 * Lets one Java run the mutants of many classes, since a cold start takes longer than most classes'
 * mutants. After each mutant its class is put back, and the test that caught it must pass
 * again: if a mutant has spoilt some static state, the Java ends, and PIT starts another.
 */
public final class WarmRuns implements EnvironmentResetPlugin {
  /** For this many milliseconds a Java is too cold to be held to the budget. */
  private static final int COLD = 10_000;

  /** A test that has run for this many budgets, and a second, is taken to run for ever. */
  private static final int ENDLESS = 2;

  private static final int BUDGET = Integer.getInteger("mutate.budget");

  private static volatile long deadline = Long.MAX_VALUE;

  /** For each class and each method, the test that caught its last mutant, and may the next. */
  private static final Map<String, Test> CATCHERS = new ConcurrentHashMap<>();

  /** How long each test took at its quickest, with its setting up, which PIT does not measure. */
  private static final Map<String, Long> COSTS = new ConcurrentHashMap<>();

  /** The names of the tests that this mutant has had. */
  private static final Set<String> TRIED = ConcurrentHashMap.newKeySet();

  /** This mutant's method and its class. */
  private static volatile List<String> places = List.of();

  private static volatile Optional<Test> failed = Optional.empty();

  private record Test(String name, Supplier<Optional<Throwable>> body) {}

  /** Runs one of a mutant's tests if it fits the budget, and before its first the last catchers. */
  static Optional<Throwable> run(String name, Supplier<Optional<Throwable>> body) {
    List<Test> tests = new ArrayList<>();
    places.stream().map(CATCHERS::get).filter(Objects::nonNull).forEach(tests::add);
    tests.add(new Test(name, body));
    for (Test test : tests) {
      long start = spent();
      boolean fits = TRIED.isEmpty() || start + COSTS.getOrDefault(test.name, 0L) < deadline;
      if (fits && TRIED.add(test.name)) {
        Optional<Throwable> failure = watched(test.body);
        if (failure.isPresent()) {
          failed = Optional.of(test);
          places.forEach(place -> CATCHERS.put(place, test));
          return failure;
        }
        if (start > COLD) {
          COSTS.merge(test.name, spent() - start, Math::min);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Throwable> watched(Supplier<Optional<Throwable>> test) {
    long limit = (ENDLESS * BUDGET + 1000L) * (spent() < COLD ? 2 : 1);
    try {
      return Watchdog.within(limit, test);
    } catch (ThreadDeath | OutOfMemoryError e) {
      return Optional.of(e);
    }
  }

  /** Returns milliseconds of the processor, so that a busy machine runs as many tests. */
  private static long spent() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }

  @Override
  public String description() {
    return "Many classes in one Java";
  }

  @Override
  public ResetEnvironment make() {
    ClassName[] mutated = {null};
    return mutant -> {
      if (mutated[0] == null) {
        initialiseAll();
      } else {
        restore(mutated[0]);
        if (failed.flatMap(test -> watched(test.body)).isPresent()) {
          Runtime.getRuntime().halt(1);
        }
      }
      mutated[0] = mutant.getDetails().getClassName();
      places = List.of(mutated[0] + "." + mutant.getDetails().getMethod(), mutated[0].asJavaName());
      failed = Optional.empty();
      TRIED.clear();
      deadline = Math.max(COLD, spent() + BUDGET);
    };
  }

  /** Sets every constant of the source before a mutant can spoil it. */
  private static void initialiseAll() {
    for (String root : System.getProperty("mutate.classes").split(":")) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file : files.filter(any -> any.toString().endsWith(".class")).toList()) {
          String name = Path.of(root).relativize(file).toString();
          Class.forName(name.replace(".class", "").replace('/', '.'));
        }
      } catch (IOException | ClassNotFoundException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private static void restore(ClassName name) {
    try (InputStream in = ClassLoader.getSystemResourceAsStream(name.asInternalName() + ".class")) {
      Class<?> type = Class.forName(name.asJavaName(), false, ClassLoader.getSystemClassLoader());
      byte[] original = in.readAllBytes();
      // Otherwise PIT puts the last mutant into whatever is loaded under that name.
      CatchNewClassLoadersTransformer.setMutant(name.asInternalName(), original);
      if (!HotSwapAgent.hotSwap(type, original)) {
        throw new IllegalStateException("cannot put back " + name);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
