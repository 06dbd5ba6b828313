// What Node.js does for the package in place of the system.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { test } from "node:test";
import { native, newFolder, packaged, root, run, start, tarball } from "./installed.mjs";

const accounts = path.join(root, "lessons/examples/accounts.scm");
const forever = '(print "begun") (while true 1)';

function onTerminal(words, home = newFolder()) {
  const session = start("script", ["-qec", `exec "$FUNARG" ${words}`, "/dev/null"], { env: { FUNARG: packaged, XDG_STATE_HOME: home, NO_COLOR: "1", TERM: "xterm" } });
  return { ...session, type: (keys) => session.child.stdin.write(keys) };
}

test("npx runs it from an address, with no script and no other download", async () => {
  const manifest = JSON.parse(execFileSync("tar", ["-xzOf", tarball, "package/package.json"]));
  assert.deepEqual([manifest.scripts, manifest.dependencies], [undefined, undefined]);
  const server = createServer((request, response) => response.end(readFileSync(tarball)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const env = { npm_config_cache: newFolder(), npm_config_registry: origin, npm_config_audit: "false", npm_config_noproxy: "127.0.0.1" };
  const { stdout } = await run("npx", ["--yes", `${origin}/${path.basename(tarball)}`, "run", accounts], { cwd: newFolder(), env });
  server.close();
  assert.equal(stdout, "150\n");
});

test("with nothing but Node.js it draws SVG and slides, and says what the rest needs", async () => {
  const cwd = newFolder();
  symlinkSync(process.execPath, path.join(cwd, "node"));
  const alone = (...words) => run(packaged, words, { cwd, env: { PATH: cwd } });
  for (const [file, ...words] of [["env.svg", "draw", "env"], ["ast.svg", "draw", "ast"], ["slides.html", "slides"]]) {
    assert.equal((await alone(...words, accounts, "-o", file)).status, 0);
    assert.ok(/svg[^]*balance/.test(readFileSync(path.join(cwd, file), "utf8")), file);
  }
  assert.match((await alone("draw", "env", accounts, "-o", "env.png")).stderr, /need Graphviz/);
  await alone("new", "mine");
  for (const words of [["grade", "mine.hpp"], ["run", "--engine", "mine.hpp", accounts]]) {
    const { status, stderr } = await alone(...words);
    assert.equal(status, 2);
    assert.match(stderr, /strategy in C\+\+[^]*install/);
  }
});

test("Ctrl-C ends a run, and keeps what it has printed", async () => {
  const { child, says, done } = start(packaged, ["run", "-e", forever]);
  await says("begun");
  child.kill("SIGINT");
  assert.deepEqual(await done, { status: 130, stdout: "begun\n", stderr: "" });
});

test("it stops quietly when its reader goes, and reads a pipe by its name", async () => {
  const line = `"$0" run -e '(while true (print 1))' | head -1; echo \${PIPESTATUS[0]}; "$0" run <(echo 7); "$0" run -e 1 >/dev/full; echo $?`;
  const [expected, actual] = await Promise.all([native, packaged].map((program) => run("bash", ["-c", line, program])));
  assert.equal(actual.stdout, "1\n0\n7\n2\n");
  assert.deepEqual(actual, expected);
});

test("the prompt completes, survives Ctrl-C, takes a paste and remembers", async () => {
  const home = newFolder();
  const first = onTerminal("", home);
  await first.says("funarg> ");
  first.type("(def λ-answer\r42)\r(+ 1 λ-a\t)\r");
  await first.says("43");
  first.type('(block (print (+ 100 1)) (while true 1))\r');
  await first.says("101");
  first.type("\x03");
  await first.says("funarg> ");
  first.type("(* 111 111)\r");
  await first.says("12321");
  await first.says("funarg> ");
  first.type("\x04");
  assert.equal((await first.done).status, 0);

  const second = onTerminal("repl", home);
  await second.says("funarg> ");
  second.type("\x1B[A\r");
  await second.says("12321");
  second.type(":quit\r");
  assert.equal((await second.done).status, 0);
});

test("the stepper reads keys, and gives the screen back after Ctrl-C", async () => {
  for (const [key, status] of [["q", 0], ["\x03", 130]]) {
    const { says, type, done } = onTerminal("trace -i -e '(+ 1 (* 111 3))'");
    await says("111");
    type("\x1B[C");
    await says("333");
    type(key);
    await says("\x1B[?1049l");
    assert.equal((await done).status, status);
  }
});

test("`examine` gives a fixed name to the program, and leaves no process or file after Ctrl-C", async () => {
  const [cwd, temporary] = [newFolder(), newFolder()];
  mkdirSync(path.join(cwd, "lib"));
  writeFileSync(path.join(cwd, "lib/run.sh"), `exec "${native}" run in.lisp`);
  const words = ["examine", "--seconds", "0", "--file", "in.lisp", "--", "sh", "lib/run.sh"];
  assert.equal((await run(packaged, words, { cwd, env: { TMPDIR: temporary } })).status, 0);

  const { child, done } = start(packaged, ["examine", "--", "sh", "-c", "touch begun; sleep 8642.5; :"], { cwd, env: { TMPDIR: temporary } });
  while (!readdirSync(cwd).includes("begun")) await new Promise((resolve) => setTimeout(resolve, 10));
  child.kill("SIGINT");
  assert.equal((await done).status, 130);
  assert.deepEqual(readdirSync(temporary), []);
  assert.equal((await run("pgrep", ["-fx", "sleep 8642.5"])).stdout, "");
});
