// Answers requests with the toolkit's JSON service, away from the page.

/** @returns {Promise<any>} */
async function startEngines() {
  const built = await import(new URL("engines.js", import.meta.url).href);
  const module = await built.default();
  // A worker's stack is small. Where the browser can suspend WebAssembly, a call that may be
  // suspended gets a larger one. Emscripten hands out the bare function after its first call.
  module._funarg_answer(module.allocateUTF8("{}"), rooms[0]);
  return Object.assign(module, { answer: /** @type {any} */ (WebAssembly).promising?.(module._funarg_answer) ?? module._funarg_answer });
}

/** @type {Promise<any> | undefined} */
let engines;

// Bytes of stack for the engines. An engine that uses them up fails alone, with a position, but
// an overflow of the browser's stack ends the whole request. So each overflow is tried with less.
const rooms = [1_000_000, 360_000, 160_000, 64_000, 16_000];

/** Chromium and Safari throw a RangeError, and Firefox an InternalError. @param {unknown} failure */
const isOverflow = (failure) => failure instanceof Error && /stack|recursion/i.test(failure.message);

/** @param {string} kind @param {string} message */
const refusal = (kind, message) => ({ error: { kind, message }, problem: `error[${kind}]: ${message}` });

/** @param {unknown} request @param {number} room */
async function ask(request, room) {
  const module = await (engines ??= startEngines());
  const text = module.allocateUTF8(JSON.stringify(request));
  const answer = JSON.parse(module.UTF8ToString(await module.answer(text, room)));
  module._free(text);
  return answer;
}

/** @param {unknown} request */
async function answerFor(request) {
  for (const room of rooms) {
    try {
      return await ask(request, room);
    } catch (failure) {
      engines = undefined; // It was cut off in the middle of something, so its memory is not sound.
      if (!isOverflow(failure)) return refusal("failure", `the engines have stopped: ${failure}`);
    }
  }
  return refusal("limit", "the calls go deeper than this browser's stack has room for, which is no fault of the program");
}

// One request at a time, because a failed one takes the engines with it.
let turn = Promise.resolve();
self.onmessage = ({ data: { id, request } }) => {
  turn = turn.then(async () => self.postMessage({ id, answer: await answerFor(request) }));
};
