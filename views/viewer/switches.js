// The switches for a trace: which rules' steps are shown, whether as a context and a redex, and
// whether each has to be predicted first.
/* exported TraceSwitches */

class TraceSwitches {
  root = Object.assign(document.createElement("span"), { id: "switches" });
  #context;
  #predict;
  /** @type {Map<Slide, string>} The verdicts on the steps that have been predicted. */
  #verdicts = new Map();
  #rules = Object.assign(document.createElement("div"), { id: "rules" });
  /** @type {Map<string, boolean>} */
  #isShown = new Map();
  #isShownAtFirst;

  /**
   * @param {() => void} onChange
   * @param {{context: boolean, only: string[], skip: string[]}} settings
   */
  constructor(onChange, { context, only, skip } = { context: false, only: [], skip: [] }) {
    this.#isShownAtFirst = (/** @type {string} */ label) => {
      const rule = { β: "call", η: "eta" }[label] ?? label;
      return !skip.includes(rule) && (only.length === 0 || only.includes(rule));
    };
    this.#context = TraceSwitches.#addSwitch(this.root, "Context", context);
    this.#predict = TraceSwitches.#addSwitch(this.root, "Predict", false);
    const menu = this.root.appendChild(document.createElement("details"));
    menu.append(Object.assign(document.createElement("summary"), { textContent: "Rules" }), this.#rules);
    this.root.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLInputElement && this.#rules.contains(target)) this.#isShown.set(target.name, target.checked);
      if (target === this.#predict) this.#verdicts.clear();
      onChange();
    });
  }

  /**
   * @param {HTMLElement} parent
   * @param {string} name
   * @param {boolean} checked
   */
  static #addSwitch(parent, name, checked) {
    const box = Object.assign(document.createElement("input"), { type: "checkbox", name, checked });
    parent.appendChild(document.createElement("label")).append(box, ` ${name}`);
    return box;
  }

  /**
   * Offers the rules that the decks use, and folds away the steps of those that are switched off.
   * @param {Deck[]} decks
   */
  applyTo(decks) {
    const rules = [...new Set(decks.flatMap(({ slides }) => slides.map(({ rule }) => rule)))].filter(Boolean).sort();
    this.root.hidden = rules.length === 0;
    for (const rule of rules) this.#isShown.set(rule, this.#isShown.get(rule) ?? this.#isShownAtFirst(rule));
    if (rules.join() !== Array.from(this.#rules.querySelectorAll("input"), ({ name }) => name).join()) {
      this.#rules.replaceChildren();
      for (const rule of rules) TraceSwitches.#addSwitch(this.#rules, rule, this.#isShown.get(rule) ?? true);
    }
    for (const { slides } of decks) {
      for (const slide of slides.slice(0, -1)) {
        if (slide.rule) slide.hidden = !this.#isShown.get(slide.rule);
      }
    }
  }

  /**
   * Shows a slide of any kind. Gives false while it is a question, which nothing may give away.
   * @param {{words: ParentNode, stage: Stage}} pane
   * @param {Deck} deck
   * @param {number} index
   * @param {() => void} onAnswer
   */
  show({ words, stage }, deck, index, onAnswer) {
    // While another engine is in the library, the last picture stays.
    let shown = index;
    while (shown > 0 && deck.slides[shown].hidden) shown--;
    const slide = deck.slides[shown];
    const isOpen = (/** @type {Slide | undefined} */ step) => Boolean(this.#predict.checked && step?.why && !this.#verdicts.has(step));
    const isAsking = isOpen(slide);
    const verdict = (this.#predict.checked && this.#verdicts.get(slide)) || "";
    if (isAsking) showWords(words, deck, shown - 1, "What is the next step?");
    else showWords(words, deck, index, `${verdict} ${deck.slides[index].caption}`.trim());
    if (!slide.term) {
      stage.show(slide.html);
      return true;
    }
    const hidesRedex = slide.rule ? isAsking : isOpen(deck.slides[shown + 1]);
    const terms = new TraceSlide(deck.slides.slice(0, shown + 1), { inContext: this.#context.checked, hidesRedex });
    if (isAsking) new Guess(slide, terms, () => stage.fit(), (said) => (this.#verdicts.set(slide, said), onAnswer()));
    stage.show(terms);
    return !hidesRedex;
  }
}
