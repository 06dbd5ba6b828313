// A visitor brings a program of their own.
import assert from "node:assert/strict";
import { test } from "node:test";
import { captions, linkTo, retype, settled, shows, textOf, useSite, violations } from "./site.mjs";

const site = useSite();
const phone = { viewport: { width: 360, height: 740 } };
const twentyLines = `(define (make-account balance)
  (define (withdraw amount)
    (if (>= balance amount)
        (begin (set! balance (- balance amount))
               balance)
        "Insufficient funds"))
  (define (deposit amount)
    (set! balance (+ balance amount))
    balance)
  (define (dispatch m)
    (cond ((eq? m 'withdraw) withdraw)
          ((eq? m 'deposit) deposit)
          (else (error "Unknown request" m))))
  dispatch)

(define mine (make-account 100))
(define yours (make-account 20))
((mine 'withdraw) 30)
(display ((yours 'deposit) 5))
((mine 'deposit) 1)`;

async function pasted(program, settings) {
  const page = await site.visit("", settings);
  await settled(page);
  await retype(page, program);
  await page.locator("#faulty:not(:empty)").waitFor({ state: "attached" });
  await settled(page);
  return page;
}

function isWhollyInSight() {
  const room = document.querySelector("#editor .cm-scroller").getBoundingClientRect();
  const lines = [...document.querySelectorAll("#editor .cm-line")].map((line) => line.getBoundingClientRect());
  return lines.length === 20 && lines.every(({ top, bottom }) => top >= room.top - 1 && bottom <= Math.min(room.bottom + 1, innerHeight));
}

test("a pasted program stays in sight, opens on a correct strategy, and names the wrong ones", async () => {
  const page = await pasted(twentyLines);
  assert.deepEqual([await page.getByLabel("First engine").inputValue(), (await captions(page)).length], ["resolved", 1]);
  assert.deepEqual([await page.locator("#printed").textContent(), await page.locator("#result").textContent()], ["25", "71"]);
  for (let step = 0; step < 30; step++) await page.getByLabel("Step forward").click();
  assert.ok(await page.evaluate(isWhollyInSight));
  assert.equal(await page.locator("#editor .current").count() > 0, true);
  await page.getByLabel("Step to the mistake of uplink").click();
  await shows(page, ".fault", "dangling");
  assert.ok(await page.evaluate(isWhollyInSight));
  await page.reload();
  await settled(page);
  assert.ok(await page.evaluate(isWhollyInSight));
});

test("the notation is found alike for typed and pasted text, and the page says where it matters", async () => {
  const program = "(define (half n) (/ n 2)) (list 1 (half 7))";
  const typed = await site.visit();
  await settled(typed);
  await retype(typed, program[0]);
  await typed.keyboard.type(program.slice(1));
  for (const page of [typed, await pasted(program)]) {
    await shows(page, "#misread", "As Lisp it would give (1 3.5)");
    assert.deepEqual([await page.locator("#result").textContent(), await page.getByLabel("Notation").inputValue()], ["(1 7/2)", "scheme"]);
  }
  await typed.getByRole("button", { name: "Read it as Lisp" }).click();
  await shows(typed, "#result", "(1 3.5)");
  await typed.locator("#editor .cm-content").press("End");
  await typed.keyboard.type(" (half 9)");
  await shows(typed, "#result", "4.5");
  assert.equal(await (await pasted("(define (f) (< 1 2)) (f)")).locator("#misread").textContent(), "");
});

test("the stepper keeps its place while one types, and counts only the steps that it shows", async () => {
  const page = await pasted("(define (up n) (+ n 1))\n(map up (list 1 2))");
  for (let step = 0; step < 4; step++) await page.getByLabel("Step forward").click();
  await page.locator("#editor .cm-content").press("Control+End");
  await page.keyboard.type(" 99");
  await shows(page, "#result", "99");
  const [, number, total] = (await page.locator("#counter").textContent()).match(/(\d+) of (\d+)/);
  assert.equal(number, "5");
  for (let step = 6; step <= Number(total); step++) {
    await page.getByLabel("Step forward").click();
    assert.equal(await page.locator("#counter").textContent(), `${step} of ${total}`);
  }
  assert.equal(await page.getByLabel("Step forward").getAttribute("aria-disabled"), "true");
});

test("a recursion 1,000 deep runs on the walkers", async () => {
  for (const [syntax, program] of [["lisp", "(def f (fun (n) (if (= n 0) 0 (+ 1 (f (- n 1)))))) (f 1000)"], ["scheme", "(define (f n) (cond ((= n 0) 0) (else (+ 1 (f (- n 1)))))) (f 1000)"]]) {
    const page = await site.visit(linkTo({ program, syntax }));
    await settled(page);
    for (const engine of ["frame-stack", "uplink", "parent-frames", "captures", "resolved"])
      assert.match(await page.locator(`#comparison tr:has(b:text-is("${engine}"))`).textContent(), /1000✓ right/);
  }
});

test("a derivation's conclusions stand under their lines", async () => {
  const page = await site.visit(linkTo({ program: "(def f (fun (n) (+ n 1))) (f 1)", view: "derivation" }));
  await shows(page, ".stage text", "⇓");
  const offsets = await page.evaluate(() =>
    [...document.querySelectorAll(".stage .node:has(text)")].filter((node) => node.textContent.includes("⇓")).map((node) => {
      const [text, cell] = ["text", "polygon"].map((tag) => node.querySelector(tag).getBoundingClientRect());
      return Math.abs(text.left + text.right - cell.left - cell.right) / 2;
    }));
  assert.ok(offsets.length > 3 && Math.max(...offsets) < 2, String(offsets));
});

test("a drawing by clicks is diagnosed, and one by keys too", async () => {
  const page = await site.visit(linkTo({ program: textOf("lessons/examples/downward-funarg.lisp"), view: "sketch" }));
  for (const [number, frame] of ["F1", "F1", "F1", "F2", "F2"].entries()) {
    await shows(page, "#sketch-talk", `${number + 1} of 5`);
    assert.ok((await page.locator("#editor .current").count()) > 0);
    await page.locator(`#sketch .frame[data-name="${frame}"]`).click();
  }
  await shows(page, "#sketch-talk", "You drew dynamic scope");
  assert.deepEqual(await violations(page), []);
  await page.getByRole("button", { name: "Start again" }).click();
  for (let number = 1; number <= 5; number++) {
    await shows(page, "#sketch-talk", `${number} of 5`);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  }
  await shows(page, "#sketch-talk", "you drew lexical scope");
});

test("on a phone, source and view are tabs, and the controls are on the screen in both", async () => {
  const page = await pasted(twentyLines, phone);
  for (const [side, shown, hidden] of [["Source", "#editor", ".stage >> nth=0"], ["View", ".stage >> nth=0", "#editor"]]) {
    await page.locator("#sides").getByLabel(side).check();
    assert.deepEqual([await page.locator(shown).isVisible(), await page.locator(hidden).isVisible()], [true, false]);
    const { y, height } = await page.getByLabel("Step forward").boundingBox();
    assert.ok(y + height <= 740 && (await page.evaluate(() => document.documentElement.scrollHeight)) <= 740);
    await page.getByLabel("Step forward").click();
    assert.deepEqual(await violations(page), [], side);
  }
  await shows(page, "#counter", "3 of");
});
