// XY charts and drawings to scale.

/** @import { Mark, Plot } from "../types.js" */
/** @import { Frame } from "./frame.js" */
import { withTip } from "../dom.js";
import { number, withUnit } from "../format.js";
import { strokePoints } from "../packed.js";
import { frame } from "./frame.js";
import { LABELLED, labelled, shape } from "./marks.js";
import { labeller } from "./picture.js";
import { extent, padded, scale } from "./scale.js";

const SERIES_KINDS = ["line", "dashed", "points", "area", "stacked"];

/** Unpacks strokes, gives every area its lower edge, and lifts each stacked part onto those before it. @param {Mark[]} marks */
function piled(marks) {
  /** @type {number[]} */
  let pile = [];
  return marks.map((mark) => {
    if (mark.stroke) return { ...mark, ...strokePoints(mark.stroke) };
    if (mark.kind === "area") return { base: mark.x.map(() => 0), ...mark };
    if (mark.kind !== "stacked") return mark;
    const base = mark.x.map((_, i) => pile[i] ?? 0);
    pile = mark.y.map((y, i) => base[i] + (y ?? 0));
    return { ...mark, base, y: pile };
  });
}

/** @param {Mark} mark @param {number} series */
function swatch(mark, series) {
  const same = scale([0, 1], 0, 1);
  const sample = ["points", "crosses"].includes(mark.kind)
    ? { x: [0], y: [0] }
    : mark.kind === "polygon"
      ? { x: [-9, 9, 9, -9], y: [-5, -5, 5, 5] }
      : { x: [-10, 10], y: mark.base ? [-5, -5] : [0, 0], base: [5, 5] };
  return shape({ ...mark, ...sample }, series, { x: same, y: same });
}

/** @param {Plot} plot @param {Frame} on @param {number} px @param {number} py */
function nearestValue(plot, on, px, py) {
  let best = 30;
  /** @type {string[]} */
  let lines = [];
  const marks = piled(plot.marks);
  marks.forEach((mark, m) => {
    mark.x.forEach((x, i) => {
      const y = mark.y[i];
      if (x === null || y === null || mark.kind === "area") return;
      const distance = Math.hypot(on.x.at(x) - px, on.y.at(y) - py);
      if (distance > best) return;
      best = distance;
      lines = [
        mark.name || plot.title,
        `${plot.x.label} ${withUnit(number(x), plot.x.unit)}`,
        `${plot.y.label} ${withUnit(number(plot.marks[m].y[i]), plot.y.unit)}`,
      ];
    });
  });
  return lines;
}

/** @param {Plot} plot @param {number} width @param {number} [height] of the plotting area, at most */
export function drawPlot(plot, width, height = plot.equal ? 380 : 260) {
  const marks = piled(plot.marks);
  const shapes = marks.filter((mark) => !LABELLED.includes(mark.kind));
  const names = [
    ...new Set(shapes.filter((m) => SERIES_KINDS.includes(m.kind)).map((m) => m.name)),
  ];
  const series = (/** @type {Mark} */ mark) => mark.series ?? Math.max(0, names.indexOf(mark.name));
  const keys = [...new Set(shapes.map((mark) => mark.name))]
    .filter((name) => name !== "")
    .map((name) => {
      const named = shapes.filter((mark) => mark.name === name && mark.x.length > 0);
      const kinds = new Map(named.map((mark) => [mark.kind, mark]));
      return { name, swatch: [...kinds.values()].map((mark) => swatch(mark, series(mark))) };
    })
    .filter((key) => key.swatch.length > 0);
  const across = extent(marks.flatMap((mark) => mark.x));
  const up = extent(marks.flatMap((mark) => mark.y.concat(mark.base ?? [])));
  const rim = 0.015 * Math.max(across[1] - across[0], up[1] - up[0]) || 1;
  const dotted = marks.some((mark) => ["points", "point", "crosses"].includes(mark.kind));
  const on = frame({
    label: plot.title,
    width,
    height,
    x: {
      ...plot.x,
      domain: plot.equal ? [across[0] - rim, across[1] + rim] : padded(across, dotted ? 0.03 : 0),
    },
    y: { ...plot.y, domain: plot.equal ? [up[0] - rim, up[1] + rim] : padded(up, 0.06) },
    keys: keys.length === 1 && keys[0].name === plot.y.label ? [] : keys,
    equal: plot.equal,
    grid: plot.type === "chart",
  });
  // Shading goes under the lines, whatever the order it was added in.
  const order = [...shapes.filter((mark) => mark.base), ...shapes.filter((mark) => !mark.base)];
  for (const mark of order) on.area.append(shape(mark, series(mark), on));
  const label = labeller(on);
  for (const mark of marks) {
    if (LABELLED.includes(mark.kind)) on.area.append(...labelled(mark, on, label));
  }
  if (plot.type === "chart") withTip(on.root, (x, y) => nearestValue(plot, on, x, y));
  return on.root;
}
