// The built site on a loopback port, and a browser to visit it: Chromium, or with BROWSER=firefox that.
// package.json holds Playwright at 1.64, since 1.66 sends a command that Debian's Firefox lacks.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { after, afterEach, before } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { chromium, firefox } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const built = path.join(root, "build-playground/site");
const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml" };
const isFirefox = process.env.BROWSER === "firefox";
export const chromiumOnly = { skip: isFirefox && "its driver sees no downloads, and sets no colour scheme" };

const onPath = (name) => execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();

export function launchBrowser() {
  if (isFirefox) return firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX ?? onPath("firefox-esr") });
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium") });
}

export async function openSite() {
  const complaints = [];
  const served = [];
  // In a subfolder, as on most hosts. Beside it is a lecturer's page, which a test may fill.
  const server = createServer(async (request, response) => {
    if (!request.url.startsWith("/course/")) return response.writeHead(200, { "Content-Type": "text/html" }).end("<!DOCTYPE html><title>Week 3</title>");
    const name = request.url.replace(/^\/course\//, "") || "index.html";
    const body = await readFile(path.join(built, name)).catch(() => null);
    (body ? served : complaints).push(name);
    response.writeHead(body ? 200 : 404, { "Content-Type": types[path.extname(name)] ?? "text/plain" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const browser = await launchBrowser();

  async function visit(address = "", settings = {}) {
    const permissions = isFirefox ? [] : ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, permissions, ...settings });
    context.setDefaultTimeout(60_000);
    context.on("request", (request) => request.url().startsWith(origin) || /^(data|blob):/.test(request.url()) || complaints.push(request.url()));
    const page = await context.newPage();
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    await page.goto(new URL(address, `${origin}/course/`).href);
    return page;
  }

  return {
    ...{ visit, complaints, served },
    // Firefox lets no page read the clipboard, but what was copied is in the address too.
    clipboard: (page) => page.evaluate(isFirefox ? () => location.href : () => navigator.clipboard.readText()),
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    close: () => browser.close().then(() => server.close()),
  };
}

/** For the tests of one file. */
export function useSite() {
  const site = {};
  before(async () => Object.assign(site, await openSite()));
  after(() => site.close());
  afterEach(async () => {
    const complaints = site.complaints.splice(0);
    await site.closePages();
    assert.deepEqual(complaints, [], "no error, and nothing from another host");
  });
  return site;
}

export const textOf = (file) => readFileSync(path.join(root, file), "utf8");
export const linkTo = (fields) => `#${new URLSearchParams(fields)}`;
export const shows = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
export const captions = (page) => page.locator(".caption:visible").allTextContents();

export async function settled(page) {
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 20)));
  await page.locator("#exhibit[aria-busy=false]").waitFor();
}

/** What axe-core finds. A live view in a lesson is a page of its own. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() => axe.run({ iframes: false }));
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`)).slice(0, 5);
}

export async function retype(page, text, editor = "#editor") {
  await page.locator("main:not([inert])").waitFor();
  await page.locator(`${editor} .cm-content`).focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}
