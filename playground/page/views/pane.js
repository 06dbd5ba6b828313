// One engine's side of the stepping view.
import { make } from "../dom.js";
import { tellInWords } from "./view.js";

/** @typedef {import("../service.js").Engine} Engine */

export class Pane {
  root = document.importNode(element(".pane", HTMLElement, element("#pane", HTMLTemplateElement).content), true);
  menu = element("select", HTMLSelectElement, this.root);
  download = element("button", HTMLButtonElement, this.root);
  #picture = element(".stage", HTMLElement, this.root);
  #stage = new Stage(this.#picture);
  /** @type {Slide | undefined} */
  slide;
  isAsking = false;

  /** @param {string} label */
  constructor(label) {
    this.menu.setAttribute("aria-label", label);
    new ResizeObserver(() => this.#stage.fit()).observe(this.#picture);
  }

  /**
   * @param {Engine[]} choices
   * @param {string} chosen
   */
  offer(choices, chosen) {
    const options = (/** @type {Engine[]} */ engines) => engines.map(({ name }) => new Option(name));
    const models = choices.filter(({ belief, kind, lesson }) => belief && kind === "strategy" && !lesson);
    this.menu.replaceChildren(...options(choices.filter((engine) => !models.includes(engine))));
    if (models.length > 0) this.menu.append(make("optgroup", { label: "Students’ models" }, ...options(models)));
    this.menu.value = chosen;
    const description = choices.find(({ name }) => name === chosen)?.description ?? "";
    Object.assign(element(".description", HTMLElement, this.root), { title: description }).replaceChildren(...withCode(description));
  }

  /**
   * @param {Deck} deck
   * @param {number} index
   * @param {TraceSwitches} switches
   * @param {() => void} onAnswer
   */
  show(deck, index, switches, onAnswer) {
    this.slide = deck.slides[index];
    this.isAsking = !switches.show({ words: this.root, stage: this.#stage }, deck, index, onAnswer);
    const { text = "" } = deck.slides.slice(0, index + 1).filter(({ hidden }) => !hidden).at(-1) ?? {};
    const words = element(".in-words", HTMLElement, this.root);
    tellInWords(this.#picture, words, text);
    words.hidden = !text;
  }
}
