// The services that need libraries.
import { zipSync } from "fflate";
import { markdownTree } from "./markdown.js";
import { processServices } from "./processes.js";

/** @type {import("./messages.js").Services} */
export const services = {
  ...processServices,
  markdown: (text) => [JSON.stringify(markdownTree(String(text)))],
  zip(...pathsAndBytes) {
    const files = pathsAndBytes.flatMap((word, i) => (i % 2 === 0 ? [[String(word), pathsAndBytes[i + 1]]] : []));
    return [zipSync(Object.fromEntries(files), { mtime: new Date(1980, 0, 1) })]; // The first that the format has.
  },
};
