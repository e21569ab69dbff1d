import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Stops a test that a mutant has sent into an endless loop. PIT's own limit is on the clock, so on
 * a busy machine it counts slow tests as catches, and each time it starts a new, cold Java. From
 * Java 20 on a thread cannot be stopped, and PIT's limit is the only one.
 */
final class Watchdog {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final ScheduledExecutorService CLOCK =
      Executors.newSingleThreadScheduledExecutor(
          watch -> {
            Thread thread = new Thread(watch);
            thread.setDaemon(true);
            return thread;
          });

  private Watchdog() {}

  /** Runs a test, which fails once it has used so many milliseconds of the processor. */
  @SuppressWarnings({"deprecation", "removal"})
  static <T> T within(long limit, Supplier<T> test) {
    Thread runner = Thread.currentThread();
    long end = THREADS.getCurrentThreadCpuTime() + TimeUnit.MILLISECONDS.toNanos(limit);
    Future<?> watch =
        CLOCK.scheduleWithFixedDelay(
            () -> {
              if (THREADS.getThreadCpuTime(runner.getId()) > end) {
                runner.stop();
              }
            },
            limit,
            200,
            TimeUnit.MILLISECONDS);
    try {
      return test.get();
    } finally {
      watch.cancel(false);
    }
  }
}
