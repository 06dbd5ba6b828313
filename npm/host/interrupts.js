// Ctrl-C. The command looks for it now and then, and ends by itself once it has tidied up.
import { Flag } from "./messages.js";

const interruptedStatus = 130;
const millisecondsToTidyUp = 300;

/** @type {Int32Array} */
let flags;
let survives = false;

export function interrupt() {
  Atomics.store(flags, Flag.interrupted, 1);
  // It may be waiting for input, or for a reader, and never look.
  if (!survives) setTimeout(() => process.exit(interruptedStatus), millisecondsToTidyUp);
}

/** @param {Int32Array} shared */
export function listenForInterrupts(shared) {
  flags = shared;
  process.on("SIGINT", interrupt);
}

/** @type {import("./messages.js").Services} */
export const interruptServices = {
  survive(...signals) {
    survives = true;
    for (const signal of signals.map(String)) process.off(signal, interrupt).on(signal, interrupt);
  },
};
