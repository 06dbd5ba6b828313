// Needs `scripts/playground --build`, and the native command in build/.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { captions, chromiumOnly, linkTo, retype, root, settled, shows, textOf, useSite } from "./site.mjs";

const site = useSite();
const downward = textOf("lessons/examples/downward-funarg.lisp");

test("the test programs give the same answers as natively", async () => {
  const files = ["tests/programs", "lessons/examples"].flatMap((folder) =>
    readdirSync(path.join(root, folder), { recursive: true }).map((name) => path.join(root, folder, name)),
  );
  const requests = files.filter((file) => /\.(lisp|infix|scm|rkt)$/.test(file)).flatMap((file) => {
    const request = { program: readFileSync(file, "utf8"), name: path.basename(file), max_depth: 300 };
    return [
      { ...request, command: "compare", max_steps: 100_000 },
      { ...request, command: "trace", max_steps: 30 },
      { ...request, command: "steps", engines: ["uplink", "vm"], max_steps: 12 },
    ];
  });
  assert.ok(requests.length > 150);
  const input = requests.map((request) => JSON.stringify(request)).join("\n");
  const native = execFileSync(path.join(root, "build/funarg"), ["serve"], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  const page = await site.visit();
  const answers = await page.evaluate(async (all) => {
    const worker = new Worker("engines_worker.js", { type: "module" });
    const replies = [];
    for (const request of all) {
      worker.postMessage({ request });
      replies.push(await new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data.answer))));
    }
    return JSON.stringify(replies);
  }, requests);
  // Two C libraries may round a sine or a logarithm differently in its last digit.
  const parsed = (text) => JSON.parse(text.replace(/(\d\.\d{12})\d+/g, "$1"));
  const expected = native.trimEnd().split("\n");
  parsed(answers).forEach((answer, i) => assert.deepEqual(answer, parsed(expected[i]), requests[i].program));
});

test("the table explains a fault, and leads to where two strategies part", async () => {
  const page = await site.visit(linkTo({ program: downward }));
  await shows(page, "#comparison tr", "frame-stack finds the parameter n of with");
  await page.getByLabel("Show me where frame-stack goes wrong").click();
  await shows(page, ".pane .fault", "refers to");
  await shows(page, ".pane + .pane svg", "search 1");
  const [wrong, right] = await captions(page);
  assert.match(wrong, /^look up n .* → 2/);
  assert.match(right, /^look up n .* → 1/);
  assert.equal(await page.locator(".cm-editor .current").textContent(), "n");
});

test("a diagram can be downloaded", chromiumOnly, async () => {
  const page = await site.visit(linkTo({ program: downward, fault: "frame-stack" }));
  await shows(page, ".pane .fault", "refers to");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByLabel("Download SVG").first().click()]);
  assert.equal(download.suggestedFilename(), "frame-stack-step-12.svg");
  assert.match(readFileSync(await download.path(), "utf8"), /^<svg[^]*✗ wrong/m);
});

test("an edit takes away the mark of the current step", async () => {
  const page = await site.visit(linkTo({ program: downward, fault: "frame-stack" }));
  await shows(page, ".cm-editor .current", "n");
  await page.locator("#editor .cm-content").focus();
  await page.keyboard.insertText("(");
  assert.equal(await page.locator(".cm-editor .current").count(), 0);
});

test("the keys step through the rewriting and the bytecode", async () => {
  const page = await site.visit(linkTo({ program: "((fun (n) (* n n)) (+ 1 2))", view: "rewriting" }));
  await shows(page, "#counter", "1 of 5");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  assert.deepEqual(await captions(page), ["(+ 1 2) gives 3.", "Call the function: its body, with (+ 1 2) for n."]);
  await page.keyboard.press("End");
  await shows(page, ".ending", "the value is 9");

  await page.getByLabel("Rewriting").focus();
  await page.keyboard.press("ArrowRight");
  await shows(page, ".listing", "call_builtin");
  await page.getByLabel("Step forward").press("Enter");
  await shows(page, ".stage svg", "the stack");
  assert.deepEqual(await captions(page), ["constant 0 (1)"]);
});

