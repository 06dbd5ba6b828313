// What the student has answered in the lessons. It stays in the browser.
import { keep, recall } from "./storage.js";

/** @typedef {{answer: string, tries: number, solvedBy?: string, solvedAt?: string}} Work */

/** @returns {Record<string, Work>} By "LESSON.EXERCISE". A prediction is exercise 0. */
export const progress = () => recall("progress") ?? {};

/**
 * @param {string} key
 * @param {Partial<Work>} changes
 */
export function note(key, changes) {
  const all = progress();
  const earlier = /** @type {Work | undefined} */ (all[key]);
  keep("progress", { ...all, [key]: { answer: "", tries: 0, ...earlier, ...changes } });
}

/** For handing in. `funarg lesson N --exercise K` can check each answer again. */
export function progressFile() {
  const answers = Object.entries(progress()).map(([key, { answer, tries, solvedBy, solvedAt }]) => {
    const [lesson, exercise] = key.split(".").map(Number);
    return { lesson, exercise, right: solvedBy !== undefined, tries, answer: solvedBy ?? answer, when: solvedAt };
  });
  return `${JSON.stringify({ answers: answers.sort((a, b) => a.lesson - b.lesson || a.exercise - b.exercise) }, null, 2)}\n`;
}
