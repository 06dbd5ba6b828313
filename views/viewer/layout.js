// Lays a term out to the columns that a pane has, as a Lisp programmer would, and folds what is far
// from its mark. The terms come as trees; see views/traces/term_markup.hpp.
/* exported TermLayout */

/**
 * @typedef {object} Box
 * @property {string} style As in syntax/printing/layout.hpp, and empty for an atom.
 * @property {string} text
 * @property {string} suffix
 * @property {number} header
 * @property {Box[]} items
 * @property {string} marks Its classes.
 * @property {string} place The same before a step and after it, for all that the step leaves alone.
 * @property {string} brackets
 * @property {number} width On one line.
 * @property {number} [reserved] The width that its surroundings leave for it, if that is more.
 * @property {boolean} [isFolded]
 */

class TermLayout {
  static #widestUnfolded = 16;
  /** @type {(string | Box | null)[]} Text, a box that begins, or the end of one. */
  #parts = [];
  #column = 0;
  #columns;
  rows = 1;
  widest = 0;

  /**
   * @param {Box} box
   * @param {number} columns
   */
  constructor(box, columns) {
    this.#columns = columns;
    this.#write(TermLayout.#measured(box), 0);
  }

  /**
   * @param {Element} markup
   * @param {string} place
   * @param {boolean} isSquare
   * @returns {Box}
   */
  static read(markup, place, isSquare) {
    const [style, text, suffix, header] = ["s", "t", "x", "h"].map((name) => markup.getAttribute(name) ?? "");
    const items = Array.from(markup.children, (item, i) => TermLayout.read(item, `${place}.${i}`, isSquare));
    const brackets = style === "call" || style === "body" ? "()" : "";
    const head = items[0]?.style === "" && brackets ? items[0].text : "";
    if (head === "cond") {
      for (const clause of items.slice(1).filter((item) => item.brackets)) Object.assign(clause, { style: "clause", brackets: isSquare ? "[]" : "()" });
    }
    if (head === "local" && isSquare && items[1]?.brackets) items[1].brackets = "[]";
    const box = { style, suffix, items, place, brackets, header: Number(header), marks: markup.className, width: 0 };
    const whole = TermLayout.#measured({ ...box, text: style ? text : (markup.textContent ?? "") });
    const data = !style && whole.width > 2 * TermLayout.#widestUnfolded ? TermLayout.#inParts(whole.text, place) : null;
    return data ? { ...data, marks: whole.marks } : whole;
  }