test("a link carries the program, the engines and the step", async () => {
  const page = await site.visit(linkTo({ program: "1" }));
  await shows(page, "#result", "1");
  await page.getByLabel("Examples").selectOption("loop-functions.infix");
  await settled(page);
  await page.getByLabel("Second engine").selectOption("vm");
  await page.getByLabel("Step back").click();
  await settled(page);
  await shows(page, "#result", "(3 3 3)");
  await page.getByText("Where they part", { exact: true }).click();
  await page.getByText("Copy link").click();
  await shows(page, "#status", "copied");

  const other = await site.visit(new URL(await site.clipboard(page)).hash);
  await shows(other, "#result", "(3 3 3)");
  for (const selector of [".cm-content", "#counter", ".caption", ".fault"]) {
    assert.deepEqual(await other.locator(selector).allTextContents(), await page.locator(selector).allTextContents());
  }
  assert.match(await other.locator(".caption").nth(1).textContent(), /^get_upvalue/);
});

test("each link of each release opens at the same moment", async () => {
  const linksIn = (folder) => JSON.parse(readFileSync(path.join(root, folder, "links.json"), "utf8"));
  const links = ["tests/released", "tests/released/version-2"].flatMap(linksIn);
  assert.ok(links.length > 12);
  // A caption may be reworded. What is done, to which name, and with which values, is the moment.
  const gist = (caption) => caption.replace(/ in F\d+(, F\d+)*|[,;] (the|on top|with|its) .*/g, "").match(/[^\s(),]+/g);
  for (const { link, result, captions: released } of links) {
    const page = await site.visit(link);
    await settled(page);
    const said = await page.locator("#printed:not(:empty), #result:not(:empty)").allTextContents();
    assert.ok(said.join("\n").includes(result), link);
    const rules = (await page.locator(".terms .rule:visible").allTextContents()).map((rule) => rule.replace("↓", "rule"));
    assert.deepEqual((rules.length > 0 ? rules : await captions(page)).map(gist), released.map(gist));
  }
});

test("the library's steps are passed over, unless a link leads into them", async () => {
  const state = { program: "(map (fun (x) x) (list 1 2))", view: "strategies", engines: "parent-frames,resolved" };
  const page = await site.visit(linkTo(state));
  await shows(page, "#result", "(1 2)");
  for (let calls = 0; calls < 2; calls++) await page.getByRole("button", { name: "Next call" }).click();
  await shows(page, ".caption", "called by map");

  const inside = await site.visit(linkTo({ ...state, step: 7 }));
  await shows(inside, ".caption", "define f");
  assert.ok(await inside.getByLabel("Inside the library").isChecked());
});

test("a Scheme program keeps its names in a trace, unless its link is older than that", async () => {
  const state = { program: "(define (cost n) (* 3 n)) (+ (cost 2) 1)", syntax: "scheme", view: "rewriting", engines: "strict", alone: 1, step: 1 };
  const page = await site.visit(linkTo({ ...state, names: "usual" }));
  await shows(page, ".caption", "Call cost: its body, with 2 for n.");
  assert.equal(await page.locator(".before .redex").textContent(), "(cost 2)");
  await shows(await site.visit(linkTo(state)), ".after", "(lambda (n) (* 3 n))");
});

test("the program in a link stays text", async () => {
  const attack = "%22%3C%2Fsvg%3E%3Cimg+src%3Dx+onerror%3Dalert%281%29%3E%F0%9F%98%80%22";
  for (const view of ["compare", "rewriting", "strategies", "bytecode", "tree", "graph", "derivation", "passes", "constructor"]) {
    const page = await site.visit(`#program=%28def+s+${attack}%29+s&syntax=lisp&view=${view}&engines=flat%2C%3Cb%3E&step=2`);
    await shows(page, "#result", "<img src=x onerror=alert(1)>😀");
    if (await page.locator("#stepping").isVisible()) await shows(page, ".stage", "</svg><img");
    assert.equal(await page.locator("#panes img, #panes b, #view img, #answer img").count(), 0);
  }
});

