// Answers requests with the toolkit's JSON service, away from the page.

/** @returns {Promise<any>} */
async function startEngines() {
  const built = await import(new URL("engines.js", import.meta.url).href);
  return built.default();
}

/** @type {Promise<any> | undefined} */
let engines;

// Bytes of stack for the engines. An engine that uses them up fails alone, with a position, but
// an overflow of the browser's stack ends the whole request. So each overflow is tried with less.
const rooms = [400_000, 160_000, 64_000, 16_000];

/** Chromium and Safari throw a RangeError, and Firefox an InternalError. @param {unknown} failure */
const isOverflow = (failure) => failure instanceof Error && /stack|recursion/i.test(failure.message);

/** @param {string} kind @param {string} message */
const refusal = (kind, message) => ({ error: { kind, message }, problem: `error[${kind}]: ${message}` });

/** @param {unknown} request @param {number} room */
async function ask(request, room) {
  const module = await (engines ??= startEngines());
  const text = module.allocateUTF8(JSON.stringify(request));
  const answer = JSON.parse(module.UTF8ToString(module._funarg_answer(text, room)));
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
  return refusal("limit", "the program nests more deeply than the browser's stack allows");
}

// One request at a time, because a failed one takes the engines with it.
let turn = Promise.resolve();
self.onmessage = ({ data: { id, request } }) => {
  turn = turn.then(async () => self.postMessage({ id, answer: await answerFor(request) }));
};
