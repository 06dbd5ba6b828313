// The list of views, and the tabs and options above them.
import { make, part } from "../dom.js";
import { keepsNames } from "../link.js";
import { comparison, costs } from "./comparison.js";
import { grade } from "./grade.js";
import { derivation, graph, overlaps, passes, tree } from "./pictures.js";
import { sketch } from "./sketch.js";

/**
 * @typedef {import("../link.js").State} State
 * @typedef {object} View
 * @property {string} title
 * @property {(state: State) => boolean} suits
 * @property {import("./view.js").Filler} [fill] A view without it goes step by step.
 * @property {boolean} [spoils] It gives the result away.
 */

const isProgram = (/** @type {State} */ { syntax }) => syntax !== "ari";
// Beside a strategy, only the views that can show it are offered.
const isPlain = (/** @type {State} */ state) => state.strategy === null || !isProgram(state);
const isPlainProgram = (/** @type {State} */ state) => isProgram(state) && isPlain(state);

/** @type {Record<string, View>} */
export const views = {
  compare: { title: "Compare", suits: isProgram, fill: comparison, spoils: true },
  strategies: { title: "Frames", suits: isProgram },
  sketch: { title: "Draw it", suits: (state) => isPlainProgram(state) && state.syntax !== "lambda", fill: sketch, spoils: true },
  rewriting: { title: "Rewriting", suits: isPlain },
  bytecode: { title: "Bytecode", suits: isPlainProgram },
  tree: { title: "Tree", suits: isPlainProgram, fill: tree },
  graph: { title: "Graph", suits: isPlain, fill: graph, spoils: true },
  derivation: { title: "Derivation", suits: isPlainProgram, fill: derivation, spoils: true },
  passes: { title: "Passes", suits: isPlainProgram, fill: passes, spoils: true },
  costs: { title: "Costs", suits: isProgram, fill: costs, spoils: true },
  overlaps: { title: "Critical pairs", suits: (state) => !isProgram(state), fill: overlaps },
  grade: { title: "Grade", suits: (state) => !isPlain(state), fill: grade },
};

/** @type {Record<string, {title: string, views?: string[]}>} */
const options = {
  brief: { title: "One line a call", views: ["rewriting"] },
  code: { title: "Text of functions", views: ["strategies", "bytecode"] },
  pairs: { title: "Boxes and pointers", views: ["strategies", "bytecode"] },
  library: { title: "Inside the library", views: ["strategies", "bytecode", "rewriting", "derivation"] },
  full: { title: "Leave nothing out" },
  words: { title: "Diagrams as text" },
};

/**
 * The view that the state names, or else the first that suits it.
 * @param {State} state
 */
export function viewFor(state) {
  const suitable = Object.keys(views).filter((name) => views[name].suits(state));
  return suitable.find((name) => name === state.view) ?? suitable[0];
}

/**
 * @param {(view: string) => void} onView
 * @param {(changes: Partial<State>) => void} go
 * @param {(alone: boolean) => void} onPanes
 */
export function addTabs(onView, go, onPanes) {
  const choices = (/** @type {Record<string, {title: string}>} */ all, type = "", name = "") =>
    Object.entries(all).map(([value, { title }]) => make("label", {}, make("input", { type, name, value }), title));
  part("views").append(...choices(views, "radio", "view"));
  part("look").prepend(...choices(options, "checkbox", "show"));
  part("look").prepend(...choices({ keep: { title: "Keep names" } }, "checkbox", "names"));
  for (const box of inputs("names")) box.addEventListener("change", () => go({ names: box.checked ? "keep" : "substitute", step: 0 }));
  part("views").addEventListener("change", () => onView(element("#views :checked", HTMLInputElement).value));
  for (const box of inputs("show")) {
    box.addEventListener("change", () => go({ show: inputs("show").filter(({ checked }) => checked).map(({ value }) => value) }));
  }
  for (const choice of inputs("panes")) choice.addEventListener("change", () => onPanes(choice.value === "1"));
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Node && !part("options").contains(target)) part("options").removeAttribute("open");
  });
}

/** @param {string} name */
const inputs = (name) => Array.from(document.getElementsByName(name)).filter((input) => input instanceof HTMLInputElement);

/** @param {State} state */
export function showTabs(state) {
  const set = (/** @type {HTMLInputElement} */ input, checked = false, isOffered = false) => {
    input.checked = checked;
    input.parentElement?.toggleAttribute("hidden", !isOffered);
  };
  for (const tab of inputs("view")) set(tab, tab.value === state.view, views[tab.value].suits(state));
  for (const box of inputs("show")) {
    const only = options[box.value].views;
    set(box, state.show.includes(box.value), !only || (isProgram(state) && only.includes(state.view)));
  }
  for (const box of inputs("names")) set(box, keepsNames(state), state.view === "rewriting" && !["ari", "lambda"].includes(state.syntax));
  for (const choice of inputs("panes")) set(choice, (choice.value === "1") === state.alone, true);
  part("pane-count").hidden = !["strategies", "rewriting"].includes(state.view);
  part("rule-switches").hidden = state.view !== "rewriting";
  part("exhibit").classList.toggle("as-text", state.show.includes("words"));
}
