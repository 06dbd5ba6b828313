// The student draws the environment, by choosing a frame at each call, function and lookup.
import { button, make, renew } from "../dom.js";
import { Stopped } from "../helper.js";
import { askAbout } from "../service.js";
import { bar, tellInWords, trouble } from "./view.js";

/**
 * @typedef {{frame: number, name: string, title: string}} Choice
 * @typedef {{questions: number, html: string, text: string, prompt: string, begin: number, end: number, choices: Choice[], conclusion: string, mistakes: string[]}} Sketch
 */

/** @type {import("./view.js").Filler} */
export async function sketch(page) {
  /** @type {number[]} */
  let answers = [];
  /** @type {Choice[]} */
  let choices = [];
  const talk = make("div", { id: "sketch-talk", tabindex: "-1", "aria-live": "polite" });
  const picture = make("div", { id: "sketch", class: "stage", tabindex: "0", role: "group", "aria-label": "Your drawing" });
  const words = make("pre", { class: "in-words", tabindex: "0" });
  const stage = new Stage(picture);
  new ResizeObserver(() => stage.fit()).observe(picture);

  /** @param {Sketch} now */
  function show(now) {
    choices = now.choices;
    stage.show(now.html);
    tellInWords(picture, words, now.text);
    for (const { name } of choices) picture.querySelector(`.frame[data-name="${name}"]`)?.classList.add("on-offer");
    page.mark(now.begin, now.end);
    const again = answers.length > 0 && [button("Undo", () => goOn(answers.slice(0, -1)), { class: "quiet" }), button("Start again", () => goOn([]), { class: "quiet" })];
    const offers = choices.map(({ frame, name, title }) => button(`${name} ${title}`, () => goOn([...answers, frame])));
    const heading = now.prompt ? [make("small", {}, `${answers.length + 1} of ${now.questions}`), " ", ...withCode(now.prompt)] : [now.conclusion];
    const mistakes = now.mistakes.map((mistake) => make("li", {}, ...withCode(mistake)));
    renew(talk, make("p", { class: "caption" }, ...heading), ...(mistakes.length > 0 ? [make("ul", {}, ...mistakes)] : []), bar(...offers, ...(again || [])));
  }

  /** @param {number[]} next */
  async function goOn(next) {
    const now = await askAbout(page.state, "sketch", { answers: next }).catch((failure) => (failure instanceof Stopped ? undefined : { problem: String(failure) }));
    if (!now) return;
    if (now.problem) return renew(talk, trouble(now));
    answers = next;
    show(now);
    talk.focus();
  }

  picture.addEventListener("click", ({ target }) => {
    const name = target instanceof Element && target.closest(".frame")?.getAttribute("data-name");
    const chosen = choices.find((choice) => choice.name === name);
    if (chosen) goOn([...answers, chosen.frame]);
  });
  const first = await askAbout(page.state, "sketch");
  if (first.problem) return [trouble(first)];
  show(first);
  return [talk, picture, words];
}
