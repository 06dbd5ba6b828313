// Steps through the slides that the page holds as templates. Text is only ever set as text.
"use strict";

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

const menu = element("engine", HTMLSelectElement);
const slider = element("slider", HTMLInputElement);
const source = element("source", HTMLPreElement);
const toFault = element("to-fault", HTMLButtonElement);
// Positions count characters, not UTF-16 units.
const characters = Array.from(source.dataset.text ?? "");

const decks = Array.from(element("decks", HTMLElement).querySelectorAll("section"), (section) => ({
  engine: section.dataset.engine ?? "",
  ending: section.dataset.ending ?? "",
  slides: Array.from(section.querySelectorAll("template")),
  index: 0,
}));

const currentDeck = () => decks[menu.selectedIndex];
const firstFault = () => currentDeck().slides.findIndex((slide) => slide.dataset.fault);

/**
 * @param {string} id
 * @param {string | undefined} text
 */
function say(id, text) {
  element(id, HTMLElement).textContent = text ?? "";
}

/**
 * @param {number} begin
 * @param {number} end
 */
function markSource(begin, end) {
  const mark = document.createElement("mark");
  mark.textContent = characters.slice(begin, end).join("");
  source.replaceChildren(characters.slice(0, begin).join(""), mark, characters.slice(end).join(""));
  if (end > begin) mark.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** @param {HTMLTemplateElement} slide */
function stage(slide) {
  const place = element("stage", HTMLElement);
  place.replaceChildren(slide.content.cloneNode(true));
  // A diagram's lettering grows with the page's, until the diagram fills the stage.
  const picture = place.querySelector("svg");
  if (!picture) return;
  const pointsPerEm = 14;
  picture.style.width = `${picture.viewBox.baseVal.width / pointsPerEm}em`;
  picture.style.height = `${picture.viewBox.baseVal.height / pointsPerEm}em`;
  picture.setAttribute("preserveAspectRatio", "xMinYMin");
}

/** @param {number} wanted */
function show(wanted) {
  const deck = currentDeck();
  const last = deck.slides.length - 1;
  deck.index = Math.max(0, Math.min(wanted, last));
  const slide = deck.slides[deck.index];
  const soFar = deck.slides.slice(0, deck.index + 1);

  markSource(Number(slide.dataset.begin), Number(slide.dataset.end));
  stage(slide);
  say("caption", slide.dataset.caption);
  say("fault", slide.dataset.fault);
  say("ending", deck.index === last ? deck.ending : "");
  say("output", soFar.map((earlier) => earlier.dataset.output).join(""));
  say("counter", `step ${slide.dataset.number} of ${deck.slides[last].dataset.number}`);
  slider.max = String(last);
  slider.value = String(deck.index);
  toFault.disabled = firstFault() < 0;
}

/** @param {number} distance */
function step(distance) {
  show(currentDeck().index + distance);
}

/** @param {number} distance */
function switchEngine(distance) {
  menu.selectedIndex = (menu.selectedIndex + distance + decks.length) % decks.length;
  step(0);
}

/** @type {Record<string, (() => void) | undefined>} */
const keys = {
  ArrowRight: () => step(1),
  PageDown: () => step(1),
  ArrowLeft: () => step(-1),
  PageUp: () => step(-1),
  Home: () => show(0),
  End: () => show(Infinity),
  ArrowDown: () => switchEngine(1),
  ArrowUp: () => switchEngine(-1),
  w: () => toFault.click(),
  W: () => toFault.click(),
};

document.addEventListener("keydown", (event) => {
  const action = keys[event.key];
  if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
  // Otherwise a focused slider or menu would move as well.
  event.preventDefault();
  action();
});
menu.addEventListener("change", () => step(0));
slider.addEventListener("input", () => show(Number(slider.value)));
element("back", HTMLButtonElement).addEventListener("click", () => step(-1));
element("forward", HTMLButtonElement).addEventListener("click", () => step(1));
toFault.addEventListener("click", () => show(firstFault()));

say("numbers", characters.join("").trimEnd().split("\n").map((_, index) => index + 1).join("\n"));
menu.append(...decks.map((deck) => new Option(deck.engine)));
show(0);
