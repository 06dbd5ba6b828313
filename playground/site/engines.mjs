// The built engines in Node.js, which put the lessons' pictures into words and list their exercises.
import { readFile } from "node:fs/promises";
import path from "node:path";

/** @param {import("./commands.mjs").State} state */
function requestFor({ program, syntax, term, view, kind, engines, alone, step }) {
  if (syntax === "ari") return { command: "rules", rules: program, term, kind: "graph" };
  const drawing = { command: "draw", program, syntax, engines };
  if (view === "tree") return kind === "match" ? { ...drawing, kind } : { ...drawing, kind: "ast", bindings: kind === "bindings" };
  if (view === "rewriting") return { ...drawing, kind: "ast", step };
  if (view === "graph" || view === "derivation") return { ...drawing, kind: view };
  // The page counts moments from 0, and the command steps from 1.
  return alone ? { ...drawing, kind: "env", step: typeof step === "number" ? step + 1 : undefined } : { ...drawing, kind: "compare" };
}

/** @param {string} folder */
export async function startEngines(folder) {
  const script = await readFile(path.join(folder, "engines.js"));
  const { default: start } = await import(`data:text/javascript;base64,${script.toString("base64")}`);
  const built = await start({ wasmBinary: await readFile(path.join(folder, "engines.wasm")), locateFile: String });
  /** @param {object} request */
  function ask(request) {
    const room = 64_000;
    const answer = JSON.parse(built.UTF8ToString(built._funarg_answer(built.allocateUTF8(JSON.stringify({ ...request, advice: false })), room)));
    if (answer.problem) throw new Error(answer.problem);
    return answer;
  }
  return {
    /** @type {(state: import("./commands.mjs").State) => string} */
    inWords: (state) => ask({ ...requestFor(state), render: "text" }).text,
    /** @type {(lesson: number) => {lesson: number, exercise: number}[]} */
    exercisesOf: (lesson) => ask({ command: "exercise", lesson }).exercises.map((/** @type {object} */ exercise) => ({ lesson, ...exercise })),
  };
}

/** @typedef {Awaited<ReturnType<typeof startEngines>>} Engines */
