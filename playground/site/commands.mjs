// From a command in a lesson to the state of the playground that shows the same.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { isSource, root, stateOf } from "./files.mjs";

/**
 * @typedef {Partial<import("../page/link.js").State>} State
 * @typedef {{name: string, state: State, isLive?: boolean}} Showing A live one takes the place of its transcript.
 */

// A lesson makes files with the shell. So the shell runs its lines, and this stands in for funarg.
const recorder = `funarg() {
  call=$(mktemp -d "$CALLS/XXXXXX"); printf '%s\\0' "$@" > "$call/words"; cat > "$call/-"
  for word; do [[ ! -f $word ]] || cp -- "$word" "$call/"; done
}`;

const withValues = ["e", "engine", "order", "syntax", "step", "answer", "seed", "max-steps", "max-depth", "against", "programs"];
const options = Object.fromEntries(withValues.map((name) => [name, { type: /** @type {const} */ ("string") }]));

/**
 * @param {string} command
 * @param {string} kind
 * @param {Record<string, any>} given The options.
 * @returns {State | undefined}
 */
function viewOf(command, kind, given) {
  /** @type {string[]} */
  const engines = (given.engine ?? given.order)?.split(",").filter((/** @type {string} */ name) => !name.includes(".")) ?? [];
  const step = given.step ? Number(given.step) - (kind === "env" ? 1 : 0) : "parting";
  const frames = { view: engines[0] === "vm" ? "bytecode" : "strategies", engines: engines.length > 0 ? engines : ["parent-frames"], alone: true };
  const trace = { view: "rewriting", engines, alone: true, show: given.brief ? ["brief"] : [] };
  const table = { view: given.stats ? "costs" : "compare", rows: engines, engines };
  /** @type {Record<string, State>} */
  const drawn = {
    ast: given.step ? { ...trace, step } : { view: "tree", kind: given.bindings ? "bindings" : "" },
    match: { view: "tree", kind },
    env: { ...frames, step },
    compare: { view: "strategies", engines, step },
  };
  /** @type {Record<string, State>} */
  const views = {
    ...{ run: table, compare: table, distinguish: table, check: { view: "overlaps" }, diagnose: { predict: true } },
    ...{ trace, rewrite: trace, walk: frames, show: { view: "passes", kind }, draw: drawn[kind] ?? { view: kind } },
  };
  return views[command];
}

/**
 * @param {string} call The folder with its words, its input and its files.
 * @param {string} output
 * @returns {Showing[]}
 */
function showingsOf(call, output) {
  const args = readFileSync(path.join(call, "words"), "utf8").split("\0").slice(0, -1);
  const { values, positionals: [command, ...words] } = parseArgs({ args, options, strict: false, allowPositionals: true });
  const kind = command === "draw" || command === "show" ? (words.shift() ?? "") : "";
  if (command === "distinguish") {
    const found = output.split("\n\n");
    return found.length > 1 ? [{ name: "", isLive: true, state: { ...viewOf(command, kind, { engine: words.join() }), program: `${found[0]}\n` } }] : [];
  }
  const view = viewOf(command, kind, values);
  if (!view) return [];
  const files = words.filter((word) => (word === "-" || isSource(word)) && existsSync(path.join(call, word)));
  const sources = values.e ? [["", String(values.e)]] : files.map((file) => [file, readFileSync(path.join(call, file), "utf8")]);
  return sources.map(([name, text]) => {
    const state = { ...view, ...stateOf(name, text) };
    if (values.syntax) state.syntax = String(values.syntax);
    if (state.syntax === "ari") state.term = words[1] ?? state.term;
    return { name: sources.length > 1 ? name : "", state, isLive: ["trace", "rewrite", "walk", "draw", "compare"].includes(command) && !values.quiet };
  });
}

/** The folder in which the commands of one page run, one after the other. */
export class Shell {
  #scratch = mkdtempSync(path.join(tmpdir(), "funarg-site-"));

  constructor() {
    for (const folder of ["examples", "solutions"]) cpSync(path.join(root, "lessons", folder), path.join(this.#scratch, folder), { recursive: true });
  }

  /**
   * One for each program that the line gives to funarg.
   * @param {string} line
   * @param {string} output What the lesson shows after it.
   */
  showings(line, output = "") {
    const CALLS = mkdtempSync(path.join(this.#scratch, "calls-"));
    execFileSync("bash", ["-c", `${recorder}\n${line}\ntrue`], { cwd: path.join(this.#scratch, "examples"), env: { ...process.env, CALLS }, stdio: "ignore" });
    const found = readdirSync(CALLS).flatMap((call) => showingsOf(path.join(CALLS, call), output));
    // The page can load no strategy in C++.
    return found.map((showing) => ({ ...showing, isLive: showing.isLive && found.length === 1 && !line.includes(".hpp") }));
  }

  close() {
    rmSync(this.#scratch, { recursive: true });
  }
}
