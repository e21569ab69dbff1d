// Plots against an angle, with a cursor that follows the shaft. Each reading is the server's own text.

import { $, html, svg } from "./dom.js";

const ANGLES = [0, 60, 120, 180, 240, 300, 360];
let cursors = [];
let readings = [];

const band = (name, [from, to], y = 0, height = 100) =>
  [from, from - 360].map((x) => svg("rect", { class: name, x, width: to - from, y, height }));

/** Returns a plot's frame. Its drawing is 360 by 100, stretched to fit, and its labels are plain text around it. */
function frame(title, key, ticks, axis, marks, scrub) {
  const drag = (event) => {
    const box = event.currentTarget.getBoundingClientRect();
    if (event.buttons) scrub(Math.max(0, Math.min(359, Math.round((360 * (event.clientX - box.left)) / box.width))));
  };
  const cursor = scrub && svg("line", { class: "cursor", y1: 0, y2: 100 });
  if (cursor) cursors.push(cursor);
  const grid = ANGLES.map((x) => svg("line", { class: "grid", x1: x, x2: x, y1: 0, y2: 100 }));
  const area = svg("svg", { viewBox: "0 0 360 100", preserveAspectRatio: "none", role: "img", "aria-label": title }, grid, marks, cursor);
  if (scrub) for (const name of ["pointerdown", "pointermove"]) area.addEventListener(name, drag);
  return html(
    "figure",
    { class: "plot" },
    html("figcaption", {}, html("b", {}, title), key),
    html("div", { class: "y-ticks" }, ticks.toReversed().map((tick) => html("span", {}, tick))),
    area,
    html("div", { class: "x-ticks" }, ANGLES.map((angle) => html("span", {}, `${angle}°`))),
    !scrub && html("div", { class: "axis" }, axis),
  );
}

function plot({ title, unit, axis, ticks, limits, dwells, traces }, scrub) {
  const [low, high] = [Number(ticks[0]), Number(ticks.at(-1))];
  const y = (value) => ((100 * (high - value)) / (high - low)).toFixed(2);
  const level = (name, value) => svg("line", { class: name, x1: 0, x2: 360, y1: y(value), y2: y(value) });
  const lines = traces.map((trace, index) =>
    svg("polyline", { class: `line line-${index}`, points: trace.points.map((value, i) => (i % 2 ? y(value) : value)).join(" ") }),
  );
  const key = traces.map((trace, index) => {
    const value = html("output");
    readings.push({ node: value, values: trace.readings });
    return html("span", { class: traces.length > 1 && `key key-${index}` }, traces.length > 1 && `${trace.label} `, value);
  });
  const marks = [
    ...dwells.flatMap((run) => band("dwell", run)),
    ...ticks.map((tick) => level(Number(tick) === 0 ? "zero" : "grid", Number(tick))),
    ...limits.map((limit) => level("limit", limit)),
    ...lines.toReversed(),
  ];
  return frame(unit ? `${title} (${unit})` : title, key, ticks, axis, marks, traces[0].readings.length > 0 && scrub);
}

function timing(bars, scrub) {
  const height = 100 / bars.length;
  const marks = bars.flatMap((bar, row) => bar.runs.flatMap((run) => band(`bar-${row}`, run, (row + 0.25) * height, height / 2)));
  const key = bars.map((bar, row) => html("span", { class: `key key-${row}` }, bar.label));
  return frame("Timing", key, [], "", marks, scrub);
}

export function showPlots(design, scrub) {
  cursors = [];
  readings = [];
  const figures = design.plots.map((one) => plot(one, scrub));
  if (design.timing) figures.splice(3, 0, timing(design.timing, scrub));
  $("plots").replaceChildren(...figures);
}

export function moveCursors(degrees) {
  for (const cursor of cursors) cursor.setAttribute("transform", `translate(${degrees} 0)`);
  for (const { node, values } of readings) node.textContent = values[degrees] ?? "";
}
