// Steps through decks of slides, for the slides page and the playground alike. Only a slide's
// `html` is markup, and the toolkit has escaped the user's text in it. All else is set as text.
/* exported Controls, showWords, showPicture, onKeys, element */
"use strict";

/**
 * @typedef {object} Slide
 * @property {number} number
 * @property {number} begin The current expression, in characters and not in UTF-16 units.
 * @property {number} end
 * @property {string} caption
 * @property {string} fault
 * @property {string} output
 * @property {string} html
 * @property {string} [dot] A diagram that has yet to be laid out.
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
 * @param {ParentNode} pane
 * @param {Deck} deck
 * @param {number} index
 */
function showWords(pane, deck, index) {
  const { caption, fault } = deck.slides[index];
  const ending = index === deck.slides.length - 1 ? deck.ending : "";
  const output = deck.slides.slice(0, index + 1).map((earlier) => earlier.output).join("");
  for (const [name, text] of Object.entries({ caption, fault, ending, output })) {
    element(`.${name}`, HTMLElement, pane).textContent = text;
  }
}

/**
 * @param {ParentNode} pane
 * @param {string} html
 */
function showPicture(pane, html) {
  const stage = element(".stage", HTMLElement, pane);
  stage.innerHTML = html;
  // A diagram's lettering grows with the page's, until the diagram fills the stage.
  const picture = stage.querySelector("svg");
  if (!picture) return;
  const pointsPerEm = 14;
  picture.style.width = `${picture.viewBox.baseVal.width / pointsPerEm}em`;
  picture.style.height = "auto";
  picture.setAttribute("preserveAspectRatio", "xMinYMin");
}

/**
 * @param {Record<string, (() => void) | undefined>} actions By the names of keys.
 * @param {(target: EventTarget | null) => boolean} applies
 */
function onKeys(actions, applies = () => true) {
  document.addEventListener("keydown", (event) => {
    const action = actions[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey || !applies(event.target)) return;
    // Otherwise a focused slider or menu would move as well.
    event.preventDefault();
    action();
  });
}

// The buttons and the slider, and the position that they set.
class Controls {
  position = 0;
  #slider = element("#slider", HTMLInputElement);
  #toFault = element("#to-fault", HTMLButtonElement);
  #last = 0;
  /** @type {number | null} */
  #fault = null;
  #show;

  /** @type {Record<string, () => void>} */
  keys = {
    ArrowRight: () => this.go(this.position + 1),
    PageDown: () => this.go(this.position + 1),
    ArrowLeft: () => this.go(this.position - 1),
    PageUp: () => this.go(this.position - 1),
    Home: () => this.go(0),
    End: () => this.go(Infinity),
    w: () => this.#toFault.click(),
    W: () => this.#toFault.click(),
  };

  /** @param {(position: number) => string} show Gives what the counter is to say. */
  constructor(show) {
    this.#show = show;
    this.#slider.addEventListener("input", () => this.go(Number(this.#slider.value)));
    this.#toFault.addEventListener("click", () => this.go(this.#fault ?? 0));
    element("#back", HTMLButtonElement).addEventListener("click", this.keys.ArrowLeft);
    element("#forward", HTMLButtonElement).addEventListener("click", this.keys.ArrowRight);
  }

  /**
   * @param {number} count
   * @param {number | null} fault The position at which something goes wrong.
   * @param {number} position
   */
  start(count, fault, position) {
    this.#last = count - 1;
    this.#fault = fault;
    this.#slider.max = String(this.#last);
    this.#toFault.disabled = fault === null;
    this.go(position);
  }

  /** @param {number} wanted */
  go(wanted) {
    this.position = Math.max(0, Math.min(wanted, this.#last));
    this.#slider.value = String(this.position);
    element("#counter", HTMLElement).textContent = this.#show(this.position);
  }
}
