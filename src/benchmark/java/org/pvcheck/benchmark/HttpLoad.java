package org.pvcheck.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** Clients on loopback, each sending its next design as soon as the last is answered. */
record HttpLoad(URL check, List<byte[]> designs, int clients) {
  /** The time of each request from first byte sent to last byte read, in ms, in rising order. */
  double[] latencies(int requests) throws InterruptedException, ExecutionException {
    double[] millis = new double[requests];
    AtomicInteger next = new AtomicInteger();
    Callable<Void> client =
        () -> {
          for (int i = next.getAndIncrement(); i < requests; i = next.getAndIncrement()) {
            long start = System.nanoTime();
            post(designs.get(i % designs.size()));
            millis[i] = (System.nanoTime() - start) / 1e6;
          }
          return null;
        };
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      for (Future<Void> done : threads.invokeAll(Collections.nCopies(clients, client))) {
        done.get();
      }
    } finally {
      threads.shutdownNow();
    }
    Arrays.sort(millis);
    return millis;
  }

  // The clients share the cores with the server, and this is the JDK's lighter client.
  private void post(byte[] design) throws IOException {
    HttpURLConnection request = (HttpURLConnection) check.openConnection(Proxy.NO_PROXY);
    request.setDoOutput(true);
    request.setRequestProperty("Content-Type", "application/yaml");
    request.setRequestProperty("Accept", "application/json");
    try (OutputStream body = request.getOutputStream()) {
      body.write(design);
    }
    // Any status but success throws.
    try (InputStream report = request.getInputStream()) {
      report.transferTo(OutputStream.nullOutputStream());
    }
  }
}
