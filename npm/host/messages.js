// How the worker and the main thread talk. A request and its reply are each a list of words, which
// are bytes; see npm/system/host.hpp.

/**
 * @typedef {(string | number | Uint8Array)[] | boolean | void} Reply
 * @typedef {Record<string, (...words: Buffer[]) => Reply | Promise<Reply>>} Services
 */

/** The places in the memory that the two share. */
export const Flag = { replied: 0, interrupted: 1 };

/** Yes is one word, and no is none. @param {Reply} reply */
export function toWords(reply) {
  const words = Array.isArray(reply) ? reply : reply ? [""] : [];
  // A copy, since a view would be sent with all the memory that lies behind it.
  return words.map((word) => new Uint8Array(typeof word === "object" ? word : Buffer.from(String(word))));
}
