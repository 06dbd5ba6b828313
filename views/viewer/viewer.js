// Steps through decks of slides, for the slides page and the playground alike. Only a slide's
// `html` and `term` are markup, and the toolkit has escaped the user's text in it. All else is set as text.
/* exported showWords, withCode, inWords, onKeys, element */
"use strict";

/**
 * @typedef {{begin: number, end: number}} Stretch
 *
 * @typedef {object} Slide
 * @property {number} number
 * @property {number} begin The current expression, in characters and not in UTF-16 units.
 * @property {number} end
 * @property {Stretch} [binder] Of the binding that the step has met.
 * @property {string} caption
 * @property {string} fault
 * @property {string} output
 * @property {string} html
 * @property {string} [text] The diagram in words.
 * @property {number} line
 * @property {number} calls In progress around it.
 * @property {string} turn "call" or "return", if it is one.
 * @property {string} rule Of rewriting.
 * @property {string} [term] Of rewriting too, as are the next four; see views/slides_page.hpp.
 * @property {string} [heading]
 * @property {string} [callee]
 * @property {string} [why]
 * @property {string} [becomes]
 * @property {boolean} [hidden] It is passed over.
 *
 * @typedef {{engine: string, ending: string, slides: Slide[]}} Deck
 */

/**
 * @template {Element} Kind
 * @param {string} selector
 * @param {new () => Kind} kind
 * @param {ParentNode} within
 * @returns {Kind}
 */
function element(selector, kind, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(`the page has no ${selector}`);
  return found;
}

/**
 * A browser would break a name at a hyphen. Only what is too long for any line is left to it.
 * @param {string[]} characters
 */
function inWords(characters) {
  const isName = (/** @type {string} */ part) => /\S[-/?!]/.test(part) && part.length < 40;
  return characters.join("").split(/(\s+)/).map((part) => (isName(part) ? Object.assign(document.createElement("span"), { className: "word", textContent: part }) : part));
}

/**
 * What stands between backticks is code, unless they are in one of the program's strings.
 * @param {string} text
 */
function withCode(text) {
  return Array.from(text.matchAll(/`([^`]*)`|"(?:[^"\\]|\\.)*"|[^`"]+|[^]/g), ([whole, code]) =>
    code === undefined ? whole : inCode(code),
  );
}

/** @param {string} text */
function inCode(text) {
  const code = document.createElement("code");
  code.append(...inWords(Array.from(text)));
  return code;
}

/**
 * @param {ParentNode} pane
 * @param {Deck} deck
 * @param {number} index
 */
function showWords(pane, deck, index, caption = deck.slides[index].caption) {
  const { fault } = deck.slides[index];
  const ending = deck.slides.slice(index + 1).every(({ hidden }) => hidden) ? deck.ending : "";
  for (const [name, text] of Object.entries({ caption, fault, ending })) {
    element(`.${name}`, HTMLElement, pane).replaceChildren(...withCode(text));
  }
  const output = element(".output", HTMLElement, pane);
  output.textContent = deck.slides.slice(0, index + 1).map((earlier) => earlier.output).join("");
  output.scrollTop = output.scrollHeight;
}

/**
 * @param {Record<string, (() => void) | undefined>} actions By the names of keys.
 * @param {(target: EventTarget | null) => boolean} applies
 */
function onKeys(actions, applies = () => true) {
  document.addEventListener("keydown", (event) => {
    const action = actions[event.key] ?? actions[event.key.toLowerCase()];
    if (!action || event.altKey || event.ctrlKey || event.metaKey || !applies(event.target)) return;
    if (event.target instanceof HTMLInputElement && event.target.type === "text") return;
    // Otherwise a focused slider or menu would move as well.
    event.preventDefault();
    action();
  });
}
