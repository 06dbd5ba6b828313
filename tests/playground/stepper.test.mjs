// The slides of a trace, measured and driven in a browser. Needs the native command in build/.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { measureEveryTerm } from "./measure.mjs";
import { root } from "./site.mjs";
import { useSlides } from "./slides_page.mjs";

const programs = path.join(root, "tests/stepper/slides");
const { openSlides } = useSlides(programs);

const openScheme = (program, ...words) => openSlides("--syntax", "scheme", "-e", program, "--engine", "strict", ...words);
const textOf = (page, selector) => page.locator(selector).first().textContent();

for (const program of readdirSync(programs)) {
  test(`each redex of ${program} is on the screen, in large type`, async () => {
    for (const words of [["strict"], ["strict,need", "--side-by-side", "--max-steps", "80"], ["strict", "--substitute", "--max-steps", "80"]]) {
      const page = await openSlides(program, "--engine", ...words);
      const { steps, faults } = await page.evaluate(measureEveryTerm);
      assert.deepEqual(faults.slice(0, 3), [], words.join(" "));
      assert.ok(steps > 40);
      await page.close();
    }
  });
}

test("a step has the two terms in one layout, and lights the definition", async () => {
  const page = await openSlides("library.rkt", "--engine", "strict");
  await page.locator("#callee").selectOption("thick-and-away?");
  assert.match(await textOf(page, "#caption"), /^Call thick-and-away\?: its body, with \(make-book .* for b\.$/);
  assert.equal(await textOf(page, "#source mark"), "(define (thick-and-away? b)");
  const [redex, result] = await Promise.all([".before .redex", ".after .result"].map((mark) => page.locator(mark).evaluate((part) => part.getClientRects()[0].left)));
  assert.equal(redex, result);
});

test("one can step over a call, and go to a function's next call or to a check", async () => {
  const page = await openSlides("library.rkt", "--engine", "strict");
  await page.locator("#statement").selectOption({ index: 1 });
  assert.equal(await textOf(page, "#caption"), "Go on to the check on line 21.");
  await page.locator("#callee").selectOption("thick-and-away?");
  await page.locator("#next-call").click();
  assert.match(await textOf(page, ".before .redex"), /Candide/);
  await page.locator("#over").click();
  assert.equal(await textOf(page, ".after .result"), "#false");
});

test("what is far from the redex is folded, and a click unfolds it", async () => {
  const page = await openScheme("(define (count n) (if (= n 0) 0 (+ 1000000 (count (- n 1))))) (count 40)");
  await page.evaluate("slideControls.go(150)");
  const ones = async () => (await textOf(page, ".before")).split("1000000").length;
  assert.ok((await ones()) < 15);
  await page.locator(".before .folded").first().click();
  assert.ok((await ones()) > 35);
});

test("a step can be predicted, and a wrong answer is told what comes first and why", async () => {
  const page = await openScheme("(define (cost n) (* 3 n))\n(if (< 1 (cost 2)) (+ 4 4) 0)");
  const click = (text) => page.locator(".before .choice").getByText(text, { exact: true }).click();
  const answer = async (text) => {
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
    return textOf(page, "#caption");
  };
  await page.getByLabel("Predict").check();
  assert.equal(await page.locator(".redex").count(), 0);
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.locator(".redex, .after, #source mark").count(), 0);
  await click("cost");
  assert.equal(await answer("( *  3 2 )"), "✓ Right. Call cost: its body, with 2 for n.");

  await page.keyboard.press("ArrowRight");
  await click("+");
  assert.match(await textOf(page, ".reply"), /^✗ Not yet: \(\* 3 2\) is evaluated first\. A condition is evaluated first/);
  assert.equal(await answer("close"), "✗ Not close. (* 3 2) gives 6.");

  await page.keyboard.press("ArrowRight");
  await click("<");
  assert.match(await answer("#true"), /^✓ Right/);
  await page.keyboard.press("ArrowRight");
  await click("if");
  assert.match(await answer("8"), /^✗ Not 8\. One step evaluates only \(if #t \(\+ 4 4\) 0\)\./);
});
