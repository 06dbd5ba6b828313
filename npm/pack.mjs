// Makes the npm package from the built command.
import { execFileSync } from "node:child_process";
import { copyFile, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { build } from "esbuild";
import { root } from "../playground/site/files.mjs";
import { licenceNotices } from "../playground/site/licences.mjs";

// Each is a file of its own, so that a run reads only those that it needs.
const parts = ["funarg", "worker", "late_services", "graphviz"];

/**
 * Gives the name of the file.
 * @param {string} built The build's folder.
 * @param {string} destination
 */
export async function pack(built, destination) {
  const folder = path.join(built, "npm/package");
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  const { metafile } = await build({
    ...{ absWorkingDir: root, entryPoints: parts.map((name) => `npm/host/${name}.js`), outdir: folder, bundle: true, metafile: true },
    external: parts.map((name) => `./${name}.js`),
    // CommonJS starts sooner. An old Node.js has to get as far as saying that it is too old.
    ...{ platform: "node", format: "cjs", target: "node12", supported: { "dynamic-import": false }, minifyWhitespace: true },
  });
  for (const name of ["command.js", "command.wasm"]) await copyFile(path.join(built, "npm", name), path.join(folder, name));
  await writeFile(path.join(folder, "LICENSE"), await licenceNotices(metafile));

  const settings = await readFile(path.join(built, "CMakeCache.txt"), "utf8");
  const about = (/** @type {string} */ what) => settings.match(new RegExp(`^CMAKE_PROJECT_${what}:STATIC=(.*)`, "m"))?.[1];
  const manifest = { name: "funarg", version: about("VERSION"), description: `funarg ${about("DESCRIPTION")}`, license: "MIT", bin: { funarg: "funarg.js" }, engines: { node: ">=20" } };
  await writeFile(path.join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  return execFileSync("npm", ["pack", "--silent", "--pack-destination", destination], { cwd: folder, encoding: "utf8" }).trim();
}
