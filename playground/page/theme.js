// Light or dark: as the system has it, until the reader chooses. It runs before the page is drawn.
import { keep, recall } from "./storage.js";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
let chosen = recall("theme");

function apply() {
  document.documentElement.dataset.theme = chosen ?? (systemIsDark.matches ? "dark" : "light");
}

apply();
systemIsDark.addEventListener("change", apply);
document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element) || !target.closest("#theme")) return;
  keep("theme", (chosen = document.documentElement.dataset.theme === "dark" ? "light" : "dark"));
  apply();
});

// Without scripts a lesson asks nothing, and shows all.
document.documentElement.classList.add("scripted");
