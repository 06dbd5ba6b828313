// The site on a projector, a phone, a screen reader and a slow line, and inside another page.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { stateOf } from "../../playground/site/files.mjs";
import { measureEveryStep } from "./measure.mjs";
import { built, captions, chromiumOnly, linkTo, root, settled, shows, textOf, useSite, violations } from "./site.mjs";

const site = useSite();
const program = stateOf("", textOf("lessons/examples/upward-funarg.lisp")).program;
const strategy = textOf("strategies/lisp/uplink.lisp");
const everyView = [
  ...["compare", "strategies", "rewriting", "bytecode", "tree", "derivation", "passes", "costs"].map((view) => linkTo({ program, view, step: 15 })),
  linkTo({ program, strategy, view: "grade" }),
  linkTo({ ...stateOf("peano.ari", textOf("lessons/examples/peano.ari")), view: "graph" }),
  linkTo({ program: "(car 1", view: "strategies" }),
];

async function goTo(page, hash) {
  await settled(page);
  await page.evaluate((next) => (location.hash = next), hash);
  await settled(page);
}

test("the first result takes at most 1.6 MB, compressed", async (t) => {
  site.served.length = 0;
  const page = await site.visit();
  await page.locator("#reveal").click();
  await shows(page, "#result", "1");
  const bytes = [...new Set(site.served)].reduce((sum, name) => sum + gzipSync(readFileSync(path.join(built, name))).length, 0);
  t.diagnostic(`${bytes} bytes`);
  assert.ok(site.served.includes("engines.wasm") && bytes <= 1.6e6, `it takes ${bytes} bytes`);
});

test("the diagrams of the lectures can be read from the back row, and hold still", async (t) => {
  const page = await site.visit();
  for (const name of readdirSync(path.join(root, "tests/lectures"))) {
    const state = { program: textOf(`tests/lectures/${name}`), syntax: { lisp: "lisp", infix: "infix" }[name.split(".")[1]] ?? "scheme" };
    for (const [alone, least] of [[1, 13], [0, 11]]) {
      await goTo(page, linkTo({ ...state, view: "strategies", engines: "parent-frames,resolved", alone }));
      const { steps, arrows, smallest, faults } = await page.evaluate(measureEveryStep);
      t.diagnostic(`${name}, ${2 - alone} of them: smallest text ${smallest.toFixed(1)} px`);
      assert.deepEqual(faults.slice(0, 3), [], name);
      assert.ok(steps > 15 && arrows > steps);
      assert.ok(smallest >= least, `the smallest text of ${name} has ${smallest} px`);
    }
  }
});

test("the divider moves, there is one pane or two, and presenting leaves only the program and the view", async () => {
  const page = await site.visit(linkTo({ program: "(+ 1 (* 2 3))", view: "rewriting" }));
  await shows(page, "#result", "7");
  const width = async () => (await page.locator("#source").boundingBox()).width;
  const { x, y } = await page.locator("#divider").boundingBox();
  await page.mouse.move(x + 3, y + 100);
  await page.mouse.down();
  await page.mouse.move(640, y + 100);
  await page.mouse.up();
  assert.equal(Math.round(await width()), 640);
  await page.locator("#divider").press("ArrowLeft");
  await page.getByLabel("One pane").check();
  await settled(page);
  assert.equal(Math.round(await width()), 602);
  assert.deepEqual(await captions(page), ["This is the program."]);

  await page.locator("#present").click();
  await page.locator("header").waitFor({ state: "hidden" });
  await page.keyboard.press("PageDown");
  assert.match((await captions(page)).join(), /^\(.*\) gives /);
  await page.keyboard.press("Escape");
  await page.locator("header").waitFor();
});

test("the first minute works by keyboard alone", async () => {
  const page = await site.visit();
  await settled(page);
  const tabTo = async (selector) => {
    for (let presses = 0; !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)); presses++) {
      assert.ok(presses < 40, `Tab does not reach ${selector}`);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("#guess");
  await page.keyboard.type("2");
  await page.keyboard.press("Enter");
  await shows(page, "#result", "1");
  await tabTo("#diagnosis button");
  await page.keyboard.press("Enter");
  await shows(page, ".fault", "flat finds");
  await page.keyboard.press("ArrowLeft");
  assert.match((await captions(page))[0], /^call/);
  assert.match(await page.locator(".in-words").nth(1).textContent(), /F2 with\(2, λ\d\), uplink F1: \{n = 2, action = /);
});

test("axe-core finds nothing, in light or dark", chromiumOnly, async () => {
  for (const colorScheme of ["light", "dark"]) {
    const page = await site.visit("", { colorScheme });
    await settled(page);
    assert.equal(await page.locator("html").getAttribute("data-theme"), colorScheme);
    assert.deepEqual(await violations(page), [], "the greeting");
    await page.locator("#guess").fill("2");
    await page.keyboard.press("Enter");
    await shows(page, "#result", "1");
    await page.getByLabel("Legend").first().click();
    await page.getByText("Options").click();
    assert.deepEqual(await violations(page), [], "the diagnosis");
    await page.keyboard.press("l");
    for (const hash of everyView) {
      await goTo(page, hash);
      assert.deepEqual(await violations(page), [], hash.slice(-40));
    }
    const quiz = await site.visit("quiz.html#seed=3", { colorScheme });
    await quiz.locator("#choices button").first().click();
    await quiz.locator("#feedback").waitFor();
    assert.deepEqual(await violations(quiz), [], "the quiz");
    for (const name of ["lessons/index.html", "lessons/09-captures.html"]) {
      assert.deepEqual(await violations(await site.visit(name, { colorScheme })), [], name);
    }
  }
});

test("nothing is wider than a phone", async () => {
  const phone = { viewport: { width: 360, height: 740 } };
  const fits = async (page, what) => assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360), what);
  const page = await site.visit("", phone);
  for (const hash of ["#welcome", ...everyView]) {
    await goTo(page, hash);
    await fits(page, hash.slice(-40));
  }
  for (const name of ["quiz.html", "lessons/index.html", "lessons/09-captures.html"]) await fits(await site.visit(name, phone), name);
});

test("a course page can embed one stepping view", async () => {
  const page = await site.visit(linkTo({ program, view: "strategies", engines: "uplink", alone: 1, step: "parting" }));
  await shows(page, ".fault", "dangling");
  await page.getByRole("button", { name: "Embed" }).click();
  const html = await page.getByLabel("The HTML to paste").inputValue();

  const course = await site.visit("/week-3.html", { viewport: { width: 900, height: 700 } });
  await course.evaluate((pasted) => (document.body.innerHTML = pasted), html);
  const frame = course.frameLocator("iframe");
  await shows(frame, ".fault", "dangling");
  assert.equal(await frame.locator("header:visible, #tabs:visible").count(), 0);
  await frame.getByLabel("Step back").click();
  await shows(frame, ".caption", "define m");
  assert.equal(await course.evaluate(() => localStorage.length), 0);
  assert.doesNotMatch(await frame.getByRole("link", { name: "Open in funarg" }).getAttribute("href"), /embed/);
});
