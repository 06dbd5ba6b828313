// Whether the diagrams and the terms of a run can be read from the back row, and hold still.

// Runs in the page. It knows nothing of the layout's grid, and measures what the browser has drawn.
export function measureEveryStep() {
  const found = { steps: 0, arrows: 0, smallest: Infinity, faults: [] };
  const places = new Map();
  const holds = (outer, inner) =>
    inner.left >= outer.left - 1 && inner.right <= outer.right + 1 && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
  const screen = new DOMRect(0, 0, innerWidth, innerHeight);

  function measure(stage, pane) {
    const fault = (what) => found.faults.push(`${document.querySelector("#counter").textContent}: ${what}`);
    for (const text of stage.querySelectorAll("text")) {
      if (!text.textContent.trim()) continue; // Firefox gives it no place.
      const at = text.getBoundingClientRect();
      found.smallest = Math.min(found.smallest, parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
      const around = [screen, stage.getBoundingClientRect(), ...(text.matches(".tag") ? [] : [text.closest(".box").querySelector(".outline").getBoundingClientRect()])];
      if (!around.every((outer) => holds(outer, at))) fault(`${text.textContent} sticks out`);
    }
    for (const frame of stage.querySelectorAll(".frame")) {
      const { e, f } = frame.getScreenCTM();
      const name = `${pane} ${frame.dataset.name}`;
      if (places.has(name) && places.get(name) !== `${e} ${f}`) fault(`${name} has moved`);
      places.set(name, `${e} ${f}`);
    }
    // Where two arrows cross, they are near each other for one or two of these points.
    const arrows = Array.from(stage.querySelectorAll(".arrow > path"), (line) => ({
      to: line.parentNode.dataset.to,
      points: Array.from({ length: line.getTotalLength() / 5 }, (_, i) => line.getPointAtLength(5 * i)).map(({ x, y }) => [x, y]),
    }));
    found.arrows += arrows.length;
    arrows.forEach((one, i) => {
      for (const other of arrows.slice(0, i).filter(({ to }) => to !== one.to)) {
        const near = one.points.map(([x, y]) => (other.points.some(([u, v]) => Math.hypot(x - u, y - v) < 4.5) ? "x" : " "));
        if (near.join("").includes("xxxx")) fault(`the arrows to ${one.to} and ${other.to} run together`);
      }
    });
  }

  const slider = document.querySelector("#slider");
  for (; found.steps <= Number(slider.max); found.steps++) {
    Array.from(document.querySelectorAll(".stage")).filter(({ offsetWidth }) => offsetWidth > 0).forEach(measure);
    document.querySelector("#forward").click();
  }
  return found;
}

/** Goes through a trace, and notes each step whose marks are out of sight or whose code is badly set. */
export function measureEveryTerm() {
  const faults = [];
  const slider = document.querySelector("#slider");
  for (let step = 0; step <= Number(slider.max); step++) {
    slider.value = String(step);
    slider.dispatchEvent(new Event("input"));
    for (const stage of document.querySelectorAll(".pane:not([hidden]) .stage, main > .stage")) {
      const view = stage.getBoundingClientRect();
      const isInSight = (box) => box.left >= view.left - 1 && box.right <= view.right + 1 && box.top >= view.top - 1 && box.bottom <= Math.min(view.bottom, innerHeight) + 1;
      if (stage.querySelector(".before") && !stage.querySelector(".before .redex")) faults.push(`${step}: no redex`);
      for (const mark of stage.querySelectorAll(".redex")) {
        if (!isInSight(mark.getBoundingClientRect())) faults.push(`${step}: the redex is out of sight`);
        if (parseFloat(getComputedStyle(mark).fontSize) < 16) faults.push(`${step}: the type is small`);
      }
      const result = stage.querySelector(".after > :first-child .result");
      if (result && !isInSight(result.getClientRects()[0])) faults.push(`${step}: the result is out of sight`);
      for (const { textContent } of stage.querySelectorAll(".terms pre")) {
        // Only a statement of its own may begin there.
        const isInside = (end) => textContent.slice(0, end).split("(").length > textContent.slice(0, end).split(")").length;
        if (textContent.startsWith("(") && Array.from(textContent.matchAll(/\n\S/g)).some(({ index }) => isInside(index))) faults.push(`${step}: back to column 0 in ${textContent}`);
      }
    }
  }
  return { steps: Number(slider.max), faults };
}
