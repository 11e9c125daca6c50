// A height field in plan, in contours and in 3D.

/** @import { HeightField } from "../types.js" */
/** @import { Frame } from "./frame.js" */
import { diverging, rgb } from "../colours.js";
import { choices, fill, fitted, html, svg, withTip } from "../dom.js";
import { number } from "../format.js";
import { reals } from "../packed.js";
import { surfaceView } from "../solid/surface.js";
import { frame } from "./frame.js";
import { shape } from "./marks.js";
import { colourBar, path, xy } from "./picture.js";
import { roundStep } from "./scale.js";

/** @typedef {HeightField & {z: Float64Array, reach: number}} Grid the colours end at ± reach */

/** @param {Grid} grid @param {Frame} on */
function shading({ x, y, z, reach }, on) {
  const image = new ImageData(x.count, y.count);
  z.forEach((height, k) => {
    const row = y.count - 1 - Math.floor(k / x.count);
    image.data.set(
      [...diverging(0.5 + height / reach / 2), 255],
      4 * (row * x.count + (k % x.count)),
    );
  });
  const canvas = html("canvas", { width: x.count, height: y.count });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return svg("image", {
    href: canvas.toDataURL(),
    x: on.x.at(x.from),
    y: on.y.at(y.to),
    width: on.x.at(x.to) - on.x.at(x.from),
    height: on.y.at(y.from) - on.y.at(y.to),
    preserveAspectRatio: "none",
  });
}

/** One level's lines, by marching squares. @param {Grid} grid @param {Frame} on @param {number} level */
function contour({ x, y, z }, on, level) {
  const at = (/** @type {number} */ i, /** @type {number} */ j) =>
    xy(
      on.x.at(x.from + (i * (x.to - x.from)) / (x.count - 1)),
      on.y.at(y.from + (j * (y.to - y.from)) / (y.count - 1)),
    );
  let d = "";
  for (let j = 0; j + 1 < y.count; j++) {
    for (let i = 0; i + 1 < x.count; i++) {
      const k = j * x.count + i;
      const a = z[k] - level;
      const b = z[k + 1] - level;
      const c = z[k + 1 + x.count] - level;
      const e = z[k + x.count] - level;
      if (a < 0 === b < 0 && b < 0 === c < 0 && c < 0 === e < 0) continue;
      const cuts = [];
      if (a < 0 !== b < 0) cuts.push(at(i + a / (a - b), j));
      if (b < 0 !== c < 0) cuts.push(at(i + 1, j + b / (b - c)));
      if (e < 0 !== c < 0) cuts.push(at(i + e / (e - c), j + 1));
      if (a < 0 !== e < 0) cuts.push(at(i, j + a / (a - e)));
      for (let n = 0; n < cuts.length; n += 2) d += `M${cuts[n]}L${cuts[n + 1]}`;
    }
  }
  return d;
}

/** @param {Grid} grid @param {number} width @param {boolean} contours */
function plan(grid, width, contours) {
  const { x, y, z, reach, outline } = grid;
  const ends = (outline?.x ?? []).filter((value) => value !== null);
  const on = frame({
    label: grid.title,
    width,
    height: 440,
    x: { label: "x", unit: "m", domain: [Math.min(x.from, ...ends), Math.max(x.to, ...ends)] },
    y: { label: "y", unit: "m", domain: [y.from, y.to] },
    equal: true,
    grid: false,
    footer: 22,
  });
  const step = roundStep(reach / 5);
  if (contours) {
    for (let level = (0.5 - Math.ceil(reach / step)) * step; level < reach; level += step) {
      const share = 0.5 + Math.sign(level) * (0.2 + (0.3 * Math.abs(level)) / reach);
      on.area.append(path(contour(grid, on, level), rgb(diverging(share)), 0.9));
    }
  } else {
    on.area.append(shading(grid, on));
  }
  if (outline) on.area.append(shape(outline, 0, on));
  const label = contours
    ? `Height (m), contours ${Number(step.toPrecision(1))} m apart`
    : "Height (m)";
  on.root.append(colourBar(label, [-reach, reach], diverging, on.right, on.bottom + 42));
  withTip(on.root, (px, py) => {
    const [atX, atY] = [on.x.invert(px), on.y.invert(py)];
    const i = Math.round(((atX - x.from) / (x.to - x.from)) * (x.count - 1));
    const j = Math.round(((atY - y.from) / (y.to - y.from)) * (y.count - 1));
    if (i < 0 || j < 0 || i >= x.count || j >= y.count) return [];
    return [`Height ${number(z[j * x.count + i], 3)} m`, `x ${number(atX)} m, y ${number(atY)} m`];
  });
  return on.root;
}

/** @param {HeightField} block */
export function fieldView(block) {
  const z = reals(block.heights);
  // The few highest crests, at the hull, would wash out the rest of the pattern.
  const sizes = z.map(Math.abs).sort();
  const reach = sizes[Math.floor(0.995 * (sizes.length - 1))] || sizes[sizes.length - 1] || 1;
  const grid = { ...block, z, reach };
  const view = html("div");
  const show = (/** @type {string} */ name) =>
    fill(
      view,
      name === "3D"
        ? surfaceView(grid)
        : fitted((width) => plan(grid, width, name === "Contours")).element,
    );
  show("Plan");
  return html(
    "div",
    {},
    html("div", { class: "controls" }, choices(["Plan", "Contours", "3D"], show)),
    view,
  );
}
