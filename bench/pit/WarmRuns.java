import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.pitest.boot.HotSwapAgent;
import org.pitest.classinfo.ClassName;
import org.pitest.mutationtest.environment.EnvironmentResetPlugin;
import org.pitest.mutationtest.environment.ResetEnvironment;
import org.pitest.mutationtest.execute.CatchNewClassLoadersTransformer;

/**
 * Lets one Java run the mutants of many classes, since a cold start takes longer than most classes'
 * mutants. Between two classes the first is put back, and the test that failed last must pass
 * again: if a mutant has spoilt some static state, the Java ends, and PIT starts another.
 */
public final class WarmRuns implements EnvironmentResetPlugin {
  /** For this many milliseconds a Java is too cold to be held to the budget. */
  private static final int COLD = 10_000;

  /** A test that has run for this many budgets, and a second, is taken to run for ever. */
  private static final int ENDLESS = 2;

  private static final int BUDGET = Integer.getInteger("mutate.budget");

  private static volatile long deadline = Long.MAX_VALUE;

  /** The test that caught this class's last mutant, and so is likely to catch the next. */
  private static volatile Optional<Supplier<Optional<Throwable>>> catcher = Optional.empty();

  private static volatile boolean catcherIsDue;

  /**
   * Runs one of a mutant's tests, and before its first the last catcher. A test's setting up is not
   * in its measured time, so the budget is held here too.
   */
  static Optional<Throwable> run(Supplier<Optional<Throwable>> test) {
    if (catcherIsDue) {
      catcherIsDue = false;
      Optional<Throwable> failure = catcher.flatMap(WarmRuns::watched);
      if (failure.isPresent()) {
        return failure;
      }
    }
    Optional<Throwable> failure = spent() > deadline ? Optional.empty() : watched(test);
    catcher = failure.isPresent() ? Optional.of(test) : catcher;
    return failure;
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
      ClassName next = mutant.getDetails().getClassName();
      if (mutated[0] != null && !mutated[0].equals(next)) {
        restore(mutated[0]);
        if (catcher.flatMap(WarmRuns::watched).isPresent()) {
          Runtime.getRuntime().halt(1);
        }
        catcher = Optional.empty();
      }
      mutated[0] = next;
      catcherIsDue = true;
      deadline = Math.max(COLD, spent() + BUDGET);
    };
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
