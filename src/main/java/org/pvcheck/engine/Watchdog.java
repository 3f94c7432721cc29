package org.pvcheck.engine;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pvcheck.support.Daemons;
import org.pvcheck.support.ProblemException;

/** Gives up on a run that stays in one rule. The firing cap cannot see a loop inside an action. */
final class Watchdog {
  private static final int PATIENCE_SECONDS = 10;
  // Drools matches all of a large plant before the first rule fires.
  private static final int SUBJECTS_PER_EXTRA_SECOND = 2000;

  // Daemon threads, since Java cannot stop one that is stuck and it must not hold up the exit.
  private static final ExecutorService RUNNERS =
      Executors.newCachedThreadPool(new Daemons("pvcheck-rules"));

  private Watchdog() {}

  static Run.Result watch(Run run) {
    Future<Run.Result> result = RUNNERS.submit(run);
    int seen = -1;
    int idleSeconds = 0;
    int patience = PATIENCE_SECONDS + run.size() / SUBJECTS_PER_EXTRA_SECOND;
    while (idleSeconds < patience) {
      try {
        return result.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException e) {
        idleSeconds = run.progress() == seen ? idleSeconds + 1 : 0;
        seen = run.progress();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof OutOfMemoryError noRoom) {
          throw noRoom;
        }
        throw e.getCause() instanceof ProblemException explained
            ? explained
            : run.fault("stopped with " + e.getCause());
      } catch (InterruptedException e) {
        result.cancel(true);
        Thread.currentThread().interrupt();
        throw new IllegalStateException("The check was interrupted", e);
      }
    }
    result.cancel(true);
    throw run.fault("did not finish within " + patience + " seconds; it seems to loop");
  }
}
