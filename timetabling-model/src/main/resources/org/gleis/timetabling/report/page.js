"use strict";
const search = document.getElementById("search");
const kinds = document.getElementById("kinds");
const found = document.getElementById("found");
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
const printButton = document.getElementById("print");
const views = [...document.querySelectorAll(".sheet")].map((element) => ({
  element,
  name: folded(element.querySelector("h2 bdi").textContent),
  cards: [...element.querySelectorAll("p")],
}));
let kind = "";

// Whoever types a name wants that timetable; only if there is none are the lessons searched.
function filter() {
  const query = folded(search.value);
  const offered = views.filter((view) => !kind || view.element.dataset.kind === kind);
  document.querySelectorAll(".match").forEach((card) => card.classList.remove("match"));
  let shown = offered.filter((view) => view.name.includes(query) && (view.cards.length > 0 || kind || !query));
  if (shown.length === 0) {
    shown = offered.filter((view) => {
      view.texts ??= view.cards.map((card) => folded(`${card.textContent} ${card.title}`));
      const matches = view.cards.filter((card, index) => view.texts[index].includes(query));
      matches.forEach((card) => card.classList.add("match"));
      return matches.length > 0;
    });
  }
  const visible = new Set(shown);
  views.forEach((view) => (view.element.hidden = !visible.has(view)));
  found.textContent = query ? `${shown.length} ${found.dataset.of} ${offered.length}` : "";
  for (const button of kinds.children) {
    button.setAttribute("aria-pressed", button.dataset.kind === kind);
  }
}

function reset() {
  search.value = kind = "";
  filter();
}

search.hidden = kinds.hidden = printButton.hidden = false;
printButton.addEventListener("click", () => window.print());
search.addEventListener("input", filter);
kinds.addEventListener("click", (event) => {
  kind = event.target.closest("button")?.dataset.kind ?? kind;
  filter();
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== search) {
    event.preventDefault();
    search.focus();
  } else if (event.key === "Escape") {
    reset();
  }
});
// A link may lead into a timetable that the search has hidden.
document.addEventListener("click", (event) => {
  const target = document.getElementById(event.target.closest("a")?.hash.slice(1));
  if (target?.closest("[hidden]")) reset();
});

// Each week is measured at the printed width and type size, and gets the largest zoom at which it
// fits its page. Shrinking makes room for longer lines, so it is measured again at each step.
window.addEventListener("beforeprint", () => {
  const [pageWidth, pageHeight] = [970, 610];
  const shown = [...document.querySelectorAll(".view:not([hidden])")];
  const zooms = new Map();
  let open = shown.map((element) => element.querySelector("table"));
  document.body.classList.add("measured");
  for (let zoom = 1.35; open.length > 0; zoom *= 0.9) {
    open.forEach((table) => (table.style.cssText = `width: ${Math.floor(pageWidth / zoom)}px`));
    open.forEach((table) => zooms.set(table, zoom));
    open = open.filter((table) => zoom > 0.02 && (table.offsetWidth * zoom > pageWidth + 1 || table.offsetHeight * zoom > pageHeight));
  }
  document.body.classList.remove("measured");
  zooms.forEach((zoom, table) => (table.style.cssText = `--zoom: ${zoom}`));
});
