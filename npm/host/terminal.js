// The terminal: its size, single keys, and lines that can be edited.
import { openSync } from "node:fs";
import { interrupt } from "./interrupts.js";
import { Input, outputAt, standardInput } from "./streams.js";

const controlC = 3;

const isTerminal = async (/** @type {number} */ descriptor) => (await import("node:tty")).isatty(descriptor);

/** @type {Input} */
let keys;

async function findKeys() {
  if (await isTerminal(0)) return standardInput();
  const { ReadStream } = await import("node:tty");
  return new Input(new ReadStream(openSync(process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty", "r+")));
}

/** @param {Buffer} unread */
function upToLineEnd(unread) {
  const end = unread.findIndex((byte) => "\r\n\t\x03\x04".includes(String.fromCharCode(byte)));
  return end < 0 ? unread.length : Math.max(end, 1);
}

/** One line, while it is being edited. What is typed or pasted after its end is left unread. */
class Line {
  /** @type {string[] | undefined} */
  #event;

  /** @param {string} prompt @param {string[]} history */
  static async begin(prompt, history) {
    const [{ createInterface }, { PassThrough }] = await Promise.all([import("node:readline"), import("node:stream")]);
    const typed = new PassThrough();
    return new Line(typed, createInterface({ input: typed, output: process.stdout, terminal: true, prompt, history, historySize: history.length + 1 }));
  }

  /** @param {NodeJS.WritableStream} typed @param {import("node:readline").Interface} editor */
  constructor(typed, editor) {
    this.typed = typed;
    this.editor = editor;
    editor.on("line", (text) => (this.#event ??= ["line", text]));
    editor.on("SIGINT", () => (this.#event ??= ["interrupt"]));
    editor.on("close", () => (this.#event ??= ["end"]));
    process.stdin.setRawMode(true);
    editor.prompt();
  }

  async nextEvent() {
    while (!this.#event) {
      const bytes = await standardInput().take(upToLineEnd);
      if (String(bytes) === "\t") return ["tab", this.editor.line.slice(0, this.editor.cursor)];
      if (bytes.length === 0) this.editor.close();
      // That is how a Ctrl-D arrives which was typed while an entry was still running.
      this.typed.write(String(bytes) === "\0" ? "\x04" : bytes);
      await new Promise(setImmediate);
    }
    this.editor.close();
    process.stdin.setRawMode(false);
    return this.#event;
  }

  /** @param {string} inserted @param {string} choices */
  complete(inserted, choices) {
    this.editor.write(inserted);
    if (!choices) return;
    process.stdout.write(`\n${choices}${"\n".repeat(this.editor.getCursorPos().rows)}`);
    this.editor.prompt(true);
  }
}

/** @type {Line} */
let line;

/** @type {import("./messages.js").Services} */
export const terminalServices = {
  isTerminal: (descriptor) => isTerminal(Number(descriptor)),
  screenSize: (descriptor) => [outputAt(descriptor).columns ?? 0, outputAt(descriptor).rows ?? 0],

  hasKeys: async () => Boolean((keys ??= await findKeys().catch(() => keys))),
  takeKeys: () => void keys.stream.setRawMode(true),
  giveKeysBack: () => void keys.stream.pause().setRawMode(false),
  async waitForKey(milliseconds) {
    if (!(await keys.wait(Number(milliseconds)))) return false;
    // In raw mode the terminal sends no signal.
    const taken = await keys.take((unread) => (unread[0] === controlC ? 1 : 0));
    if (taken.length > 0) interrupt();
    return taken.length === 0;
  },
  readKeyByte: async () => [await keys.take(() => 1)],

  async readLine(prompt, history) {
    line = await Line.begin(String(prompt), String(history).split("\n").filter(Boolean).reverse());
    return line.nextEvent();
  },
  complete(inserted, choices) {
    line.complete(String(inserted), String(choices));
    return line.nextEvent();
  },
};
