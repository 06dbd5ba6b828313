#!/usr/bin/env node
// Starts the command in a worker, where it may wait and recurse deeply, and then serves it.
import { readFileSync } from "node:fs";
import path from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { Flag, toWords } from "./messages.js";
import { interruptServices, listenForInterrupts } from "./interrupts.js";
import { streamServices } from "./streams.js";
import { terminalServices } from "./terminal.js";

const oldestNode = 20;
// Three times the stack in the command's own memory, so that that one, which is checked, runs out first.
const stackSizeMb = 768;

/** @param {string} message @param {number} status */
function fail(message, status) {
  process.stderr.write(`funarg: ${message}\n`);
  process.exit(status);
}

// These take time to load, and most runs need none of them.
const lateServices = async () => (await import("./late_services.js")).services;

if (Number.parseInt(process.versions.node) < oldestNode)
  fail(`this needs Node.js ${oldestNode} or later, and has ${process.versions.node}; get it from nodejs.org`, 2);

const flags = new Int32Array(new SharedArrayBuffer(8));
const { port1: port, port2: workersPort } = new MessageChannel();
const worker = new Worker(path.join(__dirname, "worker.js"), {
  workerData: { port: workersPort, flags, script: __filename, words: process.argv.slice(2) },
  transferList: [workersPort],
  resourceLimits: { stackSizeMb },
});
worker.on("error", (error) =>
  error instanceof RangeError
    ? fail("the program needs more stack or memory than Node.js allows", 3)
    : fail(`the command has stopped: ${error.stack}`, 2),
);
port.postMessage(new WebAssembly.Module(readFileSync(path.join(__dirname, "command.wasm"))));
listenForInterrupts(flags);

/** @type {import("./messages.js").Services} */
const services = { ...interruptServices, ...streamServices, ...terminalServices, exit: (status) => process.exit(Number(status)) };

port.on("message", async (/** @type {Uint8Array[]} */ request) => {
  const [name, ...words] = request.map((word) => Buffer.from(word.buffer));
  const service = services[String(name)] ?? (await lateServices())[String(name)];
  port.postMessage(toWords(await service(...words)));
  Atomics.store(flags, Flag.replied, 1);
  Atomics.notify(flags, Flag.replied);
});
