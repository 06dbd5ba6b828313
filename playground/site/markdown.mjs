// One Markdown page as HTML. In a lesson, each program gets links that run it and step through it,
// each trace, picture and comparison is a live view, and each check is a question.
import path from "node:path";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { Marked, Renderer } from "marked";
import { languageNamed } from "../page/highlighting.js";
import { toLink } from "../page/link.js";
import { escaped, isSource, stateOf, textOf } from "./files.mjs";

/**
 * @typedef {import("./commands.mjs").State} State
 * @typedef {import("./commands.mjs").Showing} Showing
 * @typedef {object} Surroundings
 * @property {string} top The way from this page to the playground.
 * @property {(target: string) => string} follow Gives the address on the site for a link in the Markdown.
 * @property {import("./engines.mjs").Engines} engines
 * @property {number} lesson Its number, or 0.
 * @property {import("./commands.mjs").Shell} [shell] A lesson has one.
 */

const rewriters = ["strict", "lazy", "need", "normal"];
const steppingViews = ["strategies", "rewriting", "bytecode"];
/** @type {Record<string, string | undefined>} */
const specialViews = { tree: "Draw", graph: "Draw", derivation: "Draw", passes: "Show", costs: "Count" };

/**
 * @param {string} code
 * @param {string} language
 */
export function coloured(code, language) {
  const parser = languageNamed(language)?.parser;
  if (!parser) return escaped(code);
  let html = "";
  const add = (/** @type {string} */ text, classes = "") => void (html += classes ? `<span class="${classes}">${escaped(text)}</span>` : escaped(text));
  highlightCode(code, parser.parse(code), classHighlighter, add, () => add("\n"));
  return html;
}

/**
 * The steps of the engines that a command has named, or of those that the lesson is about.
 * @param {State} state
 * @param {State} usual
 * @returns {State}
 */
function stepped(state, usual) {
  if (steppingViews.includes(state.view ?? "")) return state;
  const { program, syntax, term, engines = [] } = state;
  const named = engines.filter((name) => name !== "misconceptions");
  const strategies = named.filter((name) => !rewriters.includes(name));
  if (syntax === "ari" || syntax === "lambda") return { program, syntax, term, view: "rewriting" };
  if (strategies.length > 0) return { program, syntax, view: "strategies", engines: [...strategies.slice(-2), "resolved"].slice(0, 2) };
  if (named.length > 0) return { program, syntax, view: "rewriting", engines: named.slice(-2), alone: named.length === 1 };
  return { program, syntax, ...usual };
}

/**
 * @param {string} markdown
 * @param {Surroundings} surroundings
 */
