// Other programs: those that run to their end, and the interpreters that `examine` talks to.
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { constants, devNull } from "node:os";
import { getSystemErrorMap } from "node:util";
// Unlike Node.js's own, it finds a program on Windows as a shell would, and quotes for a batch file.
import spawn from "cross-spawn";
import which from "which";
import { isWindows, nativePath, nativeWord } from "./windows.js";

/** @type {Map<number, Child>} */
const children = new Map();
let childrenSoFar = 0;
let onNews = () => {};

/** It leads a process group of its own, all of which is ended with it. */
class Child {
  /** @type {Buffer[]} */
  unread = [];
  hasEnded = false;

  /** @param {string[]} command @param {string} folder @param {string} input */
  constructor([program, ...words], folder, input) {
    const stdin = openSync(input === "/dev/null" ? devNull : input, "r");
    // Its output is a pipe, to which Python would write nothing before its end.
    const env = { ...process.env, TERM: "dumb", PYTHONUNBUFFERED: "1", ...(folder && { PWD: folder }) };
    this.process = spawn(program, words, { cwd: folder || undefined, env, stdio: [stdin, "pipe", "pipe"], detached: !isWindows, windowsHide: true });
    closeSync(stdin);
    this.outputs = [this.process.stdout, this.process.stderr].flatMap((stream) => stream ?? []);
    for (const stream of this.outputs) {
      stream.on("data", (bytes) => {
        this.unread.push(bytes);
        stream.pause(); // It may print for ever.
        onNews();
      });
    }
    const end = () => {
      this.hasEnded = true;
      onNews();
    };
    // What it has started may hold the pipes open, and is not waited for.
    const millisecondsToDrain = 100;
    this.process.on("close", end).on("exit", () => setTimeout(end, millisecondsToDrain));
  }

  get hasNews() {
    return this.unread.length > 0 || this.hasEnded;
  }

  read() {
    if (this.hasEnded && this.unread.length === 0) return [];
    for (const stream of this.outputs) stream.resume();
    return [Buffer.concat(this.unread.splice(0))];
  }

  end() {
    const { pid, exitCode } = this.process;
    for (const stream of this.outputs) stream.destroy();
    try {
      if (!isWindows) process.kill(-Number(pid), "SIGKILL");
      else if (exitCode === null) spawn.sync("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
    } catch {
      // They have all ended by themselves.
    }
  }
}

/** On Windows, `spawn` would start a shell in its place. @param {string} program */
const isMissing = (program) => isWindows && !which.sync(program, { nothrow: true });

/** As the C library words it. @param {NodeJS.ErrnoException} failure */
function reasonFor({ errno = 0, message }) {
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  return reason[0].toUpperCase() + reason.slice(1);
}

/** @type {import("./messages.js").Services} */
export const processServices = {
  async run(input, ...command) {
    const [program, ...words] = command.map(String).map(nativeWord);
    const { status, signal, stdout, stderr } = isMissing(program) ? {} : spawn.sync(program, words, { input, maxBuffer: Infinity, windowsHide: true });
    if (stdout && stderr) return [signal ? 128 + constants.signals[signal] : Number(status), stdout, stderr];
    return program === "dot" ? (await import("./graphviz.js")).dot(words, String(input)) : [];
  },

  async startChild(folder, input, ...command) {
    const words = command.map(String).map(nativeWord);
    if (isMissing(words[0])) return ["", "No such file or directory"];
    try {
      const child = new Child(words, nativePath(String(folder)), nativePath(String(input)));
      await once(child.process, "spawn");
      children.set(++childrenSoFar, child);
      return [childrenSoFar];
    } catch (failure) {
      return ["", reasonFor(/** @type {NodeJS.ErrnoException} */ (failure))];
    }
  },
  readChild: (number) => children.get(Number(number))?.read(),
  endChild(number) {
    children.get(Number(number))?.end();
    children.delete(Number(number));
  },
  async waitForChildren(milliseconds) {
    if ([...children.values()].some((child) => child.hasNews)) return;
    const timer = setTimeout(() => onNews(), Number(milliseconds));
    await new Promise((resolve) => (onNews = () => resolve(undefined)));
    clearTimeout(timer);
  },
};
