// The command knows only paths with slashes, which start with one if they are absolute. So on Windows
// it sees C:\course as /C:/course, and a path that the user has typed with its backslashes turned.
import { existsSync, readdirSync } from "node:fs";
import { homedir, tmpdir } from "node:os";

export const isWindows = process.platform === "win32";

/** @param {string} path An absolute one. */
export const slashedPath = (path) => (isWindows ? path.replaceAll("\\", "/").replace(/^(?=\w:)/, "/") : path);

/** To the command `D:/x` is relative, so it may have put a folder before it. @param {string} path */
export const nativePath = (path) => (isWindows ? path.replace(/^(?:.*\/)?([a-z]:)(?:\/|$)/i, "$1/") : path);

/** A word for another program, in which a path may stand anywhere. @param {string} word */
export const nativeWord = (word) => (isWindows ? word.replace(/(?<![\w/])\/(?=[a-z]:\/)/gi, "") : word);

/** The files that `*` or `?` in the last part stand for, which no shell here looks up. @param {string} path */
function matching(path) {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const folder = path.slice(0, -name.length);
  if (!/[*?]/.test(name) || !existsSync(`${folder}.`)) return [path];
  const pattern = new RegExp(`^${name.replace(/[^\w*?]/g, "\\$&").replaceAll("?", ".").replaceAll("*", ".*")}$`, "i");
  const found = readdirSync(`${folder}.`).filter((entry) => pattern.test(entry));
  return found.length > 0 ? found.sort().map((entry) => folder + entry) : [path];
}

/**
 * A word is taken for a path if it has no bracket or quote and starts with no backslash, or if its
 * folder exists. That leaves programs, such as `(display "a\n")` and `\x.x`, as they are.
 * @param {string[]} words
 */
export function windowsArguments(words) {
  const own = words.includes("--") ? words.indexOf("--") : words.length;
  return words.flatMap((word, i) => {
    if (i >= own || words[i - 1] === "-e") return [word];
    const [, option = "", path] = word.match(/^(--[\w-]+=)?(.*)$/s) ?? [];
    const folder = path.slice(0, path.lastIndexOf("\\") + 1);
    const isPath = /^[^\\()"'#][^()"']*$/.test(path) || (folder.length > 1 && existsSync(folder));
    const slashed = isPath ? path.replaceAll("\\", "/") : path;
    return option ? [option + slashed] : matching(slashed);
  });
}

/** The settings by which the command finds its folders. */
export function windowsFolders() {
  const { APPDATA = homedir(), LOCALAPPDATA = APPDATA, JUPYTER_DATA_DIR = `${APPDATA}/jupyter` } = process.env;
  const folders = { HOME: homedir(), TMPDIR: tmpdir(), XDG_STATE_HOME: LOCALAPPDATA, JUPYTER_DATA_DIR };
  return Object.fromEntries(Object.entries(folders).map(([name, path]) => [name, slashedPath(path)]));
}
