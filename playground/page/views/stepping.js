// The views that go step by step: one pane for each engine, all at the same moment.
import { download, part } from "../dom.js";
import { keepsNames } from "../link.js";
import { showSide } from "../screen.js";
import { askAbout, askAboutRules, mine } from "../service.js";
import { Pane } from "./pane.js";
import { graphviz, listing } from "./pictures.js";
import { notice, trouble } from "./view.js";

/**
 * @typedef {import("./view.js").Page} Page
 * @typedef {import("../link.js").State} State
 * @typedef {{decks: Deck[], moments: number[][], parting: number | null, goOn?: boolean}} Steps
 */

const orders = [
  { name: "innermost", description: "Takes the leftmost redex that has none inside it." },
  { name: "outermost", description: "Takes the leftmost redex that has none around it." },
].map((order) => ({ ...order, kind: "order", departure: "" }));

/** @param {State} state */
function offerOf({ view, syntax, strategy }) {
  if (view === "bytecode") return { kinds: ["machine"], usual: ["vm"] };
  if (view === "strategies") return { kinds: ["strategy", "machine"], usual: strategy === null ? ["frame-stack", "uplink"] : [mine.name, "resolved"] };
  if (syntax === "ari") return { kinds: ["order"], usual: orders.map(({ name }) => name) };
  return { kinds: ["rewriter"], usual: [syntax === "lambda" ? "normal" : "strict", "lazy"] };
}

/** @param {State} state */
const lookOf = ({ show }) => Object.fromEntries(["library", "brief", "code", "pairs"].map((option) => [option, show.includes(option)]));

/**
 * The steps before the engines part, or before one goes wrong, give nothing away.
 * @param {Steps} steps
 */
function withoutSpoilers({ decks, moments, parting }) {
  const fault = moments.findIndex((places) => places.some((place, i) => decks[i].slides[place].fault));
  const first = Math.min(parting ?? Infinity, fault < 0 ? Infinity : fault);
  return { decks, moments: moments.slice(0, Number.isFinite(first) ? Math.max(first, 1) : 1), parting: null, goOn: true };
}

export class Stepping {
  controls = new Controls((position) => this.#showMoment(position), "Where they part", [["P", "presentation mode"]]);
  #switches = new TraceSwitches(() => this.#start(this.controls.position));
  #panes = ["First engine", "Second engine"].map((label) => new Pane(label));
  /** @type {Steps | undefined} */
  #steps;
  #page;
  #onMove;

  /**
   * @param {Page} page
   * @param {(position: number, slide: Slide | undefined) => void} onMove
   */
  constructor(page, onMove) {
    this.#page = page;
    this.#onMove = onMove;
    part("rule-switches").append(this.#switches.root);
    part("panes").append(...this.#panes.map(({ root }) => root));
    this.#panes.forEach((pane, index) => {
      pane.menu.addEventListener("change", () => page.go({ engines: page.state.engines.map((name, i) => (i === index ? pane.menu.value : name)) }));
      pane.download.addEventListener("click", () => this.#download(pane));
    });
  }

  get isReady() {
    return this.#steps !== undefined;
  }

  /** Steps of an older text would mark the wrong places. */
  forget() {
    this.#steps = undefined;
  }

  /**
   * Gives what is to be shown instead, if there are no steps.
   * @param {{isAsking: boolean, isLink: boolean}} occasion
   * @returns {Promise<Node[]>}
   */
  async fill({ isAsking, isLink }) {
    const { state } = this.#page;
    if (state.syntax === "ari" && !state.term.trim()) return [notice("Give a term to rewrite.")];
    const { kinds, usual } = offerOf(state);
    const choices = [...this.#page.engines, ...orders].filter(({ kind }) => kinds.includes(kind));
    // A link may name an engine that there is not.
    state.engines = usual.map((name, i) => choices.find((engine) => engine.name === state.engines[i])?.name ?? name);
    const engines = state.engines.slice(0, state.alone ? 1 : 2);
    const answer = await this.#askForSteps(engines, isLink);
    if (answer.problem) return [trouble(answer)];
    const code = state.view === "bytecode" ? [listing(await askAbout(state, "show", { kind: "bytecode" }))] : [];
    part("code").replaceChildren(...code);
    this.#panes.forEach((pane, i) => {
      pane.root.hidden = i >= engines.length;
      // The tree of a step is that of a trace which substitutes.
      pane.download.hidden = state.syntax === "ari" || (state.view === "rewriting" && keepsNames(state));
      pane.offer(choices, engines[i]);
    });
    const toFault = Object.assign(part("to-fault"), { hidden: state.view === "bytecode" || (state.alone && answer.parting === null) });
    toFault.textContent = toFault.title = engines.length > 1 ? "Where they part" : "First wrong step";
    toFault.setAttribute("aria-label", toFault.title);
    part("stepping").hidden = false;
    this.controls.beyondEnd = isAsking ? () => (showSide("source"), part("guess").focus()) : undefined;
    this.#steps = isAsking ? withoutSpoilers(answer) : answer;
    this.#start(state.step === "parting" ? (answer.parting ?? 0) : state.step);
    return [];
  }

  /**
   * A link may lead to a step inside the library, which then has to be shown.
   * @param {string[]} engines
   * @param {boolean} isLink
   */
  async #askForSteps(engines, isLink) {
    const { state } = this.#page;
    if (state.syntax === "ari") return askAboutRules(state, { kind: "steps", engines });
    const request = () => askAbout(state, "steps", { engines, kind: "svg", keep_names: state.view === "rewriting" && keepsNames(state), ...lookOf(state) });
    const answer = await request();
    /** @type {number[]} */
    const places = (isLink && state.step !== 0 && answer.moments?.[state.step]) || [];
    if (state.show.includes("brief") || !places.some((place, i) => answer.decks[i].slides[place].hidden)) return answer;
    state.show = [...state.show, "library"];
    return request();
  }

  /** @param {number} position */
  #start(position) {
    if (!this.#steps) return;
    const { decks, moments, parting } = this.#steps;
    this.#switches.applyTo(decks);
    this.controls.start(decks, moments, parting, position);
  }

  /** @param {number} position @returns {string} For the counter. */
  #showMoment(position) {
    if (!this.#steps) return "";
    const { decks, moments, goOn } = this.#steps;
    decks.forEach((deck, i) => this.#panes[i].show(deck, moments[position][i], this.#switches, () => this.controls.go(position)));
    this.#onMove(position, this.#panes[0].isAsking ? undefined : this.#panes[0].slide);
    const { shown } = this.controls;
    const number = shown.indexOf(position) + 1;
    // How many steps there are would give something away.
    return !goOn ? `${number} of ${shown.length}` : number < shown.length ? `Step ${number}` : "Answer to go on";
  }

  /** @param {Pane} pane */
  async #download({ menu, slide }) {
    const { state } = this.#page;
    const look = state.view === "rewriting" ? { kind: "ast" } : { kind: "env", ...lookOf(state), brief: false };
    const answer = await askAbout(state, "draw", { ...look, engines: [menu.value], step: slide?.number });
    if (answer.problem) part("problem").textContent = answer.problem;
    else download(`${menu.value}-step-${slide?.number}.svg`, await graphviz.ask(answer.dot));
  }
}
