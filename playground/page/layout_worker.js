// Turns DOT into SVG with Graphviz, away from the page.
import { instance } from "@viz-js/viz";

let graphviz = instance();

self.onmessage = async ({ data: { id, request } }) => {
  try {
    const svg = (await graphviz).renderString(request, { format: "svg_inline" });
    self.postMessage({ id, answer: svg });
  } catch {
    graphviz = instance();
    self.postMessage({ id, answer: "<p>Graphviz could not lay out this diagram.</p>" });
  }
};