export function pageOf(markdown, { top, follow, engines: { inWords, exercisesOf }, lesson, shell }) {
  const firstEngine = markdown.match(/<!-- picture: .*--engine (?:[\w-]+,)?([\w-]+)/)?.[1];
  /** @type {State} */
  const usualSteps = firstEngine ? { view: "strategies", engines: [firstEngine], alone: true } : { view: "rewriting", alone: true };
  const exercises = lesson ? exercisesOf(lesson) : [];
  let liveViews = 0;
  /** The comment that says where the next block is from; see tools/pages.py. */
  let origin = { kind: "", source: "" };
  const takeOrigin = (/** @type {string} */ kind) => {
    const source = origin.kind === kind ? origin.source : "";
    origin = { kind: "", source: "" };
    return source;
  };

  const link = (/** @type {string} */ words, /** @type {State} */ state, look = "button") => `<a class="${look}" href="${escaped(top + toLink(state))}">${words}</a>`;

  /** @param {Showing} showing */
  function linksTo({ name, state }) {
    const special = specialViews[state.view ?? ""];
    const isForRunning = !special && !steppingViews.includes(state.view ?? "");
    const { program, syntax, term } = state;
    const running = isForRunning ? state : { program, syntax, term, rows: state.engines?.filter((engine) => rewriters.includes(engine)) };
    const links = [link("Run", running), link("Step", stepped(state, usualSteps)), special ? link(special, state) : ""];
    return `<div class="bar">${name && `<code>${escaped(name)}</code>`}${links.join("")}</div>`;
  }

  /** The `standIn` shows until the view has loaded. */
  const live = (/** @type {State} */ state, standIn = "") =>
    `<div class="live" data-view="${escaped(top + toLink({ ...state, embed: true }))}" data-title="Live view ${++liveViews}">${standIn}</div>`;

  /**
   * @param {string} html
   * @param {Showing[]} showings
   */
  function block(html, showings = []) {
    const text = `<pre tabindex="0"><code>${html}</code></pre>${showings.map(linksTo).join("")}`;
    if (!showings[0]?.isLive) return `<div class="block">${text}</div>\n`;
    const state = { ...showings[0].state, ...(showings[0].state.view === "compare" && { engines: [] }) };
    return `<div class="block">${live(state)}<details><summary>In the terminal</summary>${text}</details></div>\n`;
  }

  /** @param {string} text Lines that only prepare files stay with the command that uses them. */
  function session(text) {
    let html = "";
    let waiting = "";
    for (const [, line, output] of `${text}\n`.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      waiting += `<span class="command">$ ${escaped(line)}</span>\n${escaped(output)}`;
      const showings = shell?.showings(line, output) ?? [];
      if (showings.length > 0) [html, waiting] = [html + block(waiting, showings), ""];
    }
    return html + (waiting && block(waiting));
  }

  /** @param {string} table The list of lessons. It gets a column that the page fills. */
  const withProgress = (table) =>
    table.replace("</tr>", "<th>Exercises</th></tr>").replace(/(lessons\/(\d+)-[^]*?)<\/tr>/g, (_, row, number) => {
      const numbers = exercisesOf(Number(number)).flatMap(({ exercise }) => exercise || []);
      return `${row}<td class="progress" data-lesson="${Number(number)}" data-exercises="${numbers}"></td></tr>`;
    });

  /** @type {import("marked").RendererObject} */
  const renderer = {
    html({ text }) {
      const [, kind = "", source = ""] = text.match(/^<!-- (\w+): (.*) -->/) ?? [];
      origin = { kind, source };
      const exercise = text.trimStart().startsWith("<!-- check:") && exercises.shift();
      if (exercise) return `<div class="exercise${exercise.exercise ? "" : " prediction"}" data-exercise="${escaped(JSON.stringify(exercise))}"></div>\n`;
      return text.startsWith("<!--") ? "" : escaped(text);
    },
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${text.toLowerCase().replace(/[^\p{L}\d -]/gu, "").replaceAll(" ", "-")}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    code({ text, lang = "" }) {
      const [file] = takeOrigin("excerpt").split(" ");
      if (lang === "console") return session(text);
      const isProgram = shell && (file ? isSource(file) : lang === "lisp");
      const state = stateOf(file, file ? textOf(file) : `${text}\n`);
      return block(coloured(text, isProgram ? state.syntax : lang), isProgram ? [{ name: "", state }] : []);
    },
    link({ href, tokens }) {
      return `<a href="${escaped(follow(href))}">${this.parser.parseInline(tokens)}</a>`;
    },
    paragraph({ tokens }) {
      const [picture] = tokens;
      if (picture.type !== "image") return `<p>${this.parser.parseInline(tokens)}</p>\n`;
      const command = takeOrigin("picture");
      const state = command.includes(".hpp") ? undefined : shell?.showings(command)[0]?.state;
      const words = state && `<details><summary>In words</summary><pre tabindex="0">${escaped(inWords(state))}</pre></details>`;
      const image = `<img src="${escaped(follow(picture.href))}" alt="${escaped(picture.text)}">`;
      return `<figure class="picture">${state ? live(state, image) : image}
<figcaption><span${state ? "" : ' aria-hidden="true"'}>${escaped(picture.text)}.</span> ${state ? link("Open it in the playground", state, "") : ""}</figcaption>${words ?? ""}</figure>\n`;
    },
    table(token) {
      const table = Renderer.prototype.table.call(this, token).replace(/<th( [^>]*)?><\/th>/g, "<td></td>");
      return `<div class="wide" tabindex="0">${token.header[1]?.text === "Lesson" && shell ? withProgress(table) : table}</div>\n`;
    },
  };
  return new Marked({ renderer }).parse(markdown, { async: false });
}

/** @param {string} file */
export const languageOf = (file) => (isSource(file) ? stateOf(file, "").syntax : path.extname(file).replace(/^\.(hpp|cpp)$/, "cpp"));
