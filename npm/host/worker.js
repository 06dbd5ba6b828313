// The thread in which the command runs.
import { receiveMessageOnPort, workerData } from "node:worker_threads";
import { mendFiles } from "./files.js";
import { Flag, toWords } from "./messages.js";
import { isWindows, windowsArguments, windowsFolders } from "./windows.js";

/** @type {{port: import("node:worker_threads").MessagePort, flags: Int32Array, script: string, words: string[]}} */
const { port, flags, script, words } = workerData;

/** @param {(string | Uint8Array)[]} request @returns {Uint8Array[]} */
function ask(...request) {
  port.postMessage(toWords(request));
  while (Atomics.exchange(flags, Flag.replied, 0) === 0) Atomics.wait(flags, Flag.replied, 0);
  return receiveMessageOnPort(port)?.message;
}

/** @param {WebAssembly.Module} compiled */
function run(compiled) {
  /** @type {any} */
  const module = {
    thisProgram: script,
    ask: (/** @type {Uint8Array[]} */ request) => ask(...request),
    takeInterrupt: () => Atomics.exchange(flags, Flag.interrupted, 0),
    instantiateWasm(/** @type {WebAssembly.Imports} */ imports, /** @type {Function} */ receive) {
      const instance = new WebAssembly.Instance(compiled, imports);
      receive(instance);
      return instance.exports;
    },
    preRun() {
      const settings = { ...(process.platform === "darwin" && { FUNARG_PLATFORM: "macos" }), ...process.env, ...(isWindows && windowsFolders()) };
      // Emscripten takes each character for a byte.
      for (const [name, value] of Object.entries(settings)) module.ENV[name] = Buffer.from(value).toString("latin1");
      mendFiles(module, ask);
    },
    quit(/** @type {number} */ _status, /** @type {unknown} */ cause) {
      throw cause;
    },
  };
  require(`${__dirname}/command.js`)(module);
  module.callMain(isWindows ? windowsArguments(words) : words);
}

port.once("message", run);
