// What all the views have in common.
import { make, scrolling } from "../dom.js";

/**
 * @typedef {import("../link.js").State} State
 * @typedef {import("../service.js").Engine} Engine
 *
 * @typedef {object} Page What a view gets to see of the page, and to do with it.
 * @property {State} state
 * @property {Engine[]} engines
 * @property {(changes: Partial<State>) => void} go
 * @property {(begin: number, end: number) => void} mark Lights a place in the editor.
 * @property {(engine: string) => void} showFault Steps to where that engine goes wrong.
 *
 * @typedef {(page: Page) => Promise<Node[]>} Filler Makes the content of a view.
 */

/** @param {string} text */
export const notice = (text) => make("p", { class: "notice" }, ...withCode(text));

/** @param {{problem: string}} refusal */
export const trouble = ({ problem }) => scrolling("The problem", make("pre", { class: "trouble" }, problem));

/** @param {(Node | string | false | undefined)[]} children */
export const bar = (...children) => make("div", { class: "bar" }, ...children);

/**
 * A screen reader gets the words in place of the picture, and an option shows them to everybody.
 * @param {HTMLElement} stage
 * @param {HTMLElement} place
 * @param {string} words
 */
export function tellInWords(stage, place, words) {
  place.textContent = words;
  if (words) stage.querySelector("svg")?.setAttribute("aria-hidden", "true");
}
