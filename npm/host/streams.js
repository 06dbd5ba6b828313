// The standard streams. Node.js's own know a Windows console's encoding, which a descriptor does not.

/** Takes bytes from a stream only when they are wanted. */
export class Input {
  /** @type {Buffer} */
  #unread = Buffer.alloc(0);
  #hasEnded = false;
  #wake = () => {};

  /** @param {NodeJS.ReadStream} stream */
  constructor(stream) {
    this.stream = stream.pause();
    stream.on("data", (/** @type {Buffer} */ bytes) => {
      this.#unread = Buffer.concat([this.#unread, bytes]);
      this.#wake();
    });
    for (const event of ["end", "error"]) {
      stream.on(event, () => {
        this.#hasEnded = true;
        this.#wake();
      });
    }
  }

  get isReady() {
    return this.#unread.length > 0 || this.#hasEnded;
  }

  /** Whether it is ready by then. @param {number} [milliseconds] */
  async wait(milliseconds) {
    if (this.isReady) return true;
    const timer = milliseconds === undefined ? undefined : setTimeout(() => this.#wake(), milliseconds);
    await new Promise((resolve) => {
      this.#wake = () => resolve(undefined);
      this.stream.resume();
    });
    clearTimeout(timer);
    // A wait that has timed out is soon repeated, and a console is slow to stop reading.
    if (this.isReady) this.stream.pause();
    return this.isReady;
  }

  /** No bytes at the end. @param {(unread: Buffer) => number} howMany */
  async take(howMany) {
    await this.wait();
    const taken = this.#unread.subarray(0, howMany(this.#unread));
    this.#unread = this.#unread.subarray(taken.length);
    return taken;
  }
}

/** @type {Input | undefined} */
let input;
export const standardInput = () => (input ??= new Input(process.stdin));

/** @param {Buffer} descriptor */
export const outputAt = (descriptor) => (Number(descriptor) === 1 ? process.stdout : process.stderr);

/** @type {import("./messages.js").Services} */
export const streamServices = {
  read: async (most) => [await standardInput().take(() => Number(most))],

  // Replies with the code of the error, if there is one.
  write: (descriptor, bytes) =>
    new Promise((resolve) => {
      const stream = outputAt(descriptor);
      const done = (/** @type {NodeJS.ErrnoException | null | undefined} */ error) => resolve(error ? [error.code ?? "EIO"] : []);
      stream.removeAllListeners("error").on("error", done);
      stream.write(bytes, done);
    }),
};
