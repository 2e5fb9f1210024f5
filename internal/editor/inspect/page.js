// @ts-check
// Lights what belongs together. An element's data-from lists the lines of the source that it comes
// from. That of a source line has its own number first, and then those of the lines that it stands for.

/** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
const all = (selector, within = document) => [...within.querySelectorAll(selector)].map((e) => /** @type {HTMLElement} */ (e));
/** @type {(element: HTMLElement) => string[]} */
const originsOf = (element) => (element.dataset.from ?? "").split(" ");

const [source] = all("#source"), [status] = all("#status"), [tabList] = all("nav");
const sourceLines = all("[data-from]", source);
const products = all("#products [data-from]");
const panes = all("#products > .pane");
const tabs = panes.map((pane) => tabList.appendChild(Object.assign(document.createElement("button"), {
  textContent: pane.dataset.title, role: "tab", onclick: () => openPane(pane),
})));
let openedPane = panes[0];
/** @type {HTMLElement | undefined} The source line that was chosen. */
let chosenLine;
/** Which of the open pane's lit places was scrolled to last. */
let visited = 0;

const KEYWORDS = {
  qd: `all any break by classes const counter default discipline drop else ensure every false first fn for greatest if import in
    least let loop now on packet param queue require rest return saturating send signed struct sum table true until var wait
    where while wrapping`,
  other: `action always apply assign begin bit bool break case const control default else end endcase endgenerate endmodule false
    for generate goto header if in inout input int integer localparam module out output parameter parser pop posedge push reg
    register return send stall state static step struct table true typedef void while wire`,
};
const TOKEN = /(\/\/.*)|("(?:[^"\\]|\\.)*")|(\b\d[\w']*(?:\.\d\w*)?(?:\/s)?)|[A-Za-z_]\w*/g;

/**
 * Colours a file when it is first shown.
 * @param {HTMLElement} code
 */
function colour(code) {
  if (code.dataset.coloured) return;
  code.dataset.coloured = "yes";
  const keywords = new Set((source.contains(code) ? KEYWORDS.qd : KEYWORDS.other).split(/\s+/));
  for (const line of code.children) {
    const text = line.textContent ?? "", parts = [];
    // A line that wraps goes on under its own start, and a little to the right.
    /** @type {HTMLElement} */ (line).style.setProperty("--hang", `${Math.min(text.search(/\S|$/), 20) + 2}ch`);
    let done = 0;
    for (const match of text.matchAll(TOKEN)) {
      const className = match[1] ? "comment" : match[2] ? "string" : match[3] ? "number" : keywords.has(match[0]) ? "keyword" : "";
      if (!className) continue;
      parts.push(text.slice(done, match.index), Object.assign(document.createElement("span"), { className, textContent: match[0] }));
      done = match.index + match[0].length;
    }
    line.replaceChildren(...parts, text.slice(done));
  }
}

/**
 * Lists the lit places of a pane. A run of lines is one place.
 * @param {HTMLElement} pane
 */
const litPlaces = (pane) => all(".lit:not(.edge)", pane).filter((e) => !(e.parentElement?.matches(".code") && e.previousElementSibling?.matches(".lit")));

/** @type {(element: HTMLElement | undefined) => void} */
function reveal(element) {
  const pane = element?.closest(".pane");
  if (!element || !pane) return;
  element.closest("details")?.toggleAttribute("open", true);
  const place = element.getBoundingClientRect(), view = pane.getBoundingClientRect();
  if (place.top < view.top + 40 || place.bottom > view.bottom - 20) pane.scrollTop += place.top - view.top - view.height / 3;
  if (place.left < view.left || place.right > view.right) pane.scrollLeft += place.left - view.left - 20;
}

/** @param {number} by */
function visit(by) {
  const places = litPlaces(openedPane);
  visited = places.length ? (visited + by + places.length) % places.length : 0;
  reveal(places[visited]);
  for (const button of all(".moves button")) button.toggleAttribute("disabled", places.length < 2);
}

/** @param {HTMLElement} pane */
function openPane(pane) {
  openedPane = pane;
  panes.forEach((other, i) => {
    other.hidden = other !== pane;
    tabs[i].ariaSelected = String(other === pane);
  });
  all("details[open] .code", pane).forEach(colour);
  visited = 0;
  visit(0);
  remember();
}

/** @param {HTMLElement} line */
function placeOf(line) {
  return `${line.parentElement?.dataset.file}:${[...(line.parentElement?.children ?? [])].indexOf(line) + 1}`;
}

