// How the screen is shared between the source and the view: the divider, and presentation mode.
import { part } from "./dom.js";

const main = element("main", HTMLElement);
const divider = part("divider");
/** Once the user has moved the divider, it stays there. */
let isMovedByHand = false;

const isStacked = () => main.classList.contains("stacked");

/** @param {number} percent Of the width, or of the height where the source is above the view. */
function split(percent) {
  const kept = Math.max(10, Math.min(percent, 85));
  main.style.setProperty("--split", `${kept}%`);
  divider.setAttribute("aria-valuenow", String(Math.round(kept)));
  divider.setAttribute("aria-orientation", isStacked() ? "horizontal" : "vertical");
}

// In the order in which they are tried. `column` puts one pane above the other, `stacked` puts the
// source above both, and `tight` leaves less room for the words of a step.
const arrangements = ["", "tight", "column", "column tight", "stacked", "stacked tight"];

/** Whether no line of the program is out of sight. */
export function showsWholeProgram() {
  const lines = element("#editor .cm-content", HTMLElement);
  const height = (lines.lastElementChild?.getBoundingClientRect().bottom ?? 0) - lines.getBoundingClientRect().top;
  const source = part("source");
  return height <= element("#editor .cm-scroller", HTMLElement).clientHeight && source.scrollHeight <= source.clientHeight + 1;
}

/**
 * Takes the first arrangement in which the diagrams can be read, or else the best. Gives whether they can.
 * @param {boolean} isWriting A strategy needs room of its own.
 * @param {boolean} isProgramFirst Or else the editor gives way to the diagrams.
 */
export function shareTheScreen(isWriting, isProgramFirst) {
  const stages = Stage.shown;
  const drawn = stages.flatMap((stage) => (stage.size ? [{ stage, size: stage.size }] : []));
  const scale = () => Math.min(...drawn.flatMap(({ stage: { room }, size }) => [room.width / size.width, room.height / size.height]));
  // Their letters have 14 pixels, and should keep up with those of the page.
  const enough = ((stages.length > 1 ? 0.82 : 0.95) * parseFloat(getComputedStyle(main).fontSize)) / 14;
  const usualWidth = stages.length > 1 && drawn.length === 0 ? 30 : 35;

  /** The least share from `least` up in which the whole program is in sight. @param {number} least */
  const neededByProgram = (least) => {
    const most = 55;
    for (let percent = least; percent <= most; percent += 2) {
      split(percent);
      if (showsWholeProgram()) return percent;
    }
    return isStacked() ? undefined : usualWidth + 5; // A long one scrolls, at the page's full height.
  };
  /** @param {string} arrangement The source gives way as far as it has to, and may. */
  const tryOut = (arrangement) => {
    main.className = arrangement;
    if (isMovedByHand) return Math.min(scale(), enough);
    const [usual, smallest] = isWriting ? [42, 42] : isStacked() ? [34, 12] : [usualWidth, 25];
    const least = isProgramFirst && !isWriting ? neededByProgram(smallest) : smallest;
    if (least === undefined) return -1;
    split(least);
    const wanted = Math.min(scale(), enough);
    for (let percent = Math.max(usual, least); percent >= least; percent--) {
      split(percent);
      if (scale() >= wanted) break;
    }
    return wanted;
  };
  const mayStack = isMovedByHand ? isStacked() : !isWriting && drawn.length > 0;
  const possible = arrangements.filter((name) => (name.includes("stacked") ? mayStack : !(isMovedByHand && mayStack)));
  const scales = possible.map(tryOut);
  const best = tryOut(possible[scales.indexOf(Math.max(...scales))] ?? "");
  for (const stage of stages) stage.fit();
  return best >= 11 / 14 || isMovedByHand || part("sides").offsetWidth > 0;
}

/** A phone has room for only one of the two. @param {"source" | "view"} side */
export function showSide(side) {
  element(`#sides [value=${side}]`, HTMLInputElement).checked = true;
}

/** @param {() => void} onChange */
export function addScreenControls(onChange) {
  const move = (/** @type {number} */ percent) => {
    isMovedByHand = true;
    split(percent);
  };
  divider.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  });
  divider.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    const { left, top, width, height } = main.getBoundingClientRect();
    if (divider.hasPointerCapture(pointerId)) move(100 * (isStacked() ? (clientY - top) / height : (clientX - left) / width));
  });
  const letGo = () => {
    isMovedByHand = false;
    onChange();
  };
  divider.addEventListener("dblclick", letGo);
  divider.addEventListener("keydown", (event) => {
    const distance = { ArrowLeft: -3, ArrowUp: -3, ArrowRight: 3, ArrowDown: 3 }[event.key];
    if (distance) move(Number(divider.getAttribute("aria-valuenow")) + distance);
    if (event.key === "Enter") letGo();
  });
  window.addEventListener("resize", onChange);
  new MutationObserver(onChange).observe(document.documentElement, { attributeFilter: ["class"] });
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
  part("present").addEventListener("click", () => present(true));
  part("leave").addEventListener("click", () => present(false));
}

export const isPresenting = () => document.documentElement.classList.contains("presenting");

/** @param {boolean} isOn */
export function present(isOn) {
  if (isOn === isPresenting()) return;
  document.documentElement.classList.toggle("presenting", isOn);
  part(isOn ? "leave" : "present").focus();
  // Where the browser refuses the whole screen, the window will do.
  if (isOn) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}
