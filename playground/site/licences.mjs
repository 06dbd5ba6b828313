// Whoever hosts the site or its package passes libraries on, and their licences ask for notice.
import { readFile } from "node:fs/promises";
import path from "node:path";
import { root, textOf } from "./files.mjs";

/** Ours, and that of each library in a bundle. @param {import("esbuild").Metafile} bundle */
export async function licenceNotices(bundle) {
  const packages = Object.keys(bundle.inputs).flatMap((file) => file.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  const notices = [".", ...new Set(packages)].map(async (folder) => {
    const { name, license = "MIT" } = JSON.parse(textOf(path.join(folder, "package.json")));
    const read = (/** @type {string} */ file) => readFile(path.join(root, folder, file), "utf8");
    return `${name}\n\n${await Promise.any(["LICENSE", "license", "LICENSE.md"].map(read)).catch(() => `${license}\n`)}`;
  });
  return (await Promise.all(notices)).join("\n\n");
}
