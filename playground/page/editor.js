// A program's text, with its brackets matched, its errors marked and the current step shown.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import * as language from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { languageNamed } from "./highlighting.js";

/**
 * @typedef {{line: number, column: number}} Position
 * @typedef {Position & {message: string, end?: Position}} Problem
 */

/**
 * The toolkit counts characters, and the editor UTF-16 units.
 * @param {string} text
 * @param {number} characters
 */
function unitsIn(text, characters) {
  return Array.from(text).slice(0, characters).join("").length;
}

/** @param {import("@codemirror/view").ViewUpdate} update */
function bringsNewText({ changes, state }) {
  let inserted = 0;
  changes.iterChangedRanges((_from, _to, begin, end) => (inserted += end - begin));
  return inserted === state.doc.length || (inserted > 2 && 2 * inserted > state.doc.length);
}

/** @type {import("@codemirror/state").StateEffectType<import("@codemirror/view").DecorationSet>} */
const setCurrent = StateEffect.define();

// The mark of the current step. An edit takes it away, since its place may no longer exist.
const current = StateField.define({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) => effects.find((effect) => effect.is(setCurrent))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  #notation = new Compartment();
  #view;
  #syntax = "";
  #isBeingSet = false;

  /**
   * @param {Element} parent
   * @param {string} label
   * @param {(isNewText: boolean) => void} onEdit Told whether most of the text has just come, as by a paste, or the old one has gone.
   * @param {(line: number) => void} onLineClick
   */
  constructor(parent, label, onEdit, onLineClick = () => {}) {
    this.#view = new EditorView({
      parent,
      extensions: [
        lineNumbers({
          domEventHandlers: {
            mousedown: ({ state }, { from }) => {
              onLineClick(state.doc.lineAt(from).number);
              return true;
            },
          },
        }),
        history(),
        language.bracketMatching(),
        language.syntaxHighlighting(classHighlighter),
        // Tab is left to move the focus, and Ctrl-Enter to run.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of((update) => update.docChanged && !this.#isBeingSet && onEdit(bringsNewText(update))),
        // A dropped file is the page's business.
        EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
        this.#notation.of([]),
        current,
      ],
    });
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /** Like typing, this can be undone. */
  set text(insert) {
    this.markCurrent(0, 0);
    if (insert === this.text) return;
    this.#isBeingSet = true;
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
    this.#view.scrollDOM.scrollTop = 0;
    this.#isBeingSet = false;
  }

  /** @param {string} syntax */
  setNotation(syntax) {
    if (syntax !== this.#syntax) this.#view.dispatch({ effects: this.#notation.reconfigure(languageNamed((this.#syntax = syntax)) ?? []) });
  }

  /** @param {number} offset It comes into view, but the page around the editor stays where it is. */
  reveal(offset) {
    const { scrollDOM } = this.#view;
    const { top, bottom } = this.#view.lineBlockAt(offset);
    if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }

  /**
   * @param {Problem[]} errors
   * @param {Problem[]} warnings
   */
  markProblems(errors, warnings) {
    const marks = [...errors, ...warnings].filter(({ line }) => line).map((problem) => ({
      from: this.#offsetOf(problem),
      to: this.#offsetOf(problem.end ?? problem),
      message: problem.message,
      severity: /** @type {"error" | "warning"} */ (errors.includes(problem) ? "error" : "warning"),
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  /**
   * @param {number} begin
   * @param {number} end
   * @param {Stretch} [binder]
   */
  markCurrent(begin, end, binder) {
    const [from, to] = [unitsIn(this.text, begin), unitsIn(this.text, end)];
    const isPart = from < to && to - from < this.text.length;
    const marks = isPart ? [Decoration.mark({ class: "current" }).range(from, to)] : [];
    const [first, last] = [binder?.begin ?? 0, binder?.end ?? 0].map((place) => unitsIn(this.text, place));
    if (first < last) marks.push(Decoration.mark({ class: "binder" }).range(first, last));
    this.#view.dispatch({ effects: setCurrent.of(Decoration.set(marks, true)) });
    if (isPart && !this.#view.hasFocus) this.reveal(from);
  }

  /** @param {Position} position */
  #offsetOf({ line, column }) {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    return from + unitsIn(text, column - 1);
  }
}
