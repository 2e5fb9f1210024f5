// @ts-check
// Redraws each .chart from its data, so that it can be zoomed and read by pointing.

/** @typedef {{Label: string, Log: boolean, Tight: boolean, Names: string[] | null}} Axis */
/** @typedef {{Name: string, Colour: string, Style: string, Width: number, X: number[], Y: number[]}} Series */
/** @typedef {{X: Axis, Y: Axis, Legend: boolean, Series: Series[]}} Data */
/** @typedef {[number, number]} Span Two positions along an axis. On a logarithmic one they are exponents. */

const MARGIN = { left: 56, right: 12, top: 8, bottom: 40 };
const DEEPEST_ZOOM = 1e-5;

/** @type {(axis: Axis, value: number) => number} */
const along = (axis, value) => (axis.Log ? Math.log10(value) : value);
/** @type {(axis: Axis, position: number) => number} */
const valueAt = (axis, position) => (axis.Log ? 10 ** position : position);
/** @type {(value: number, digits: number) => string} */
const rounded = (value, digits) => String(Number(value.toPrecision(digits)));

/** @type {(parent: Element, tag: string, attributes: Record<string, string | number>, text?: string) => Element} */
function addShape(parent, tag, attributes, text = "") {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
  shape.textContent = text;
  return parent.appendChild(shape);
}

/** @type {(parent: Element, tag: string, className: string, text?: string) => HTMLElement} */
function addElement(parent, tag, className, text = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}

/** @type {(parent: Element, tag: string, series: Series, text: string) => void} */
function addKeyed(parent, tag, series, text) {
  const line = addElement(parent, tag, "");
  addElement(line, "span", "key").style.background = series.Colour;
  line.append(text);
}

/**
 * Returns the span that shows some values.
 * @type {(axis: Axis, values: number[], tight: boolean) => Span}
 */
function spanOf(axis, values, tight) {
  if (axis.Names) return [-0.5, axis.Names.length - 0.5];
  let low = values.reduce((a, b) => Math.min(a, b), Infinity);
  let high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  if (low > high) low = high = 1;
  if (axis.Log) return [Math.floor(Math.log10(low)), Math.max(Math.log10(high * 1.15), Math.floor(Math.log10(low)) + 1)];
  if (!tight) low = Math.min(low, 0);
  return [low, high > low ? high : low + 1];
}

/**
 * Chooses about so many round values within a span.
 * @type {(axis: Axis, span: Span, most: number) => {at: number, label: string}[]}
 */
function ticksOf(axis, [from, to], most) {
  if (axis.Names) return axis.Names.map((label, at) => ({ at, label }));
  const values = [];
  if (axis.Log && to - from > 0.9) {
    const stride = Math.ceil((to - from) / most);
    for (let power = Math.floor(from); power <= to; power += stride) {
      for (const factor of (to - from) * 3 <= most ? [1, 2, 5] : [1]) values.push(factor * 10 ** power);
    }
  } else {
    const low = valueAt(axis, from), high = valueAt(axis, to);
    const decade = 10 ** Math.floor(Math.log10((high - low) / most));
    const step = decade * ([1, 2, 5].find((factor) => (high - low) / (decade * factor) <= most) ?? 10);
    for (let i = 0; i <= most + 1; i++) values.push((Math.ceil(low / step) + i) * step);
  }
  const slack = (to - from) * 1e-9;
  return values.map((v) => ({ at: along(axis, v), label: rounded(v, 10) })).filter(({ at }) => at >= from - slack && at <= to + slack);
}

/**
 * Returns the point of a series that answers for a value of X, or -1.
 * @type {(series: Series, axis: Axis, x: number) => number}
 */
function pointFor(series, axis, x) {
  if (series.Style === "steps") return series.X.findLastIndex((start) => start <= x);
  const distance = (/** @type {number} */ i) => Math.abs(along(axis, series.X[i]) - along(axis, x));
  return series.X.reduce((best, _, i) => (distance(i) < distance(best) ? i : best), 0);
}

