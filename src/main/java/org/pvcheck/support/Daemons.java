package org.pvcheck.support;

import java.util.concurrent.ThreadFactory;

/** Makes threads that do not hold up the exit. */
public record Daemons(String name) implements ThreadFactory {
  @Override
  public Thread newThread(Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