test("errors are marked in place, and brackets matched", async () => {
  const page = await site.visit(linkTo({ program: "1" }));
  await shows(page, "#result", "1");
  await retype(page, '(list "😀" (car 1))');
  await shows(page, "#problem", "error[type]");
  assert.equal((await page.locator(".cm-lintRange-error").allTextContents()).join(""), "(car 1)");
  assert.equal(await page.locator(".cm-matchingBracket").count(), 2);
  await retype(page, "(+ 1");
  await shows(page, "#problem", "never closed");
});

test("an endless program can be stopped, and the page goes on", async () => {
  const page = await site.visit(linkTo({ program: "(def i 0) (while true (set! i (+ i 1)))" }));
  await page.getByRole("button", { name: "Stop" }).click();
  await shows(page, "#status", "Stopped");
  await retype(page, "(* 6 7)");
  await shows(page, "#result", "42");
});

test("running out of the browser's stack is a limit, and leaves the other rows whole", async () => {
  const page = await site.visit(linkTo({ program: "(def f (fun (n) (if (= n 0) 0 (+ 1 (f (- n 1)))))) (f 50000)" }));
  await shows(page, "#result", "50000");
  await shows(page, "#comparison tr:has-text('resolved')", "browser's stack");
  const verdicts = await page.locator("#comparison .verdict").allTextContents();
  assert.deepEqual([...new Set(verdicts)].sort(), ["? undecided", "✓ right"]);
  await retype(page, `${"(list ".repeat(9000)}${")".repeat(9000)}`);
  await shows(page, "#problem", "error[limit]");
  await retype(page, "(* 6 7)");
  await shows(page, "#result", "42");
});

test("Show me picks the neighbour that the command picks", async () => {
  for (const name of ["shadowing", "downward-funarg", "upward-funarg", "late-definition", "shared-counter", "aliasing"]) {
    const file = `lessons/examples/${name}.lisp`;
    const text = execFileSync(path.join(root, "build/funarg"), ["serve"], {
      input: JSON.stringify({ command: "draw", kind: "compare", program: textOf(file), render: "text" }),
      encoding: "utf8",
    });
    const pair = Array.from(JSON.parse(text).text.matchAll(/^([\w-]+) \(. \w+\), step/gm), ([, engine]) => engine);
    const page = await site.visit(linkTo({ program: textOf(file) }));
    await page.getByLabel(`Show me where ${pair[0]} goes wrong`).click();
    await shows(page, ".fault", pair[0]);
    assert.deepEqual(await page.locator(".pane select").evaluateAll((menus) => menus.map(({ value }) => value)), pair);
  }
});

test("trees, graphs, passes and costs are there, and each picture in words too", async () => {
  const page = await site.visit(linkTo({ program: "((fun (n) (* n n)) (+ 1 2))" }));
  for (const [view, drawn, words] of [["Tree", "fun", /call/], ["Graph", "lazy", /prim → term/], ["Derivation", "⇓", /⇓ 9/]]) {
    await page.getByLabel(view, { exact: true }).check();
    await shows(page, "#view svg", drawn);
    assert.match(await page.locator("#view .in-words").textContent(), words);
  }
  await page.getByLabel("Passes").check();
  await page.getByLabel("Which pass").selectOption("folded");
  await shows(page, "#view .listing", "((fun (n) (* n n)) 3)");
  await page.getByLabel("Costs").check();
  const builtinCalls = (engine) => page.locator(`#costs tr:has(th:text-is("${engine}")) td`).nth(2).textContent();
  assert.deepEqual([await builtinCalls("strict"), await builtinCalls("lazy")], ["2", "3"]);
});

