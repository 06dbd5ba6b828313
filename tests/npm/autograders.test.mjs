// The files in docs/grading/, run in folders that are laid out as the services' are.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { newFolder, root, run, tarball } from "./installed.mjs";

const grading = path.join(root, "docs/grading");

function folderWith(files) {
  const folder = newFolder();
  for (const [name, original] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    copyFileSync(path.resolve(root, original), path.join(folder, name));
  }
  return folder;
}

test("Gradescope's files work on an image whose Node.js is too old", async () => {
  const image = folderWith({ [`source/${path.basename(tarball)}`]: tarball, "submission/MINE.LISP": "strategies/lisp/captures.lisp" });
  for (const name of ["results", "bin", "mirror/v20.18.0"]) mkdirSync(path.join(image, name), { recursive: true });
  writeFileSync(path.join(image, "bin/node"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  const release = `node-v20.18.0-linux-${process.arch}`;
  const unpacked = newFolder();
  mkdirSync(path.join(unpacked, release, "bin"), { recursive: true });
  writeFileSync(path.join(unpacked, release, "bin/node"), `#!/bin/sh\nexec '${process.execPath}' "$@"\n`, { mode: 0o755 });
  execFileSync("tar", ["-czf", path.join(image, `mirror/v20.18.0/${release}.tar.gz`), "-C", unpacked, release]);

  const env = { AUTOGRADER: image, PREFIX: image, NODE_MIRROR: encodeURI(`file://${image}/mirror`), PATH: `${image}/bin:${process.env.PATH}` };
  assert.match((await run("bash", [path.join(grading, "setup.sh")], { env })).stdout, /^funarg \d/);
  async function resultsOf(script) {
    rmSync(path.join(image, "results/results.json"), { force: true });
    assert.equal((await run(path.join(grading, script), [], { env })).status, 0);
    return JSON.parse(readFileSync(path.join(image, "results/results.json")));
  }
  assert.equal((await resultsOf("run_autograder")).score, 7);
  assert.equal((await resultsOf("examine/run_autograder")).score, 0);
  const interpreter = path.join(root, "tests/examine/lisp.py");
  writeFileSync(path.join(image, "submission/interpreter.py"), `import runpy, sys\nsys.argv.append("dynamic")\nrunpy.run_path("${interpreter}")`);
  const { score, tests } = await resultsOf("examine/run_autograder");
  assert.ok(score > 0 && tests.some(({ status }) => status === "failed"));
});

test("the classroom workflow needs only what is in the repository", async () => {
  const steps = [...readFileSync(path.join(grading, "classroom.yml"), "utf8").matchAll(/^ +run: (.*)/gm)].map(([, line]) => line);
  for (const [strategy, status] of [["resolved", 0], ["flat", 1]]) {
    const cwd = folderWith({ [`.github/${path.basename(tarball)}`]: tarball, "mine.lisp": `strategies/lisp/${strategy}.lisp` });
    const env = { npm_config_prefix: cwd, npm_config_cache: newFolder(), PATH: `${cwd}/bin:${process.env.PATH}` };
    const finished = await run("bash", ["-ec", steps.join("\n")], { cwd, env });
    assert.equal(finished.status, status);
    assert.match(finished.stdout, /shadowing/);
  }
});