/** @type {(series: Series) => boolean} */
const isVertical = (series) => series.Style === "dashed" && series.X.length > 1 && series.X.every((x) => x === series.X[0]);

class Plot {
  /** @param {Element} box */
  constructor(box) {
    /** @type {Data} */
    this.data = JSON.parse(box.querySelector("script")?.textContent ?? "");
    this.whole = spanOf(this.data.X, this.data.Series.flatMap((s) => s.X), this.data.X.Tight);
    this.x = this.y = this.whole;
    this.width = this.height = 0;
    /** @type {number | undefined} The pixel that is being read. */
    this.pointer = undefined;
    /** @type {number | undefined} The pixel at which a drag began. */
    this.anchor = undefined;

    box.replaceChildren();
    const tools = addElement(box, "div", "tools");
    /** @type {(text: string, title: string, action: () => void) => HTMLElement} */
    const button = (text, title, action) => Object.assign(addElement(tools, "button", "", text), { title, ariaLabel: title, onclick: action });
    this.zoomedOnly = [];
    if (!this.data.X.Names) {
      this.zoomedOnly.push(button("‹", "Move left", () => this.pan(-0.4)), button("›", "Move right", () => this.pan(0.4)));
      button("+", "Zoom in", () => this.zoom(0.5));
      this.zoomedOnly.push(button("−", "Zoom out", () => this.zoom(2)), button("All", "Show all", () => this.show(this.whole)));
    }
    button("Size", "Change the size", () => box.classList.toggle("enlarged"));
    const label = `${this.data.Y.Label} against ${this.data.X.Label}. The arrow keys read it, and + and - zoom.`;
    this.svg = /** @type {SVGSVGElement} */ (addShape(box, "svg", { tabindex: 0, role: "application", "aria-label": label }));
    this.picture = addShape(this.svg, "g", {});
    this.overlay = addShape(this.svg, "g", {});
    this.readout = Object.assign(addElement(box, "div", "readout"), { hidden: true, role: "status" });
    if (this.data.Legend) {
      const legend = addElement(box, "div", "legend");
      for (const s of this.data.Series) if (s.Name) addKeyed(legend, "span", s, s.Name);
    }
    this.listen();
    new ResizeObserver(() => this.draw()).observe(this.svg);
  }

  listen() {
    const svg = this.svg;
    const pixel = (/** @type {MouseEvent} */ e) => Math.min(Math.max(e.clientX - svg.getBoundingClientRect().left - MARGIN.left, 0), this.width);
    svg.onpointerdown = (e) => {
      svg.setPointerCapture(e.pointerId);
      this.anchor = this.data.X.Names ? undefined : pixel(e);
      this.point(pixel(e));
    };
    svg.onpointermove = (e) => this.point(pixel(e));
    svg.onpointerup = (e) => {
      const from = this.anchor ?? pixel(e), to = pixel(e);
      this.anchor = undefined;
      if (Math.abs(to - from) > 8) this.show([this.positionAt(Math.min(from, to)), this.positionAt(Math.max(from, to))]);
    };
    // A finger leaves as soon as it lifts, so its reading stays until something else is touched.
    svg.onpointerleave = (e) => e.pointerType === "mouse" && this.point(undefined);
    svg.onpointercancel = svg.onblur = () => this.point((this.anchor = undefined));
    svg.ondblclick = () => this.show(this.whole);
    svg.addEventListener("wheel", (e) => {
      if (!e.ctrlKey && !e.metaKey) return;
      e.preventDefault();
      this.zoom(Math.exp(Math.max(-0.5, Math.min(e.deltaY / 100, 0.5))));
    }, { passive: false });
    const nudge = (/** @type {number} */ by) => this.point(Math.min(Math.max((this.pointer ?? this.width / 2) + (by * this.width) / 50, 0), this.width));
    /** @type {Record<string, () => void>} */
    const keys = {
      ArrowLeft: () => nudge(-1), ArrowRight: () => nudge(1),
      "+": () => this.zoom(0.5), "-": () => this.zoom(2), Escape: () => this.show(this.whole),
    };
    svg.onkeydown = (e) => {
      if (!keys[e.key] || e.ctrlKey || e.metaKey || e.altKey) return;
      e.preventDefault();
      keys[e.key]();
    };
  }

