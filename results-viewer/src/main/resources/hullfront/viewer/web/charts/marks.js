// How each kind of mark of a chart or drawing looks.

/** @import { Mark } from "../types.js" */
/** @import { Frame } from "./frame.js" */
import { BLUE, FAINT, INK, MUTED, VERMILION, seriesColour } from "../colours.js";
import { CENTRED, HALO, RIGHT, cross, path, symbol, text, textWidth, xy } from "./picture.js";

/** @type {Record<string, [colour: string, width: number, dashes?: string]>} */
const PENS = {
  outline: [INK, 1.6],
  line: ["#35506a", 0.9],
  main: ["#35506a", 0.9],
  grid: [FAINT, 0.6],
  water: [BLUE, 1.6],
  accent: [VERMILION, 1.5],
  dashed: [MUTED, 1, "5 4"],
};

/** @type {Record<string, [colour: string, opacity: number]>} */
const FILLS = {
  hull: ["#dfe5ea", 1],
  water: ["#56b4e9", 0.3],
  cargo: ["#f3cf85", 1],
  ballast: ["#9ed2f0", 1],
  machinery: ["#c795b4", 1],
  fuel: ["#4fae93", 1],
  void: ["#f4f6f8", 1],
};

/** Lines past the palette's length, and lines in grey print, still differ. */
const DASHES = [undefined, "9 3", "2 3", "9 3 2 3"];

/** The mark's points in pixels; null where it has a gap. @param {Mark} mark @param {Pick<Frame, "x" | "y">} on */
function pixels(mark, on, heights = mark.y) {
  return mark.x.map((x, i) => {
    const y = heights[i];
    return x === null || y === null ? null : [on.x.at(x), on.y.at(y)];
  });
}

/** Skips points within a third of a pixel of the last, for logs of many thousands. @param {(number[] | null)[]} points */
function polyline(points) {
  let d = "";
  /** @type {number[] | null} */
  let last = null;
  for (const point of points) {
    if (point && last && Math.hypot(point[0] - last[0], point[1] - last[1]) < 0.3) continue;
    if (point) d += (last ? "L" : "M") + xy(point[0], point[1]);
    last = point;
  }
  return d;
}

/**
 * Draws a mark that has no label of its own.
 * @param {Mark} mark
 * @param {number} series which colour and symbol
 * @param {Pick<Frame, "x" | "y">} on
 */
export function shape(mark, series, on) {
  const colour = seriesColour(series);
  const points = pixels(mark, on);
  const present = points.filter((point) => point !== null);
  switch (mark.kind) {
    case "line": {
      const dashes = DASHES[(mark.series ?? Math.floor(series / 7)) % DASHES.length];
      const d =
        present.length === 1 ? symbol(0, present[0][0], present[0][1], 1.5) : polyline(points);
      if (mark.style === "thin") return path(d, colour, 1.4);
      return path(d, colour, 2, { "stroke-dasharray": dashes });
    }
    case "dashed":
      return path(polyline(points), colour, 1.5, { "stroke-dasharray": "6 4" });
    case "points": {
      const radius = mark.style === "small" || present.length > 200 ? 2.6 : 3.8;
      const d = present.map(([x, y]) => symbol(series, x, y, radius)).join("");
      return path(d, "#fff", 0.6, { fill: colour, "fill-opacity": 0.9 });
    }
    case "crosses":
      return path(present.map(([x, y]) => cross(x, y, 4)).join(""), INK, 1.4);
    case "area":
    case "stacked": {
      const under = pixels(mark, on, mark.base).filter((point, i) => point && points[i]);
      const opacity = mark.kind === "area" ? 0.22 : 0.7;
      const d = polyline([...present, ...under.reverse()]);
      return path(d && `${d}z`, "#fff", 0.6, { fill: colour, "fill-opacity": opacity });
    }
    case "polygon": {
      const [fill, opacity] = FILLS[mark.style ?? "hull"];
      const edge = mark.style === "water" ? "none" : "#35506a";
      const d = polyline(points);
      return path(d && `${d}z`, edge, 0.9, {
        fill,
        "fill-opacity": opacity,
        "fill-rule": "evenodd",
      });
    }
    default: {
      const [stroke, width, dashes] = PENS[mark.style ?? "line"];
      return path(polyline(points), stroke, width, { "stroke-dasharray": dashes });
    }
  }
}

export const LABELLED = ["limitX", "limitY", "point", "text"];

/**
 * Draws a mark that carries its name.
 * @param {Mark} mark
 * @param {Frame} on
 * @param {ReturnType<typeof import("./picture.js").labeller>} label
 */
export function labelled(mark, on, label) {
  const [x, y] = [on.x.at(mark.x[0] ?? NaN), on.y.at(mark.y[0] ?? NaN)];
  const dashed = { "stroke-dasharray": "4 3" };
  if (mark.kind === "limitX" && Number.isFinite(x)) {
    const line = path(`M${xy(x, on.top)}V${on.bottom}`, MUTED, 1.2, dashed);
    return [line, label(mark.name, x - 4, on.top + 22, { fill: MUTED })];
  }
  if (mark.kind === "limitY" && Number.isFinite(y)) {
    const line = path(`M${xy(on.left, y)}H${on.right}`, MUTED, 1.2, dashed);
    const base = y - 17 < on.top ? y + 14 : y - 5;
    return [line, text(mark.name, on.right - 4, base, { ...RIGHT, ...HALO, fill: MUTED })];
  }
  if (!Number.isFinite(x + y)) return [];
  if (mark.kind === "text") {
    const middle = Math.max(x, textWidth(mark.name) / 2);
    return [text(mark.name, middle, y + 4, { ...CENTRED, "font-size": 11 })];
  }
  return [
    path(symbol(0, x, y, 4), "#fff", 1, { fill: INK }),
    label(mark.name, x, y, { "font-weight": 600 }),
  ];
}
