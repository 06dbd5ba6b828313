// The package as a user gets it: installed outside the checkout. Needs the native command in build/.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const site = path.join(root, "build-playground/site");
export const tarball = path.join(site, readdirSync(site).find((name) => name.endsWith(".tgz")));

const scratch = mkdtempSync(path.join(tmpdir(), "funarg é "));
after(() => rmSync(scratch, { recursive: true }));
export const newFolder = () => mkdtempSync(path.join(scratch, "f"));

const prefix = newFolder();
execFileSync("npm", ["install", "--global", "--offline", "--silent", "--prefix", prefix, "--cache", newFolder(), tarball]);
export const packaged = path.join(prefix, "bin/funarg");
export const native = path.join(root, "build/funarg");

/** Starts a program. `done` gives its status and its output. */
export function start(program, words, { env, ...settings } = {}) {
  const child = spawn(program, words, { cwd: root, timeout: 120_000, killSignal: "SIGKILL", env: { ...process.env, ...env }, ...settings });
  const said = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (said[name] += text));
  child.stdin.on("error", () => {});
  const done = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...said })));
  let seen = 0;
  async function says(text) {
    for (const deadline = Date.now() + 60_000; !said.stdout.includes(text, seen); await new Promise((resolve) => setTimeout(resolve, 10)))
      assert.ok(Date.now() < deadline, `no ${text} in ${said.stdout.slice(seen)}`);
    seen = said.stdout.indexOf(text, seen) + text.length;
  }
  return { child, done, says };
}

export function run(program, words, { input = "", ...settings } = {}) {
  const { child, done } = start(program, words, settings);
  child.stdin.end(input);
  return done;
}

// Two C libraries may differ in the last digit of a function such as `cos`.
const roughly = (answer) => ({ ...answer, stdout: answer.stdout.replace(/(\.\d{14})\d+/g, "$1") });

export async function agrees(words, settings) {
  const [expected, actual] = await Promise.all([native, packaged].map((program) => run(program, words, settings)));
  assert.deepEqual(roughly(actual), roughly(expected), words.join(" "));
  return actual;
}
