// Predicting a step: first a click on the redex, and then what it becomes.
/* exported Guess */

class Guess {
  #slide;
  #terms;
  #redraw;
  #finish;
  #prompt = document.createElement("p");
  #reply = Object.assign(document.createElement("p"), { className: "reply", role: "status" });
  #field = Object.assign(document.createElement("input"), { type: "text", hidden: true, spellcheck: false, ariaLabel: "What it becomes" });
  #hasSlipped = false;

  /**
   * @param {Slide} slide
   * @param {TraceSlide} terms
   * @param {() => void} redraw
   * @param {(verdict: string) => void} finish Shows the step.
   */
  constructor(slide, terms, redraw, finish) {
    this.#slide = slide;
    this.#terms = terms;
    this.#redraw = redraw;
    this.#finish = finish;
    const form = Object.assign(document.createElement("form"), { className: "guess" });
    const giveUp = Object.assign(document.createElement("button"), { type: "button", textContent: "Show me" });
    const check = Object.assign(document.createElement("button"), { textContent: "Check", hidden: true });
    this.#field.setAttribute("autocapitalize", "off");
    this.#prompt.textContent = "Click the part that is evaluated next.";
    form.append(this.#prompt, this.#reply, this.#field, check, giveUp);
    // A sandboxed page may submit no form, so Enter and the button are taken directly.
    check.addEventListener("click", (event) => (event.preventDefault(), this.#judge()));
    giveUp.addEventListener("click", () => finish(""));
    terms.question = form;
    terms.onPick = (box, picked) => (check.hidden = !this.#pick(box, picked));
  }

  /**
   * The same for any spacing, either kind of bracket, and each spelling of a boolean or the empty list.
   * @param {string} text
   */
  static #gist(text) {
    const same = new Map(Object.entries({ "[": "(", "]": ")", "#t": "true", "#true": "true", "#f": "false", "#false": "false", null: "empty", λ: "lambda" }));
    const tokens = text.trim().replace(/;$/, "").match(/"(?:[^"\\]|\\.)*"|#\\.|'\s*[([]\s*[)\]]|#?[\p{L}\p{N}_.]+|\S/gu) ?? [];
    return JSON.stringify(tokens.map((token) => (/^'[^]/.test(token) ? "empty" : (same.get(token) ?? token))));
  }

  /** @param {Box} box */
  static #inSentence(box) {
    const text = TermLayout.textOf(box).replaceAll("`", "'");
    return `\`${text.length > 50 ? `${text.slice(0, text.lastIndexOf(" ", 48) + 1)}…` : text}\``;
  }

  /**
   * Whether it is now time to type.
   * @param {Box} box
   * @param {HTMLElement} picked
   */
  #pick(box, picked) {
    const redex = this.#terms.wayToRedex.at(-1);
    if (!redex) return false;
    // A word or a sign stands for the form that it is in, and so does a part that is no expression.
    const isRight = box.place === redex.place;
    if (!isRight && (!box.style || box.style === "clause" || (!box.brackets && box.place.startsWith(`${redex.place}.`)))) {
      const around = picked.parentElement?.closest(".choice");
      if (around instanceof HTMLElement) return around.click(), !this.#field.hidden;
    }
    const first = `${Guess.#inSentence(redex)} is evaluated first. ${this.#slide.why}`;
    this.#hasSlipped = !isRight;
    if (!this.#slide.becomes) return this.#finish(isRight ? "✓ Right." : `✗ ${first}`), false;
    const waits = redex.place.startsWith(`${box.place}.`) ? "That has to wait: " : "Not yet: ";
    this.#reply.replaceChildren(...withCode(isRight ? "✓ Right." : `✗ ${waits}${first}`));
    this.#prompt.replaceChildren(...withCode(`What does ${Guess.#inSentence(redex)} become, in one step?`));
    this.#field.hidden = false;
    this.#terms.showRedex();
    this.#redraw();
    this.#field.focus({ preventScroll: true });
    return true;
  }

  #judge() {
    const typed = this.#field.value;
    const { becomes = "", why } = this.#slide;
    if (!typed.trim()) return this.#field.focus();
    if ([becomes, this.#terms.textAfter].some((right) => Guess.#gist(right) === Guess.#gist(typed))) return this.#finish("✓ Right.");
    const redex = this.#terms.wayToRedex.at(-1);
    const first = redex && !this.#hasSlipped ? ` One step evaluates only ${Guess.#inSentence(redex)}. ${why}` : "";
    this.#finish(`✗ Not \`${typed.trim().replaceAll("`", "'")}\`.${first}`);
  }
}
