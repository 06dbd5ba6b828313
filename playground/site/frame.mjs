// What surrounds the content of every page.
import { escaped } from "./files.mjs";

const policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:";
const icon = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><rect width='16' height='16' rx='3' fill='#00659e'/><path d='M5 3q2 0 3 3l3.5 7M8 7l-3.5 6' fill='none' stroke='white' stroke-width='1.8'/></svg>`;
const sections = [
  { id: "playground", title: "Playground", address: "#playground" },
  { id: "lessons", title: "Lessons", address: "lessons/index.html" },
  { id: "quiz", title: "Quiz", address: "quiz.html" },
  { id: "workshop", title: "Your strategy", address: "#strategy" },
  { id: "install", title: "Install", address: "install.html" },
];
const playgroundTools = `<button id="share">Copy link</button><button id="embed">Embed</button><button id="present" title="P">Present</button>`;

/**
 * @param {{file: string, title: string, section?: string, script?: string}} page
 * @param {string} content
 */
export function framed({ file, title, section, script }, content) {
  const top = "../".repeat(file.split("/").length - 1) || "./";
  const isPlayground = section === "playground";
  // Within the playground, a link must not load the page anew, whichever name it has come by.
  const from = isPlayground ? "" : top;
  const links = sections.map(({ id, title: words, address }) =>
    `<a id="to-${id}" href="${from}${address}"${id === section ? ' aria-current="page"' : ""}>${words}</a>`);
  const brand = isPlayground ? "h1" : "p";
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${escaped(title)} · funarg</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">
<link rel="stylesheet" href="${top}site.css">
<script src="${top}theme.js"></script>
</head>
<body class="${section ?? ""}">
<header>
<${brand} class="brand"><a href="${from}#welcome">funarg</a></${brand}>
<nav aria-label="The site">${links.join("")}</nav>
${isPlayground ? '<span id="status" role="status"></span>' : ""}
<span class="tools">${isPlayground ? playgroundTools : ""}<button id="theme" aria-label="Switch between light and dark" title="Light or dark">◐</button></span>
</header>
${content}
${script ? `<script src="${top}viewer.js"></script>\n<script type="module" src="${top}${script}"></script>` : ""}
</body>
</html>
`;
}
