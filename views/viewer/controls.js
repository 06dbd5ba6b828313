// The buttons, keys and slider by which one gets about in a run, and the position that they set.
/* exported Controls */

/** @typedef {Pick<Slide, "calls" | "turn" | "line" | "hidden" | "callee" | "heading">} Landmark */

class Controls {
  position = 0;
  /** @type {(() => void) | undefined} What going on from the last step does, where the run has more. */
  beyondEnd;
  /** @type {Landmark[]} By the position. */
  #landmarks = [];
  /** @type {number | null} */
  #fault = null;
  #show;
  #slider;
  #counter;
  #toFault;
  #callees;
  #statements;

  /** @type {Record<string, () => void>} */
  keys = {
    ArrowRight: () => this.#runUntil(() => true),
    PageDown: () => this.#runUntil(() => true),
    ArrowLeft: () => this.#back(),
    PageUp: () => this.#back(),
    Home: () => this.go(0),
    End: () => this.go(Infinity),
    o: () => this.#runUntil(({ calls }) => calls <= this.#landmarks[this.position].calls),
    u: () => this.#runUntil(({ calls }) => calls < this.#landmarks[this.position].calls),
    c: () => this.#runUntil(({ turn, callee }) => (this.#callees.value ? callee === this.#callees.value : turn === "call")),
    w: () => this.#toFault.click(),
    "+": () => Stage.zoomTo(Stage.zoom * 1.25),
    "=": () => Stage.zoomTo(Stage.zoom * 1.25),
    "-": () => Stage.zoomTo(Stage.zoom / 1.25),
    0: () => Stage.zoomTo(1),
    l: () => element("#legend", HTMLElement).toggleAttribute("hidden"),
  };

  /**
   * @param {(position: number) => string} show Gives what the counter is to say.
   * @param {string} faultLabel
   * @param {[string, string][]} moreKeys For the legend.
   */
  constructor(show, faultLabel, moreKeys = []) {
    this.#show = show;
    const bar = element("#controls", HTMLElement);
    const button = (/** @type {string[]} */ ...[id, text, label, key]) => {
      const made = Object.assign(document.createElement("button"), { id, textContent: text, title: label });
      made.setAttribute("aria-label", label);
      made.addEventListener("click", key ? this.keys[key] : () => this.go(this.#fault ?? 0));
      return bar.appendChild(made);
    };
    button("back", "←", "Step back", "ArrowLeft");
    button("forward", "→", "Step forward", "ArrowRight");
    button("over", "Over", "Step over", "o");
    button("out", "Out", "Step out", "u");
    button("next-call", "Next call", "Next call", "c");
    const menu = (/** @type {string[]} */ ...[id, label]) => bar.appendChild(Object.assign(document.createElement("select"), { id, ariaLabel: label }));
    this.#callees = menu("callee", "Go to the next call of");
    this.#callees.addEventListener("change", () => this.#runToCall(this.#callees.value));
    this.#statements = menu("statement", "Go to an expression or a check");
    this.#statements.addEventListener("change", () => this.go(Number(this.#statements.value || this.position)));
    this.#slider = bar.appendChild(Object.assign(document.createElement("input"), { id: "slider", type: "range", min: "0", value: "0" }));
    this.#slider.setAttribute("aria-label", "Step");
    this.#slider.addEventListener("input", () => this.go(Number(this.#slider.value)));
    this.#counter = bar.appendChild(Object.assign(document.createElement("span"), { id: "counter" }));
    this.#toFault = button("to-fault", faultLabel, faultLabel);
    button("zoom-out", "−", "Zoom out", "-");
    button("zoom-in", "+", "Zoom in", "+");
    button("to-legend", "Legend", "Legend", "l");
    document.body.append(makeLegend([
      ["← →", "one step"], ["Home End", "the first and the last"], ["O U C", "step over, step out, next call"],
      ["W", faultLabel.toLowerCase()], ["+ − 0", "zoom"], ...moreKeys, ["L", "this legend"],
    ]));
  }

  /**
   * @param {Deck[]} decks
   * @param {number[][]} moments Each has the index of a slide in each deck.
   * @param {number | null} fault The position at which something goes wrong.
   * @param {number} position
   */
  start(decks, moments, fault, position) {
    this.#landmarks = moments.map((places, i) => {
      const [first, ...others] = places.map((place, deck) => decks[deck].slides[place]);
      const moved = [first, ...others].filter((_, deck) => places[deck] !== moments[i - 1]?.[deck]);
      // Calls are counted by the first engine alone, since another may keep those that it has left.
      const { turn = "", callee = "", heading = "" } = moved[0] === first ? first : {};
      return { calls: first.calls, turn, callee, heading, line: moved[0].line, hidden: moved.every(({ hidden }) => hidden) };
    });
    this.#fillMenus();
    this.#fault = fault;
    this.#slider.max = String(moments.length - 1);
    this.#toFault.disabled = fault === null;
    this.go(position);
  }

  /** @param {number} wanted If that is hidden, it goes to the next that is not. */
  go(wanted) {
    const { shown } = this;
    this.position = shown.find((position) => position >= wanted) ?? shown.at(-1) ?? 0;
    this.#slider.value = String(this.position);
    this.#statements.value = Array.from(this.#statements.options).filter(({ value }) => Number(value) <= this.position).at(-1)?.value ?? "";
    this.#counter.textContent = this.#show(this.position);
    element("#back", HTMLElement).setAttribute("aria-disabled", String(this.position === shown[0]));
    element("#forward", HTMLElement).setAttribute("aria-disabled", String(this.position === shown.at(-1) && !this.beyondEnd));
  }

  /** The positions that are not passed over. */
  get shown() {
    return this.#landmarks.flatMap(({ hidden }, position) => (hidden ? [] : [position]));
  }

  /** @param {number} number */
  runToLine(number) {
    this.#goRound(({ line }) => line === number);
  }

  #fillMenus() {
    const chosen = this.#callees.value;
    const names = [...new Set(this.#landmarks.map(({ callee = "" }) => callee))].filter(Boolean).sort();
    this.#callees.replaceChildren(new Option("of any function", ""), ...names.map((name) => new Option(`of ${name}`, name, false, name === chosen)));
    this.#callees.hidden = names.length === 0;
    this.#statements.replaceChildren(...this.#landmarks.flatMap(({ heading }, position) => (heading ? [new Option(heading, String(position))] : [])));
    this.#statements.hidden = this.#statements.length < 2;
  }

  /** @param {string} name */
  #runToCall(name) {
    if (name) this.#goRound(({ callee }) => callee === name);
  }

  /** @param {(step: Landmark) => boolean} suits After the last such step, it goes round to the first. */
  #goRound(suits) {
    const visits = this.#landmarks.flatMap((step, position) => (suits(step) && !step.hidden ? [position] : []));
    if (visits.length > 0) this.go(visits.find((position) => position > this.position) ?? visits[0]);
  }

  #back() {
    let position = this.position - 1;
    while (this.#landmarks[position]?.hidden) position--;
    this.go(position);
  }

  /** @param {(step: Landmark) => boolean} suits */
  #runUntil(suits) {
    const found = this.#landmarks.findIndex((step, position) => position > this.position && !step.hidden && suits(step));
    if (this.position === this.shown.at(-1)) this.beyondEnd?.();
    this.go(found < 0 ? Infinity : found);
  }
}
