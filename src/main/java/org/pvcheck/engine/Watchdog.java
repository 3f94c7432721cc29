package org.pvcheck.engine;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pvcheck.support.BrokenPackException;

/** Gives up on a run that stays in one rule. The firing cap cannot see a loop inside an action. */
final class Watchdog {
  private static final int PATIENCE_SECONDS = 10;

  // Daemon threads, since Java cannot stop one that is stuck and it must not hold up the exit.
  private static final ExecutorService RUNNERS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "pvcheck-rules");
            thread.setDaemon(true);
            return thread;
          });

  private Watchdog() {}

  static Run.Result watch(Run run) {
    Future<Run.Result> result = RUNNERS.submit(run);
    int seen = -1;
    int idleSeconds = 0;
    while (idleSeconds < PATIENCE_SECONDS) {
      try {
        return result.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException e) {
        idleSeconds = run.progress() == seen ? idleSeconds + 1 : 0;
        seen = run.progress();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof BrokenPackException broken
            ? broken
            : run.fault("stopped with " + e.getCause());
      } catch (InterruptedException e) {
        result.cancel(true);
        Thread.currentThread().interrupt();
        throw new IllegalStateException("The check was interrupted", e);
      }
    }
    result.cancel(true);
    throw run.fault("did not finish within " + PATIENCE_SECONDS + " seconds; it seems to loop");
  }
}