  /**
   * A list that is a value comes as one atom, and a long one has to break like any other form.
   * @param {string} text
   * @param {string} place
   * @returns {Box | null}
   */
  static #inParts(text, place) {
    const tokens = text.match(/"(?:[^"\\]|\\.)*"|#\\.[^\s()]*|['#]*\(|\)|[^\s()"]+/gu) ?? [];
    /** @type {(at: string) => Box} */
    const next = (at) => {
      const token = tokens.shift() ?? "";
      if (!/^['#]*\($/.test(token)) return TermLayout.atom(token, at);
      const items = [];
      while (tokens.length > 0 && tokens[0] !== ")") items.push(next(`${at}.${items.length}`));
      tokens.shift();
      const list = TermLayout.#measured({ ...TermLayout.atom("", at), style: "call", brackets: "()", items });
      return token === "(" ? list : TermLayout.#measured({ ...TermLayout.atom("", at), style: "glued", items: [TermLayout.atom(token.slice(0, -1)), list] });
    };
    const box = next(place);
    return box.style && TermLayout.textOf(box) === text ? box : null;
  }

  /** @param {string} text */
  static atom(text, place = "", marks = "") {
    return TermLayout.#measured({ style: "", text, suffix: "", header: 0, items: [], marks, place, brackets: "", width: 0 });
  }

  /**
   * The boxes that lead down to the first one with the mark. Empty if there is none.
   * @param {Box} box
   * @param {(box: Box) => boolean} isWanted
   * @returns {Box[]}
   */
  static wayTo(box, isWanted) {
    if (isWanted(box)) return [box];
    for (const item of box.items) {
      const way = TermLayout.wayTo(item, isWanted);
      if (way.length > 0) return [box, ...way];
    }
    return [];
  }

  /** @param {Box} box */
  static textOf(box) {
    return new TermLayout(box, Infinity).#parts.filter((part) => typeof part === "string").join("").replace(/\n */g, " ");
  }

  /**
   * Leaves out what is more than `reach` boxes away from the end of the `way`.
   * @param {Box} root
   * @param {Box[]} way
   * @param {{reach: number, columns: number, unfolded: Set<string>}} options
   */
  static fold(root, way, { reach, columns, unfolded }) {
    const gap = (/** @type {Box} */ box) => ({ ...TermLayout.atom("…", box.place), isFolded: true });
    /** @type {(box: Box, distance: number) => Box} */
    const fold = (box, distance) => {
      if (unfolded.has(box.place)) return box;
      const step = way.indexOf(box);
      if (!box.style && box.width > columns - 8 && step < 0) return { ...gap(box), text: `${box.text.slice(0, columns / 2)}…` };
      if (!box.style || (step < 0 && box.width <= TermLayout.#widestUnfolded)) return box;
      if (step < 0 && distance > reach) {
        const head = box.brackets ? box.items.slice(0, 1).filter(({ style }) => !style) : [];
        return box.brackets ? { ...box, items: [...head, TermLayout.atom("…")], isFolded: true } : gap(box);
      }
      // What is inside the mark counts as nearer than anything around it.
      const own = step < 0 ? distance : step === way.length - 1 ? -1 : way.length - 2 - step;
      const centre = Math.max(box.items.indexOf(way[step + 1]), 0);
      /** @type {Box[]} */
      const items = [];
      box.items.forEach((item, i) => {
        const isFar = box.style !== "glued" && i > 0 && Math.abs(i - centre) > 3 + 2 * (reach - Math.min(own, reach));
        if (!isFar) items.push(fold(item, own + 1));
        else if (items.at(-1)?.place !== box.place) items.push(gap(box));
      });
      return { ...box, items };
    };
    const nearest = way.length - 2 - reach;
    if (nearest < 2 || unfolded.has(root.place)) return fold(root, 1);
    return { ...gap(root), text: "", style: "around", isFolded: false, items: [gap(root), fold(way[nearest], 0), gap(root)] };
  }

  /**
   * Each box becomes an element, which `adopt` is told of.
   * @param {(element: HTMLElement, box: Box) => void} adopt
   */
  toElement(adopt) {
    /** @type {HTMLElement[]} */
    const open = [document.createElement("pre")];
    const add = (className = "") => open[open.length - 1].appendChild(Object.assign(document.createElement("span"), className && { className }));
    for (const part of this.#parts) {
      if (part === null) open.pop();
      else if (typeof part !== "string") adopt(open[open.push(add(`${part.marks}${part.isFolded ? " folded" : ""}`.trim())) - 1], part);
      else if (part.startsWith("\n")) add("indent").append(part);
      else open[open.length - 1].append(part);
    }
    return open[0];
  }

  /**
   * @param {Box} box
   * @returns {Box}
   */
  static #measured(box) {
    const items = box.items.map((item) => TermLayout.#measured(item));
    const gaps = box.style === "glued" ? 0 : Math.max(items.length - 1, 0) + (box.style === "braces" ? 4 : 0);
    const own = Array.from(box.text).length + box.suffix.length + box.brackets.length + gaps;
    return { ...box, items, width: items.reduce((sum, item) => sum + Math.max(item.width, item.reserved ?? 0), own) };
  }

  /**
   * Nobody writes two clauses, or two statements, on one line.
   * @param {Box} box
   * @returns {boolean}
   */
  static #mustBreak(box) {
    const lines = box.items.filter(({ style }) => style === "clause" || box.style === "braces" || box.style === "lines");
    return lines.length > 1 || box.reserved === Infinity || box.items.some((item) => TermLayout.#mustBreak(item));
  }

  /**
   * The width to leave for something that takes turns with this box.
   * @param {Box} box
   */
  static roomFor(box) {
    return TermLayout.#mustBreak(box) ? Infinity : box.width;
  }

  /** @param {number} width */
  #fits(width) {
    return this.#column + width <= this.#columns;
  }

  /** @param {string} text */
  #put(text) {
    if (text) this.#parts.push(text);
    this.#column = text.startsWith("\n") ? text.length - 1 : this.#column + Array.from(text).length;
    this.widest = Math.max(this.widest, this.#column);
  }

  /**
   * @param {boolean} stays On the line.
   * @param {number} indent
   */
  #gap(stays, indent) {
    this.rows += stays ? 0 : 1;
    this.#put(stays ? " " : `\n${" ".repeat(indent)}`);
  }

  /**
   * @param {Box} box
   * @param {number} trailing The columns of what will follow it on its last line.
   * @param {number} [gluedAt] Where the box begins that it is glued into.
   */
  #write(box, trailing, gluedAt) {
    const start = this.#column;
    const isFlat = this.#fits(box.width + trailing) && !TermLayout.#mustBreak({ ...box, reserved: 0 });
    const closing = (box.brackets[1] ?? "") + box.suffix;
    this.#parts.push(box);
    this.#put(box.text + (box.brackets[0] ?? ""));
    if (box.style === "braces") this.#writeInBraces(box, isFlat, gluedAt ?? start);
    else if (box.style === "glued") this.#writeGlued(box, trailing, start);
    else this.#writeItems(box, isFlat, trailing + closing.length);
    this.#put(closing);
    this.#parts.push(null);
  }

  /**
   * @param {Box} box
   * @param {boolean} isFlat
   * @param {number} indent
   */
  #writeInBraces({ items }, isFlat, indent) {
    this.#put("{");
    for (const item of items) {
      this.#gap(isFlat, indent + 2);
      this.#write(item, 0);
    }
    this.#gap(isFlat, indent);
    this.#put("}");
  }

  /**
   * Where one of its bodies needs lines of its own, they all get them.
   * @param {Box} box
   * @param {number} trailing
   * @param {number} start
   */
  #writeGlued(box, trailing, start) {
    const isFlat = this.#fits(box.width + trailing) && !TermLayout.#mustBreak({ ...box, reserved: 0 });
    box.items.forEach((item, i) => {
      const rest = box.items.slice(i + 1);
      const after = rest.every(({ style }) => !style) ? rest.reduce((sum, { width }) => sum + width, trailing) : rest[0].style ? 0 : rest[0].width + 1;
      this.#write(item, item.style === "braces" && !isFlat ? Infinity : after, start);
    });
  }

  /**
   * @param {Box} box
   * @param {boolean} isFlat
   * @param {number} trailing
   */
  #writeItems(box, isFlat, trailing) {
    const { style, items } = box;
    const [onFirstLine, indent] = this.#shapeOf(box, trailing);
    const fills = style === "around" || (!["body", "lines"].includes(style) && items.every((item) => !item.style));
    items.forEach((item, i) => {
      const after = i + 1 === items.length ? trailing : 0;
      if (i > 0) this.#gap(isFlat || i < onFirstLine || (fills && this.#fits(1 + item.width + after)), indent);
      this.#write(item, after);
    });
  }

  /**
   * How many items stay on the first line, and the column of the others.
   * @param {Box} box
   * @param {number} trailing
   */
  #shapeOf({ style, items, header }, trailing) {
    const column = this.#column;
    if (style === "around") return [2, column];
    if (style === "operands") return [1, column + 2];
    if (style === "body") return [header, column + 1];
    const [head, ...others] = items;
    if (!["call", "clause"].includes(style) || !head || head.style) return [1, column];
    const aligned = column + head.width + 1;
    const allFit = others.every(({ width, reserved = 0 }) => aligned + Math.max(width, reserved) + trailing <= this.#columns);
    if (allFit || (head.width <= 12 && aligned <= this.#columns * 0.4)) return [2, aligned];
    return [1, style === "clause" ? column : column + 1];
  }
}
