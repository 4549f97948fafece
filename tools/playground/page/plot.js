// A plot as SVG. The app chooses the ranges and the points, and finds where each curve breaks.

import { html, svg } from "./dom.js";

const COLOURS = 4; // As many as answers.css defines.
const PIXELS_PER_TICK = { x: 80, y: 50 };

/** Return about `count` round numbers from `low` to `high`. */
function ticks(low, high, count) {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power * 1.4 >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
}

function label(value) {
  const rounded = Number(value.toPrecision(12));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return (isPlain ? String(rounded) : rounded.toExponential()).replace("+", "").replaceAll("-", "−");
}

/** Return path data for points in pixels. The pen lifts at each null. */
function pathData(points) {
  const moves = points.map((point, k) => {
    if (!point) return "";
    return points[k - 1] ? `L${point}` : `M${point}h0`; // A lone point shows as a dot.
  });
  return moves.join("");
}

function drawing({ left, right, bottom, top, aspect, curves }, width, height) {
  const rows = ticks(bottom, top, height / PIXELS_PER_TICK.y);
  const margin = 10 + 7 * Math.max(...rows.map((y) => label(y).length));
  const across = Math.min(width - margin - 12, (height - 26) * aspect);
  const down = across / aspect; // The ranges suit this shape, so that a circle is round.
  const columns = ticks(left, right, across / PIXELS_PER_TICK.x);
  const column = (x) => ((x - left) / (right - left)) * across;
  // Browsers drop a path that strays very far.
  const row = (y) => Math.max(-100, Math.min(100, (top - y) / (top - bottom))) * down;
  const rule = (value, d) => svg("path", { class: value === 0 ? "axis" : "grid", d });
  const paths = curves.map((points, index) => {
    const d = pathData(points.map((point) => point && [column(point[0]), row(point[1])]));
    return svg("path", { class: `curve colour-${index % COLOURS}`, d });
  });
  return svg(
    "svg",
    { viewBox: `${-margin} -6 ${width} ${height}`, role: "img", "aria-label": "The graph" },
    ...columns.map((x) => rule(x, `M${column(x)},0v${down}`)),
    ...rows.map((y) => rule(y, `M0,${row(y)}h${across}`)),
    ...columns.map((x) => svg("text", { class: "below", x: column(x), y: down + 16 }, label(x))),
    ...rows.map((y) => svg("text", { class: "beside", x: -8, y: row(y) + 4 }, label(y))),
    svg("svg", { width: across, height: down }, ...paths), // This one clips them.
  );
}

/** Return a figure that draws the plot at whatever size it is given. */
export function plotFigure(plot) {
  const figure = html("figure", { class: "plot" });
  new ResizeObserver(() => {
    const { clientWidth, clientHeight } = figure;
    if (clientWidth) figure.replaceChildren(drawing(plot, clientWidth, clientHeight));
  }).observe(figure);
  return figure;
}
