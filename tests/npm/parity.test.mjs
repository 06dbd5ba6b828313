// The package gives the native command's output, errors and status.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { describe, test } from "node:test";
import { agrees, native, newFolder, packaged, root, run } from "./installed.mjs";

const filesIn = (folder) => readdirSync(path.join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`);
const isProgram = (file) => /\.(lisp|scm|rkt|ss|infix|lox|lambda)$/.test(file);
const examples = filesIn("lessons/examples").filter(isProgram);
const corpus = ["programs", "courses", "lectures", "pictures", "stepper", "released/programs", "released/version-2/programs"]
  .flatMap((folder) => filesIn(`tests/${folder}`))
  .filter(isProgram)
  .concat(examples);
const twins = filesIn("strategies/lisp");

describe("the package and the native command", { concurrency: 2 }, () => {
  test("the corpus is there", () => assert.ok(corpus.length > 140));
  for (const file of corpus) {
    test(file, async () => {
      // Without a limit on steps, `compare` stops by the clock and `run` may never stop.
      const limit = ["--max-steps", "200000"];
      const { results = [] } = JSON.parse((await agrees(["compare", file, "--json", ...limit])).stdout);
      await agrees(["run", file, ...(results.at(-1)?.error?.kind === "limit" ? limit : [])]);
    });
  }

  for (const view of ["trace --max-steps 200", "walk --max-steps 200", "draw env", "draw derivation --format latex", "show bytecode --fused"]) {
    test(view, async () => {
      for (const file of examples.filter((_, i) => i % 4 === 0)) await agrees([...view.split(" "), file]);
    });
  }

  test("each lesson, and its solutions", async () => {
    for (const { number } of JSON.parse((await agrees(["lesson", "--json"])).stdout).lessons) {
      await agrees(["lesson", String(number)]);
      await agrees(["lesson", String(number), "--solutions"]);
    }
  });

  test("the other commands, and wrong uses", async () => {
    const lines = [
      ...["--help", "--version", "engines", "trace --help", "frobnicate", "run missing.scm", "run tests", "run --max-memory 8G --max-steps 9000000000 -e 1"],
      ...["quiz --seed 5", "quiz --seed 5 --format gift", "distinguish uplink parent-frames", "grade flat", "grade missing.lisp"],
      `grade ${twins.join(" ")} --format csv`,
      "grade strategies/lisp/uplink.lisp --seed 12345678901",
      "diagnose lessons/examples/swap.lisp --answer 1",
      "rewrite lessons/examples/peano.ari Z",
      "draw env lessons/examples/accounts.scm -o /nowhere/env.svg",
    ];
    for (const line of lines) await agrees(line.split(" "));
  });

  test("standard input, with the line ends of Windows", async () => {
    assert.equal((await agrees(["run", "-"], { input: '(print "λ")\r\n(+ 1\r\n2)\r\n' })).stdout, "λ\n3\n");
    await agrees(["run", "-"], { input: Buffer.from('\ufeff(print "é😀")', "utf16le") });
    await agrees(["repl"], { input: "(def x 6)\r\n(* x\r\n7)\r\n:trace (+ x 1)\r\ny\r\n" });
    await agrees(["quiz", "--seed", "3", "-i", "--count", "3"], { input: "a\r\nb\r\nq\r\n" });
    await agrees(["serve"], { input: '{"command": "run", "program": "(* 6 7)"}\r\n' });
  });

  test("recursion as deep as the limit allows, and the limits", async () => {
    const down = (depth) => `(def f (fun (n) (if (= n 0) 0 (+ 1 (f (- n 1)))))) (f ${depth})`;
    for (const engine of ["flat", "frame-stack", "uplink", "parent-frames", "captures", "resolved"])
      assert.equal((await agrees(["run", "--engine", engine, "--max-depth", "20000", "-e", down(10_000)])).stdout, "10000\n");
    for (const engine of ["parent-frames", "strict", "vm"]) assert.equal((await agrees(["run", "--engine", engine, "-e", down(1e6)])).status, 3);
    assert.equal((await agrees(["run", "-e", "(def f (fun (l) (f (cons l l)))) (f 1)"])).status, 3);
  });

  test("the files that commands write", async () => {
    const program = path.join(root, "lessons/examples/accounts.scm");
    const lines = [["new", "mine", "--language", "lisp"], ["new", "other"], ["lesson", "--examples", "a/b"], ["slides", program, "-o", "é.html"], ["draw", "env", program, "-o", "a/env.svg"], ["quiz", "--seed", "1", "-o", "quiz.zip"]];
    const [expected, actual] = [newFolder(), newFolder()];
    for (const words of [...lines, lines[0], lines[4]])
      assert.deepEqual(await run(packaged, words, { cwd: actual }), await run(native, words, { cwd: expected }));
    for (const cwd of [expected, actual]) execFileSync("sh", ["-c", "python3 -m zipfile -e quiz.zip quiz && rm quiz.zip"], { cwd });
    assert.equal((await run("diff", ["-r", expected, actual])).stdout, "");
    assert.match(readFileSync(path.join(actual, "a/env.svg"), "utf8"), /balance/);
  });

  test("`examine`", async () => {
    const examined = async (program, words) => {
      const { status, stdout } = await run(program, ["examine", "--seconds", "0", "--format", "gradescope", ...words]);
      // How far a failing program is shrunk depends on the clock.
      return { status, topics: JSON.parse(stdout).tests.map(({ name, score, output = "" }) => [name, score, output.split("\n")[0]]) };
    };
    const words = ["--", "python3", "tests/examine/lisp.py", "dynamic"];
    const found = await examined(packaged, words);
    assert.equal(found.status, 1);
    assert.deepEqual(found, await examined(native, words));
    await agrees(["examine", "--", "no-such-interpreter"]);
  });
});
