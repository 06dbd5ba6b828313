// How the paths and arguments of Windows are translated. This runs on any system.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";

const folder = mkdtempSync(path.join(tmpdir(), "windows-"));
const { platform } = process;
Object.defineProperty(process, "platform", { value: "win32" });
const { nativePath, nativeWord, slashedPath, windowsArguments } = await import("../../npm/host/windows.js");
Object.defineProperty(process, "platform", { value: platform });

test("a path comes back as Windows has it, whatever the command has put before it", () => {
  assert.equal(slashedPath("C:\\My Course\\week 1"), "/C:/My Course/week 1");
  const paths = { "/C:/course/a.scm": "C:/course/a.scm", "/C:/course/D:/x/a.svg": "D:/x/a.svg", "/C:": "C:/", "sub/a.scm": "sub/a.scm" };
  for (const [seen, real] of Object.entries(paths)) assert.equal(nativePath(seen), real);
  assert.equal(nativeWord('(load "/C:/Temp/probe.scm") a/b:/c'), '(load "C:/Temp/probe.scm") a/b:/c');
});

test("paths get slashes and patterns are looked up, but programs are left as they are", (t) => {
  process.chdir(folder);
  t.after(() => rmSync(folder, { recursive: true }));
  mkdirSync("in");
  for (const name of ["b.lisp", "A.LISP", "notes.txt"]) writeFileSync(`in/${name}`, "");
  assert.deepEqual(windowsArguments(["grade", "in\\*.lisp", "--junit=new\\out.xml"]), ["grade", "in/A.LISP", "in/b.lisp", "--junit=new/out.xml"]);
  for (const words of [["-e", "in\\x.x"], ["(* 2 3)", '"a\\n"', "\\x.x", "in/*.scm"], ["--", "in\\run.bat"]]) assert.deepEqual(windowsArguments(words), words);
});
