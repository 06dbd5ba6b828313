// Stands in for Graphviz's `dot` where that is not installed. It can write SVG, but not PNG or PDF.
import { instance } from "@viz-js/viz";

/** @type {ReturnType<typeof instance> | undefined} */
let viz;

/**
 * The status, the output and the errors; or nothing where only the real one would do.
 * @param {string[]} options
 * @param {string} graph
 */
export async function dot(options, graph) {
  if (options[0] === "-V") return [0, "", ""];
  if (options[0] !== "-Tsvg") return [];
  const { output, errors } = (await (viz ??= instance())).render(graph, { format: "svg" });
  return [output ? 0 : 1, output ?? "", errors.map(({ message }) => `${message}\n`).join("")];
}
