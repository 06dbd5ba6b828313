// A worker that answers requests, and that can be stopped in the middle of one.

export class Stopped extends Error {}

export class Helper {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<number, {resolve: (answer: any) => void, reject: (why: Error) => void}>} */
  #waiting = new Map();
  #lastId = 0;
  #file;

  /** @param {string} file */
  constructor(file) {
    this.#file = file;
  }

  /**
   * @param {unknown} request
   * @returns {Promise<any>}
   */
  ask(request) {
    this.#worker ??= this.#start();
    const id = ++this.#lastId;
    this.#worker.postMessage({ id, request });
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  /** Nothing but ending a busy worker can stop it. The next request starts another. */
  stop(why = new Stopped()) {
    if (this.#waiting.size === 0) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(why);
    this.#waiting.clear();
  }

  #start() {
    const worker = new Worker(new URL(this.#file, import.meta.url), { type: "module" });
    worker.onmessage = ({ data: { id, answer } }) => {
      this.#waiting.get(id)?.resolve(answer);
      this.#waiting.delete(id);
    };
    worker.onerror = () => this.stop(new Error(`${this.#file} could not be started`));
    return worker;
  }
}
