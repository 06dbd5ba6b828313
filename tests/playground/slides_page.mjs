// Slides as the native command in build/ writes them, opened in a browser.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { launchBrowser, root } from "./site.mjs";

/** For the tests of one file, whose programs lie in `folder`. */
export function useSlides(folder) {
  const scratch = mkdtempSync(path.join(tmpdir(), "slides-"));
  const file = path.join(scratch, "slides.html");
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(async () => {
    await browser.close();
    rmSync(scratch, { recursive: true });
  });

  async function openSlides(...words) {
    // A program that fails has slides too, so it is the file and not the status that tells.
    rmSync(file, { force: true });
    spawnSync(path.join(root, "build/funarg"), ["slides", ...words, "-o", file], { cwd: folder });
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.on("pageerror", (error) => assert.fail(error));
    await page.goto(pathToFileURL(file).href);
    return page;
  }
  return { file, openSlides };
}
