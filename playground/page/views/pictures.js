// The views that are one picture or one text: trees, graphs, passes and critical pairs.
import { button, download, make, menu, scrolling, shorten } from "../dom.js";
import { Helper } from "../helper.js";
import { askAbout, askAboutRules } from "../service.js";
import { bar, notice, tellInWords, trouble } from "./view.js";

/** @typedef {import("./view.js").Filler} Filler */

// Graphviz is as large as all the rest, so it is fetched only when a picture needs it.
export const graphviz = new Helper("layout_worker.js");

/**
 * @param {string} name
 * @param {{dot: string, text: string, latex?: string, problem?: string, error?: {message: string}}} answer
 * @param {Node | string} heading
 */
async function picture(name, { dot, text, latex, problem, error }, heading) {
  if (problem) return [bar(heading), trouble({ problem })];
  graphviz.stop();
  const svg = await graphviz.ask(dot);
  const root = make("div", { class: "stage", tabindex: "0", role: "group", "aria-label": "The picture" });
  const words = make("pre", { class: "in-words", tabindex: "0" });
  const stage = new Stage(root);
  stage.show(svg);
  tellInWords(root, words, text);
  new ResizeObserver(() => stage.fit()).observe(root);
  const tools = make("span", { class: "tools" },
    button("−", () => Stage.zoomTo(Stage.zoom / 1.25), { "aria-label": "Zoom out" }),
    button("+", () => Stage.zoomTo(Stage.zoom * 1.25), { "aria-label": "Zoom in" }),
    button("Download SVG", () => download(`${name}.svg`, svg)),
    latex && button("LaTeX", () => download(`${name}.tex`, latex), { "aria-label": "Download LaTeX" }));
  return [bar(heading, tools), ...(error ? [notice(`It stops short: ${error.message}.`)] : []), root, words];
}

/**
 * @param {import("./view.js").Page} page
 * @param {string} label
 * @param {Record<string, string>} kinds
 */
function choiceOf({ state, go }, label, kinds) {
  const kind = Object.hasOwn(kinds, state.kind) ? state.kind : Object.keys(kinds)[0];
  return { kind, choice: menu(label, kinds, kind, (chosen) => go({ kind: chosen })) };
}

/** @param {string} text */
const explanation = (text) => make("span", { class: "description" }, text);

/** @type {Filler} */
export async function tree(page) {
  const { kind, choice } = choiceOf(page, "Which tree", {
    ast: "The abstract syntax tree",
    bindings: "The tree, with an arrow from each use to its binder",
    match: "The decision tree of each match",
  });
  const wanted = kind === "match" ? { kind } : { kind: "ast", bindings: kind === "bindings" };
  return picture("tree", await askAbout(page.state, "draw", { ...wanted, render: "text" }), choice);
}

/** @type {Filler} */
export async function graph({ state }) {
  if (state.syntax === "ari" && !state.term.trim()) return [notice("Give a term to rewrite.")];
  const wanted = { kind: "graph", render: "text" };
  const answer = await (state.syntax === "ari" ? askAboutRules(state, wanted) : askAbout(state, "draw", wanted));
  return picture("graph", answer, explanation("The reduction graph: each order in which the steps can be taken."));
}

/** @type {Filler} */
export async function derivation({ state }) {
  const answer = await askAbout(state, "draw", { kind: "derivation", render: "text", library: state.show.includes("library") });
  return picture("derivation", answer, explanation("The big-step derivation: each line follows from those above it."));
}

/** @param {{text: string, problem?: string}} answer */
export const listing = ({ text, problem }) =>
  problem ? trouble({ problem }) : scrolling("The listing", make("pre", { class: "listing" }, shorten(text, 100_000)));

/** @type {Filler} */
export async function passes(page) {
  const { kind, choice } = choiceOf(page, "Which pass", {
    ast: "As it was read",
    expansion: "Macro by macro",
    core: "Without syntactic sugar",
    scopes: "With each variable resolved",
    folded: "With constants folded",
    bytecode: "As bytecode",
  });
  return [bar(choice), listing(await askAbout(page.state, "show", { kind }))];
}

/** @type {Filler} */
export async function overlaps({ state }) {
  const answer = await askAboutRules({ ...state, term: "" }, { render: "text" });
  return [bar(explanation("Where two rules overlap, can their results be brought together again?")), listing(answer)];
}
