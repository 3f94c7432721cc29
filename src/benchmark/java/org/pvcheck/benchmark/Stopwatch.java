package org.pvcheck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Times whole processes. */
record Stopwatch(Path launcher, Path log) {
  /** The exit codes of a run that gave every design a verdict. */
  private static final Set<Integer> VERDICTS = Set.of(0, 1, 3);

  /** A run of the launcher, which ignores the caller's own pack and JVM options. */
  ProcessBuilder pvcheck(String javaOptions, Object... arguments) {
    ProcessBuilder run = new ProcessBuilder(launcher.toString());
    Stream.of(arguments).map(Object::toString).forEach(run.command()::add);
    run.environment().remove("PVCHECK_PACK");
    run.environment().put("PVCHECK_JAVA_OPTS", javaOptions);
    return run.redirectError(log.toFile());
  }

  /** The median of so many runs, in seconds. */
  double median(int runs, Callable<ProcessBuilder> process) throws Exception {
    double[] seconds = new double[runs];
    for (int i = 0; i < runs; i++) {
      ProcessBuilder run = process.call().redirectOutput(ProcessBuilder.Redirect.DISCARD);
      long start = System.nanoTime();
      int exit = run.redirectError(log.toFile()).start().waitFor();
      seconds[i] = (System.nanoTime() - start) / 1e9;
      if (!VERDICTS.contains(exit)) {
        throw new IOException(
            run.command() + " ended with " + exit + ":\n" + Files.readString(log));
      }
    }
    Arrays.sort(seconds);
    return seconds[runs / 2];
  }
}