  /** @param {number} pixel */
  positionAt(pixel) { return this.x[0] + (pixel / this.width) * (this.x[1] - this.x[0]); }
  /** @param {number} position */
  across(position) { return ((position - this.x[0]) / (this.x[1] - this.x[0])) * this.width; }
  /** @param {number} position */
  down(position) { return (1 - (position - this.y[0]) / (this.y[1] - this.y[0])) * this.height; }

  /** @param {Span} span */
  show([from, to]) {
    if (this.data.X.Names) return;
    const [first, last] = this.whole;
    const length = Math.min(Math.max(to - from, (last - first) * DEEPEST_ZOOM), last - first);
    const start = Math.max(first, Math.min(from, last - length));
    this.x = length >= (last - first) * 0.999 ? this.whole : [start, start + length];
    this.draw();
  }

  /** @param {number} factor */
  zoom(factor) {
    const centre = this.positionAt(this.pointer ?? this.width / 2);
    this.show([centre + (this.x[0] - centre) * factor, centre + (this.x[1] - centre) * factor]);
  }

  /** @param {number} part */
  pan(part) {
    const by = (this.x[1] - this.x[0]) * part;
    this.show([this.x[0] + by, this.x[1] + by]);
  }

  /** The values of Y that are in view, with those of the lines that cross its edges. */
  visible() {
    const from = valueAt(this.data.X, this.x[0]), to = valueAt(this.data.X, this.x[1]);
    return this.data.Series.filter((s) => !isVertical(s)).flatMap((s) => s.Y.filter((_, i) => {
      const joined = s.Style !== "marks";
      const start = joined && s.Style !== "steps" ? (s.X[i - 1] ?? s.X[i]) : s.X[i];
      return start <= to && (joined ? (s.X[i + 1] ?? s.X[i]) : s.X[i]) >= from;
    }));
  }

  draw() {
    const { X, Y, Series } = this.data, zoomed = this.x !== this.whole, g = this.picture;
    this.width = this.svg.clientWidth - MARGIN.left - MARGIN.right;
    this.height = this.svg.clientHeight - MARGIN.top - MARGIN.bottom;
    if (this.width <= 0) return;
    const [low, high] = spanOf(Y, zoomed ? this.visible() : Series.flatMap((s) => s.Y), Y.Tight || zoomed);
    this.y = [low, high + (high - low) / 30];
    for (const button of this.zoomedOnly) button.toggleAttribute("disabled", !zoomed);

    g.replaceChildren();
    for (const layer of [g, this.overlay]) layer.setAttribute("transform", `translate(${MARGIN.left} ${MARGIN.top})`);
    for (const { at, label } of ticksOf(X, this.x, Math.max(this.width / (zoomed ? 64 : 44), 3))) {
      addShape(g, "path", { d: `M${this.across(at)} 0v${this.height}`, stroke: "#e4e4e4" });
      addShape(g, "text", { class: "x", x: this.across(at), y: this.height + 16, "text-anchor": "middle" }, label);
    }
    for (const { at, label } of ticksOf(Y, this.y, this.height / 32)) {
      addShape(g, "path", { d: `M0 ${this.down(at)}h${this.width}`, stroke: "#e4e4e4" });
      addShape(g, "text", { x: -6, y: this.down(at) + 4, "text-anchor": "end" }, label);
    }
    addShape(g, "path", { d: `M0 0v${this.height}h${this.width}`, stroke: "#555", fill: "none" });
    addShape(g, "text", { x: this.width / 2, y: this.height + 34, "text-anchor": "middle" }, X.Label);
    addShape(g, "text", { transform: `translate(${12 - MARGIN.left} ${this.height / 2}) rotate(-90)`, "text-anchor": "middle" }, Y.Label);
    const clipped = addShape(g, "svg", { width: this.width, height: this.height + 2 });
    Series.forEach((s, i) => this.drawSeries(clipped, s, i));
    this.point(this.pointer);
  }

