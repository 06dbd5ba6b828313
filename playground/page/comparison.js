// The table of engines, with why each wrong one is wrong.

/**
 * @typedef {{kind: string, message: string, line: number, column: number}} Failure
 * @typedef {{engine: string, output: string, value?: string, error?: Failure}} Outcome
 * @typedef {Outcome & {agrees: boolean, why?: string}} Judged
 * @typedef {{name: string, kind: string, idea: string, correct: boolean}} Engine
 */

/**
 * @param {string} text
 * @param {number} longest
 */
export function shorten(text, longest) {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

/** @param {Outcome} outcome */
function resultOf({ value, error, output }) {
  const printed = output ? `, after ${JSON.stringify(shorten(output, 40))}` : "";
  return (error ? `error ${error.kind}` : shorten(value ?? "", 60)) + printed;
}

/**
 * Backticks mark code, unless they might belong to one of the program's strings.
 * @param {string} sentence
 */
function withCode(sentence) {
  return (sentence.includes('"') ? [sentence] : sentence.split("`")).map((text, index) =>
    index % 2 === 0 ? text : Object.assign(document.createElement("code"), { textContent: text }),
  );
}

/**
 * @param {Judged[]} results
 * @param {Engine[]} engines
 * @param {(wrong: Engine) => void} onShow
 */
export function showComparison(results, engines, onShow) {
  const body = element("#comparison tbody", HTMLTableSectionElement);
  body.replaceChildren();
  for (const result of results) {
    const engine = engines.find(({ name }) => name === result.engine);
    const row = body.insertRow();
    const cell = (textContent = "", more = {}) => Object.assign(row.insertCell(), { textContent }, more);
    const isExcused = engine?.kind === "rewriter" || result.error?.kind === "limit";
    cell(result.engine, { title: engine?.idea });
    cell(resultOf(result));
    if (result.agrees) cell("✓ right", { className: "right" });
    else cell(isExcused ? "✗ differs" : "✗ wrong", { className: "wrong" });
    const why = cell();
    if (result.agrees || !engine) continue;
    const show = Object.assign(document.createElement("button"), { textContent: "Show me" });
    show.setAttribute("aria-label", `Show where ${engine.name} goes wrong`);
    show.addEventListener("click", () => onShow(engine));
    why.append(...withCode(result.why ?? ""), show);
  }
}
