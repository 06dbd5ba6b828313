// Emscripten passes each call on a file to Node.js. This mends the calls in which that is not enough.
import fs from "node:fs";
import { isWindows, nativePath, slashedPath } from "./windows.js";

/**
 * @param {any} module Emscripten's.
 * @param {(...request: (string | Uint8Array)[]) => Uint8Array[]} ask
 */
export function mendFiles({ FS, ERRNO_CODES }, ask) {
  const original = { ...FS };
  const failure = (/** @type {string} */ code) => new FS.ErrnoError(ERRNO_CODES[code] ?? ERRNO_CODES.EIO);

  FS.read = (/** @type {any} */ stream, /** @type {Int8Array} */ memory, /** @type {number} */ start, /** @type {number} */ length) => {
    if (stream.fd > 0 || length === 0) return length && original.read(stream, memory, start, length);
    const [bytes] = ask("read", String(length));
    memory.set(bytes, start);
    return bytes.length;
  };
  FS.write = (/** @type {any} */ stream, /** @type {Int8Array} */ memory, /** @type {number} */ start, /** @type {number} */ length) => {
    if (stream.fd > 2 || length === 0) return length && original.write(stream, memory, start, length);
    const [code] = ask("write", String(stream.fd), new Uint8Array(memory.buffer, start, length).slice());
    if (code) throw failure(Buffer.from(code).toString());
    return length;
  };

  // A pipe or a device has no position to read or write at.
  FS.open = (/** @type {string} */ path, /** @type {unknown[]} */ ...rest) => {
    const stream = original.open(path, ...rest);
    const status = fs.fstatSync(stream.nfd);
    return Object.assign(stream, { seekable: status.isFile() || status.isDirectory() });
  };

  // For `access`. Emscripten would go by the permission bits, whoever the user is.
  FS.nodePermissions = (/** @type {{path: string}} */ { path }, /** @type {string} */ wanted) => {
    const modes = { r: fs.constants.R_OK, w: fs.constants.W_OK, x: fs.constants.X_OK };
    try {
      fs.accessSync(path, Object.entries(modes).reduce((sum, [letter, mode]) => sum + (wanted.includes(letter) ? mode : 0), 0));
      return 0;
    } catch (error) {
      throw failure(/** @type {NodeJS.ErrnoException} */ (error).code ?? "");
    }
  };

  if (isWindows) mendForWindows(FS);
}

/** @param {any} FS */
function mendForWindows(FS) {
  for (const name of ["open", "lookupPath", "stat", "lstat", "readdir", "mkdir", "rmdir", "unlink", "chmod", "readlink", "rename"]) {
    const call = FS[name];
    FS[name] = (/** @type {unknown[]} */ ...values) => call(...values.map((value) => (typeof value === "string" ? nativePath(value) : value)));
  }
  const { readlink, symlink } = FS;
  FS.cwd = () => slashedPath(process.cwd());
  FS.readlink = (/** @type {string} */ path) => slashedPath(readlink(path));
  // Only an administrator may make a symbolic link.
  FS.symlink = (/** @type {string} */ target, /** @type {string} */ link) =>
    FS.isDir(FS.stat(target).mode) ? symlink(nativePath(target), nativePath(link), "junction") : fs.copyFileSync(nativePath(target), nativePath(link));
}