/** Keeps the view in the address, so that it can be passed on. */
function remember() {
  history.replaceState(null, "", `#${openedPane.id}/${chosenLine ? encodeURI(placeOf(chosenLine)) : ""}`);
}

/**
 * Lights some lines of the source, and the products that pass a test.
 * @type {(numbers: string[], chosen: HTMLElement | undefined, belongs?: (product: HTMLElement) => boolean) => void}
 */
function light(numbers, chosen, belongs = (product) => originsOf(product).some((n) => numbers.includes(n))) {
  chosenLine = chosen;
  const lines = sourceLines.filter((line) => numbers.includes(originsOf(line)[0]));
  for (const element of all(".lit, .chosen")) element.classList.remove("lit", "chosen");
  for (const element of [...lines, ...products.filter(belongs)]) element.classList.add("lit");
  chosen?.classList.add("chosen");
  const counts = panes.map((pane) => litPlaces(pane).length);
  tabs.forEach((tab, i) => (counts[i] ? tab.setAttribute("data-lit", String(counts[i])) : tab.removeAttribute("data-lit")));
  const steps = all("#schedule .lit").map((line) => {
    /** @type {Element | null} */
    let opening = line;
    while (opening && !opening.textContent?.startsWith("step ")) opening = opening.previousElementSibling;
    return opening?.textContent?.split(" ")[1];
  });
  const places = (chosen ? [chosen] : lines).map(placeOf).join(", ");
  status.textContent = !places ? "" : !counts.some(Boolean) ? `${places} has no code of its own.`
    : chosen && steps.length ? `${places} runs in ${[...new Set(steps)].join(", ")}.` : places;
  remember();
}

/** @param {HTMLElement} line */
function chooseLine(line) {
  light(originsOf(line), line);
  visited = 0;
  visit(0);
}

/** @param {HTMLElement} product */
function chooseProduct(product) {
  const numbers = originsOf(product);
  const lines = sourceLines.filter((line) => numbers.includes(originsOf(line)[0]));
  // A path or a block shares lines with its neighbours, which shouldn't all light with it.
  const shares = (/** @type {HTMLElement} */ other) => originsOf(other).some((n) => numbers.includes(n));
  const isNeighbour = (/** @type {HTMLElement} */ other) => numbers.length > 1 && openedPane.contains(other) && !other.matches(".edge");
  light(numbers, lines.length === 1 ? lines[0] : undefined, (other) => other === product || (shares(other) && !isNeighbour(other)));
  reveal(lines[0]);
  visited = litPlaces(openedPane).findLastIndex((place) => place === product || place.compareDocumentPosition(product) & Node.DOCUMENT_POSITION_FOLLOWING);
  for (const button of all(".moves button")) button.toggleAttribute("disabled", litPlaces(openedPane).length < 2);
}

/** @param {Event} event */
function choose(event) {
  const element = /** @type {HTMLElement | null} */ (/** @type {Element} */ (event.target).closest("[data-from]"));
  if (element && getSelection()?.isCollapsed) (source.contains(element) ? chooseLine : chooseProduct)(element);
}

document.addEventListener("click", choose);
document.addEventListener("toggle", () => all("details[open] .code", openedPane).forEach(colour), true);
document.addEventListener("keydown", (event) => {
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Enter") choose(event);
  if (event.key === "Escape") light([], undefined);
  if (!by || event.target !== source) return;
  event.preventDefault();
  const fruitful = sourceLines.filter((line) => line === chosenLine || !line.matches(".barren"));
  const next = fruitful[chosenLine ? fruitful.indexOf(chosenLine) + by : 0];
  if (next) chooseLine(next);
  reveal(next);
});
all("#previous")[0].onclick = () => visit(-1);
all("#next")[0].onclick = () => visit(1);

const fruitfulNumbers = new Set(products.flatMap(originsOf));
for (const line of sourceLines) line.classList.toggle("barren", !originsOf(line).some((n) => fruitfulNumbers.has(n)));
for (const hop of all(".hop")) {
  all("#verilog .code").find((code) => code.dataset.file === hop.dataset.file)?.children[Number(hop.dataset.line) - 1]?.classList.add("critical");
  sourceLines.find((line) => originsOf(line)[0] === hop.dataset.from)?.classList.add("critical");
}
all(".code", source).forEach(colour);

const [wantedPane, wantedPlace] = location.hash.slice(1).split("/");
const wantedLine = wantedPlace ? sourceLines.find((line) => encodeURI(placeOf(line)) === wantedPlace) : undefined;
openPane(panes.find((pane) => pane.id === wantedPane) ?? panes[0]);
if (wantedLine) chooseLine(wantedLine);
reveal(wantedLine);
