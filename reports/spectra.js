// Lets each spectrum be zoomed, and reads out the point under the pointer. Without a script they stay pictures.
(() => {
const data = JSON.parse(document.getElementById("chart-data").textContent);
const MEASURED = ["level", "aside", "ambient", "worst"];
const NARROWEST = 1.0001;

function column(number, divisor) {
  const text = data.columns[number];
  let sum = 0;
  return text === "" ? [] : text.split(",").map(step => step === "" ? NaN : (sum += Number(step)) / divisor);
}

function svgElement(parent, name, attributes) {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

function roundTicks(low, high) {
  if (high / low > 4) {
    const ticks = [];
    for (let power = Math.floor(Math.log10(low)); 10 ** power < high; power++) {
      ticks.push(...[1, 2, 3, 5, 7].map(digit => digit * 10 ** power));
    }
    return ticks;
  }
  const rough = (high - low) / 8;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * [1, 2, 5, 10].find(factor => factor * decade >= rough);
  return Array.from({ length: 9 }, (_, index) => (Math.ceil(low / step) + index) * step);
}

class Spectrum {
  constructor(figure, number) {
    this.svg = figure.querySelector("svg");
    this.readout = figure.querySelector("output");
    const frame = this.svg.querySelector(".frame");
    const [x, y, width, height] = ["x", "y", "width", "height"].map(name => Number(frame.getAttribute(name)));
    this.box = { x, y, width, height };
    this.whole = Object.fromEntries(Object.entries(frame.dataset).map(([key, value]) => [key, Number(value)]));
    this.series = data.charts[number].map((series, index) => ({
      ...series,
      mhz: column(series.hertz, 1e6),
      levels: column(series.levels, 100),
      margins: column(series.margins, 100),
      group: this.svg.querySelector(`[data-series="${index}"]`),
    }));
    svgElement(svgElement(this.svg, "clipPath", { id: `clip-${number}` }), "rect", this.box);
    for (const clipped of this.svg.querySelectorAll("[data-series] polyline, .stripes")) {
      clipped.setAttribute("clip-path", `url(#clip-${number})`);
    }
    this.selection = svgElement(this.svg, "rect", { y, height, width: 0, fill: "#0b5cad", opacity: 0.15 });
    this.ring = svgElement(this.svg, "circle", { r: 0, fill: "none", stroke: "#111", "stroke-width": 1.5 });
    this.show(this.whole.low, this.whole.high);
  }

  x(mhz) { return this.box.x + this.box.width * Math.log(mhz / this.low) / Math.log(this.high / this.low); }
  mhzAt(x) { return this.low * (this.high / this.low) ** ((x - this.box.x) / this.box.width); }
  y(level) {
    const { floor, ceiling } = this.whole;
    return this.box.y + this.box.height * (ceiling - level) / (ceiling - floor);
  }

  show(low, high) {
    const ratio = Math.min(Math.max(high / low, NARROWEST), this.whole.high / this.whole.low);
    this.low = Math.min(Math.max(low, this.whole.low), this.whole.high / ratio);
    this.high = this.low * ratio;
    this.series.filter(series => series.group).forEach(series => this.drawSeries(series));
    this.drawStripes();
    this.drawTicks();
    this.clearReadout();
  }

  // The highest point of each column that is in view, so that no peak is lost at any zoom.
  drawSeries(series) {
    const highest = new Map();
    let before, after;
    series.mhz.forEach((mhz, index) => {
      const place = Math.round(this.x(mhz));
      if (place < this.box.x) before = index;
      else if (place > this.box.x + this.box.width) after ??= index;
      else if (!(series.levels[highest.get(place)] >= series.levels[index])) highest.set(place, index);
    });
    series.shown = [...highest.values()];
    const at = index => `${this.x(series.mhz[index]).toFixed(1)},${this.y(series.levels[index]).toFixed(1)}`;
    const line = series.joined ? [before, ...series.shown, after].filter(index => index !== undefined) : [];
    series.group.querySelector("polyline").setAttribute("points", line.map(at).join(" "));
    const every = Math.ceil(series.shown.length / 10);
    const sparse = series.shown.filter((_, place) => series.style === "level" && place % every === every >> 1);
    const markers = (series.joined ? sparse : series.shown).map(index => `M${at(index)}${series.group.dataset.marker}`);
    series.group.querySelector("path").setAttribute("d", markers.join(""));
  }

  drawStripes() {
    const edges = this.series.find(series => series.style === "edges")?.mhz.map(mhz => this.x(mhz)) ?? [];
    let outline = "";
    for (let index = 0; index + 1 < edges.length; index += 2) {
      outline += `M${edges[index]} ${this.box.y}H${edges[index + 1]}v${this.box.height}H${edges[index]}z`;
    }
    this.svg.querySelector(".stripes")?.setAttribute("d", outline);
  }

  drawTicks() {
    const ticks = this.svg.querySelector(".ticks");
    const bottom = this.box.y + this.box.height;
    ticks.replaceChildren();
    for (const mhz of roundTicks(this.low, this.high * 1.000001)) {
      const x = this.x(mhz);
      if (x < this.box.x - 0.5 || x > this.box.x + this.box.width + 0.5) continue;
      svgElement(ticks, "path", { d: `M${x} ${bottom}v5`, stroke: "#555" });
      svgElement(ticks, "text", { x, y: bottom + 19 }).textContent = Number(mhz.toPrecision(8));
    }
  }

  zoom(factor, around = Math.sqrt(this.low * this.high)) {
    this.show(around * (this.low / around) ** factor, around * (this.high / around) ** factor);
  }

  pan(share) {
    const shift = (this.high / this.low) ** share;
    this.show(this.low * shift, this.high * shift);
  }

  pointer(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  read(pointer) {
    let nearest;
    for (const series of this.series.filter(each => each.group && MEASURED.includes(each.style))) {
      for (const index of series.shown) {
        const x = this.x(series.mhz[index]), y = this.y(series.levels[index]);
        const distance = Math.hypot(x - pointer.x, y - pointer.y);
        if (!nearest || distance < nearest.distance) nearest = { series, index, x, y, distance };
      }
    }
    if (!nearest) return;
    const { series, index, x, y } = nearest;
    const margin = series.margins[index];
    const parts = [`${series.mhz[index]} MHz`, `${series.levels[index].toFixed(2)} ${series.unit}`];
    if (Number.isFinite(margin)) {
      parts.push(`margin ${margin < 0 ? "" : "+"}${margin.toFixed(2)} dB to “${series.marginTo}”`);
    }
    this.readout.textContent = `${series.label}: ${parts.join(", ")}`;
    for (const [key, value] of Object.entries({ cx: x, cy: y, r: 5 })) this.ring.setAttribute(key, value);
  }

  clearReadout() {
    this.readout.textContent = "";
    this.ring.setAttribute("r", 0);
  }
}

function listen(figure, spectrum) {
  const { svg, selection } = spectrum;
  const actions = {
    in: () => spectrum.zoom(0.5),
    out: () => spectrum.zoom(2),
    left: () => spectrum.pan(-0.4),
    right: () => spectrum.pan(0.4),
    all: () => spectrum.show(spectrum.whole.low, spectrum.whole.high),
  };
  for (const button of figure.querySelectorAll("button")) button.onclick = actions[button.value];
  svg.ondblclick = actions.all;
  let start;
  const endDrag = () => {
    start = undefined;
    selection.setAttribute("width", 0);
  };
  svg.onpointerdown = event => {
    if (event.button !== 0) return;
    start = spectrum.pointer(event).x;
    svg.setPointerCapture(event.pointerId);
    spectrum.read(spectrum.pointer(event));
  };
  svg.onpointermove = event => {
    const pointer = spectrum.pointer(event);
    spectrum.read(pointer);
    if (start === undefined) return;
    selection.setAttribute("x", Math.min(start, pointer.x));
    selection.setAttribute("width", Math.abs(start - pointer.x));
  };
  svg.onpointerup = event => {
    const end = spectrum.pointer(event).x;
    if (Math.abs(end - start) > 5) {
      spectrum.show(spectrum.mhzAt(Math.min(start, end)), spectrum.mhzAt(Math.max(start, end)));
    }
    endDrag();
  };
  svg.onpointercancel = endDrag;
  svg.onmouseleave = () => spectrum.clearReadout();
  // The plain wheel scrolls the page.
  svg.addEventListener("wheel", event => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    spectrum.zoom(event.deltaY < 0 ? 0.7 : 1 / 0.7, spectrum.mhzAt(spectrum.pointer(event).x));
  }, { passive: false });
}

document.querySelectorAll("figure.spectrum").forEach((figure, number) => {
  listen(figure, new Spectrum(figure, number));
  figure.querySelector(".tools").hidden = false;
});
})();
