// Gathers the pages, their libraries and the built engines into one folder of static files.
// Usage: node playground/site/build.mjs BUILD_FOLDER
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { build, transform } from "esbuild";
import { pack } from "../../npm/pack.mjs";
import { startEngines } from "./engines.mjs";
import { examplesMenu } from "./examples.mjs";
import { root, textOf } from "./files.mjs";
import { framed } from "./frame.mjs";
import { licenceNotices } from "./licences.mjs";
import { readingPages } from "./pages.mjs";

const engines = path.resolve(process.argv[2], "playground");
const site = path.resolve(process.argv[2], "site");

/**
 * @param {string} name
 * @param {string | Buffer} content
 */
async function add(name, content) {
  await mkdir(path.dirname(path.join(site, name)), { recursive: true });
  await writeFile(path.join(site, name), content);
}

/**
 * @param {string[]} names
 * @param {"esm" | "iife"} format
 */
function bundle(names, format) {
  const entryPoints = names.map((name) => `playground/page/${name}.js`);
  return build({ absWorkingDir: root, entryPoints, outdir: site, bundle: true, minify: true, format, metafile: true });
}

/**
 * @param {string[]} files
 * @param {"js" | "css"} loader
 */
const joined = async (files, loader) => (await transform(files.map((file) => textOf(`${file}.${loader}`)).join("\n"), { loader, minifyWhitespace: true })).code;

await rm(site, { recursive: true, force: true });
const { metafile } = await bundle(["main", "quiz", "lesson", "install", "engines_worker", "layout_worker"], "esm");
await bundle(["theme"], "iife");
await add("viewer.js", await joined(["viewer", "stage", "legend", "controls", "switches", "layout", "terms", "guess"].map((name) => `views/viewer/${name}`), "js"));
await add("site.css", await joined(["views/viewer/viewer", ...["theme", "playground", "reading"].map((name) => `playground/styles/${name}`)], "css"));
for (const name of ["engines.js", "engines.wasm"]) await add(name, await readFile(path.join(engines, name)));

await add("examples.json", JSON.stringify(examplesMenu()));
await add("index.html", framed({ file: "index.html", title: "Playground", section: "playground", script: "main.js" }, textOf("playground/page/index.html")));
await add("quiz.html", framed({ file: "quiz.html", title: "Quiz", section: "quiz", script: "quiz.js" }, textOf("playground/page/quiz.html")));
const install = textOf("playground/page/install.html").replaceAll("PACKAGE", await pack(path.resolve(process.argv[2]), site));
await add("install.html", framed({ file: "install.html", title: "Install", section: "install", script: "install.js" }, install));
for (const [address, content] of readingPages(await startEngines(engines))) await add(address, content);
await add("licences.txt", await licenceNotices(metafile));