test("a file of rules is stepped in both orders, drawn and checked", async () => {
  const page = await site.visit(linkTo({ program: "1" }));
  await shows(page, "#result", "1");
  await page.getByLabel("Examples").selectOption("peano.ari");
  await shows(page, "#result", "(S (S (S (S Z))))");
  await page.getByLabel("Term").fill("(Add (Add Z Z) (S Z))");
  await page.locator("#result", { hasText: /^\(S Z\)$/ }).waitFor();
  await page.getByLabel("Step forward").click();
  assert.deepEqual(await captions(page), ["rule 1: (Add x Z) → x", "rule 2: (Add x (S y)) → (S (Add x y))"]);
  await page.getByLabel("Examples").selectOption("two-answers.ari");
  await shows(page, "#view svg", "not confluent");
  await page.getByLabel("Critical pairs").check();
  await shows(page, "#view .listing", "3 critical pairs");
});

test("a pasted program is read in its own notation", async () => {
  const page = await site.visit();
  const pasted = [
    ["scheme", "(define (f) (g))\n(define (g) '())\n(display (if (f) \"true\" \"false\"))", "true"],
    ["infix", "var x = 2; x + 3 * 4", "14"],
    ["lambda", "(λx. x x) y", "y y"],
    ["lisp", "(def twice (fun (n) (* 2 n))) (twice 4)", "8"],
    ["scheme", "#lang htdp/bsl\n(check-expect (sqr 3) 9)", "1 of 1 check passed"],
  ];
  for (const [syntax, program, result] of pasted) {
    await retype(page, program);
    await shows(page, "#printed, #result", result);
    assert.equal(await page.getByLabel("Notation").inputValue(), syntax);
  }
});

test("a dropped file is opened, however it was saved, and Back undoes that", async () => {
  const page = await site.visit(linkTo({ program: "(* 6 7)" }));
  await shows(page, "#result", "42");
  const drop = (name, bytes) =>
    page.locator("#editor .cm-content").evaluate((target, [file, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(content)], file));
      target.dispatchEvent(Object.defineProperty(new Event("drop", { bubbles: true, cancelable: true }), "dataTransfer", { value: dataTransfer }));
    }, [name, [...bytes]]);
  await drop("picture.png", [0x89, 0x50, 0, 0, 0, 1, 2, 0, 3]);
  await shows(page, "#problem", "picture.png");
  await drop("EX1.SCM", Buffer.from('\uFEFF(display "größer")\r\n', "utf16le"));
  await shows(page, "#printed", "größer");
  assert.equal(await page.getByLabel("Notation").inputValue(), "scheme");
  await page.evaluate(() => history.back());
  await shows(page, "#result", "42");
});

test("no message names an option of the command", async () => {
  const long = `(def f (fun (n) (if (= n 0) (range 0 300) (cons n (f (- n 1)))))) (list (f 200) ${"(list 1 2 3 4 5 6) ".repeat(200)})`;
  const page = await site.visit();
  const visits = [
    ...["strategies", "rewriting", "tree", "derivation"].map((view) => ({ program: long, view, step: 900 })),
    { program: "(def f (fun (n) (+ 1 (f n)))) (f 1)", view: "graph" },
    { program: "(def f (fun (n) (+ 1 (f n)))) (f 1)" },
    { program: "((fun (x) (x x)) (fun (x) (x x)))", view: "rewriting", step: 9 },
    { program: "var x = 2 + 3" },
    { program: "(format TRS) (fun f 1) (rule (f x) (f (f x)))", syntax: "ari", term: "(f a)", view: "graph" },
    { program: "1", strategy: "(define (lookup x) #f)", view: "grade" },
  ];
  for (const fields of visits) {
    await page.evaluate((hash) => (location.hash = hash), linkTo(fields));
    await settled(page);
    assert.doesNotMatch(await page.locator("main").textContent(), /--[a-z]|`funarg/);
  }
});
