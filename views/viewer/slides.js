// The slides page: one engine at a time, from the templates that the page holds.

const menu = element("#engine", HTMLSelectElement);
const source = element("#source", HTMLPreElement);
const characters = Array.from(source.dataset.text ?? "");

/**
 * @param {HTMLTemplateElement} template
 * @returns {Slide}
 */
function slideOf(template) {
  const { number, begin, end, caption = "", fault = "", output = "" } = template.dataset;
  const place = { number: Number(number), begin: Number(begin), end: Number(end) };
  return { ...place, caption, fault, output, get html() { return template.innerHTML; } };
}

const decks = Array.from(element("#decks", HTMLElement).querySelectorAll("section"), (section) => ({
  engine: section.dataset.engine ?? "",
  ending: section.dataset.ending ?? "",
  slides: Array.from(section.querySelectorAll("template"), slideOf),
  index: 0,
}));

/** @param {Slide} slide */
function markSource({ begin, end }) {
  const mark = document.createElement("mark");
  mark.textContent = characters.slice(begin, end).join("");
  source.replaceChildren(characters.slice(0, begin).join(""), mark, characters.slice(end).join(""));
  if (end > begin) mark.scrollIntoView({ block: "nearest", inline: "nearest" });
}

const slideControls = new Controls((index) => {
  const deck = decks[menu.selectedIndex];
  const slide = deck.slides[index];
  deck.index = index;
  markSource(slide);
  showWords(document, deck, index);
  showPicture(document, slide.html);
  return `step ${slide.number} of ${deck.slides[deck.slides.length - 1].number}`;
});

/** @param {number} distance */
function switchEngine(distance) {
  menu.selectedIndex = (menu.selectedIndex + distance + decks.length) % decks.length;
  const { slides, index } = decks[menu.selectedIndex];
  const fault = slides.findIndex((slide) => slide.fault);
  slideControls.start(slides.length, fault < 0 ? null : fault, index);
}

onKeys({ ...slideControls.keys, ArrowDown: () => switchEngine(1), ArrowUp: () => switchEngine(-1) });
menu.addEventListener("change", () => switchEngine(0));

const lines = characters.join("").trimEnd().split("\n");
element("#numbers", HTMLElement).textContent = lines.map((_, index) => index + 1).join("\n");
menu.append(...decks.map((deck) => new Option(deck.engine)));
switchEngine(0);
