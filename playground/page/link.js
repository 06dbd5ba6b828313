// The state of the page, as the part of its address after the #, which no server gets to see.
// People keep these links, so a field may be added, but none may change its meaning.

/**
 * @typedef {object} State
 * @property {string} program
 * @property {string} syntax
 * @property {string} term For a file of rules.
 * @property {string} view
 * @property {string} kind Which tree, which pass, or what to grade against.
 * @property {string[]} engines One for each pane.
 * @property {boolean} alone One pane, where the view can have two.
 * @property {string} fault An engine. The page is to show where it goes wrong, beside one that does not.
 * @property {string[]} rows The engines in the tables.
 * @property {number | "parting"} step How many times to go forward from the start.
 * @property {string[]} show The options that are on.
 * @property {string} names In a trace: "keep", "substitute", or "usual" for as the notation has it.
 * @property {boolean} predict
 * @property {string | null} strategy The student's own, while it is open.
 * @property {string} language Of that.
 * @property {boolean} embed
 */

/** @type {Record<string, {title: string, ending: string}>} */
export const notations = {
  lisp: { title: "Lisp", ending: "lisp" },
  scheme: { title: "Scheme", ending: "scm" },
  infix: { title: "Infix", ending: "infix" },
  lambda: { title: "λ-calculus", ending: "lam" },
  ari: { title: "Rewrite rules", ending: "ari" },
};

/** @type {State} */
export const blank = {
  ...{ program: "", syntax: "lisp", term: "", view: "compare", kind: "", engines: [], alone: false, fault: "", rows: [] },
  ...{ step: 0, show: [], names: "usual", predict: false, strategy: null, language: "lisp", embed: false },
};

/** @param {State} state */
export const keepsNames = ({ names, syntax }) => names === "keep" || (names === "usual" && ["scheme", "infix"].includes(syntax));

/** @param {Partial<State>} state */
export function toLink(state) {
  const fields = new URLSearchParams({ program: state.program ?? "" });
  for (const [name, usual] of Object.entries(blank)) {
    const value = state[/** @type {keyof State} */ (name)] ?? usual;
    if (String(value) !== String(usual)) fields.set(name, value === true ? "1" : String(value));
  }
  if (state.view === "rewriting" && keepsNames({ ...blank, ...state })) fields.set("names", state.names ?? blank.names);
  return `#${fields}`;
}

/**
 * @param {string} hash
 * @returns {State | null}
 */
export function fromLink(hash) {
  const fields = new URLSearchParams(hash.slice(1));
  const program = fields.get("program");
  if (program === null) return null;
  const text = (/** @type {string} */ name) => fields.get(name) ?? "";
  const list = (/** @type {string} */ name) => (text(name) ? text(name).split(",") : []);
  const isOfTraceWithNames = (text("view") === "rewriting" || text("fault") !== "") && ["scheme", "infix"].includes(text("syntax"));
  return {
    ...{ program, term: text("term"), view: text("view"), kind: text("kind"), strategy: fields.get("strategy") },
    ...{ engines: list("engines"), fault: text("fault"), rows: list("rows"), show: list("show") },
    ...{ alone: text("alone") === "1", predict: text("predict") === "1", embed: text("embed") === "1" },
    syntax: Object.hasOwn(notations, text("syntax")) ? text("syntax") : "lisp",
    // A link to a trace that does not say is of one that substitutes, whose steps it counts.
    names: ["keep", "substitute", "usual"].find((names) => names === text("names")) ?? (isOfTraceWithNames ? "substitute" : "usual"),
    language: text("language") === "scheme" ? "scheme" : "lisp",
    step: text("step") === "parting" ? "parting" : Math.max(0, Number.parseInt(text("step")) || 0),
  };
}