  /** @type {(parent: Element, s: Series, place: number) => void} */
  drawSeries(parent, s, place) {
    const { X, Y, Series } = this.data;
    const points = s.X.map((x, i) => [this.across(along(X, x)), this.down(along(Y, s.Y[i]))]);
    if (s.Style === "bars") {
      const width = Math.min((0.7 * this.width) / (this.x[1] - this.x[0]) / Series.length, 32);
      for (const [x, y] of points) addShape(parent, "rect", { x: x + width * (place - Series.length / 2), y, width, height: this.height - y, fill: s.Colour });
      return;
    }
    if (s.Style !== "marks") {
      let d = points.map(([x, y], i) => (i > 0 && s.Style === "steps" ? `H${x}V${y}` : `${i > 0 ? "L" : "M"}${x} ${y}`)).join("");
      if (isVertical(s)) d = `M${points[0][0]} 0v${this.height}`;
      const dashes = s.Style === "dashed" ? "5 4" : "none";
      addShape(parent, "path", { d, fill: "none", stroke: s.Colour, "stroke-width": 1.2 * (s.Width || 1.3), "stroke-dasharray": dashes });
    }
    if (s.Style === "marks" || s.Style === "joined") {
      for (const [cx, cy] of points) addShape(parent, "circle", { cx, cy, r: 3, fill: s.Colour });
    }
  }

  /**
   * Shows the values at a pixel, and the stretch that is being dragged over.
   * @param {number | undefined} pixel
   */
  point(pixel) {
    const { X, Y, Series } = this.data;
    this.pointer = pixel;
    this.overlay.replaceChildren();
    this.readout.replaceChildren();
    this.readout.hidden = pixel === undefined;
    if (pixel === undefined) return;
    let x = valueAt(X, this.positionAt(pixel));
    if (X.Names) x = Math.min(Math.max(Math.round(x), 0), X.Names.length - 1);
    const from = this.anchor ?? pixel;
    addShape(this.overlay, "rect", { x: Math.min(from, pixel), width: Math.abs(pixel - from) || 1, height: this.height, fill: from === pixel ? "#555" : "#0072b230" });
    const digits = 4 + Math.round(Math.log10((this.whole[1] - this.whole[0]) / (this.x[1] - this.x[0])));
    addElement(this.readout, "b", "", `${X.Label}: ${X.Names ? X.Names[x] : rounded(x, digits)}`);
    for (const s of Series) {
      const i = pointFor(s, X, x);
      if (i < 0) continue;
      const own = s.Style === "marks" ? ` at ${rounded(s.X[i], digits)}` : "";
      addKeyed(this.readout, "div", s, `${s.Name}${s.Name && ": "}${rounded(isVertical(s) ? s.X[i] : s.Y[i], 4)}${own}`);
      const cx = s.Style === "steps" ? pixel : this.across(along(X, s.X[i]));
      if (s.Style !== "bars" && !isVertical(s) && cx >= 0 && cx <= this.width) {
        addShape(this.overlay, "circle", { cx, cy: this.down(along(Y, s.Y[i])), r: 3.5, fill: "#fff", stroke: s.Colour, "stroke-width": 2 });
      }
    }
    // The readout keeps to the side that the pointer isn't on.
    const onLeft = pixel < this.width / 2;
    Object.assign(this.readout.style, { left: onLeft ? "" : `${MARGIN.left + 4}px`, right: onLeft ? `${MARGIN.right}px` : "" });
  }
}

for (const box of document.querySelectorAll(".chart")) new Plot(box);
