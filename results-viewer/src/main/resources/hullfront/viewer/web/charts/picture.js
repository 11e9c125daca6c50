// The pieces of every picture. They are styled by attributes, so a saved SVG looks like the page.

/** @import { Attributes } from "../dom.js" */
/** @import { Interval } from "./scale.js" */
import { INK, MUTED, rgb } from "../colours.js";
import { html, svg } from "../dom.js";
import { number } from "../format.js";

const FONT = "-apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";
const ruler = html("canvas").getContext("2d");
if (ruler) ruler.font = `12px ${FONT}`;

/** @param {string} words */
export function textWidth(words) {
  return ruler?.measureText(words).width ?? 7 * words.length;
}

/** Cuts words to a width. @param {string} words @param {number} width */
export function shortened(words, width) {
  const full = textWidth(words);
  return full <= width
    ? words
    : `${words.slice(0, Math.max(1, (words.length * width) / full - 2))}…`;
}

/** Breaks words into at most two lines of a width. @param {string} words @param {number} width */
export function wrapped(words, width) {
  const parts = words.split(" ");
  let count = parts.length;
  while (count > 1 && textWidth(parts.slice(0, count).join(" ")) > width) count--;
  const lines = [parts.slice(0, count), parts.slice(count)].map((line) => line.join(" "));
  return lines.filter((line) => line !== "").map((line) => shortened(line, width));
}

/** @param {number} width @param {number} height @param {string} label read out by screen readers */
export function picture(width, height, label) {
  const size = { width, height: Math.ceil(height) };
  const type = { "font-family": FONT, "font-size": 12, fill: INK };
  return svg(
    "svg",
    { ...size, ...type, viewBox: `0 0 ${width} ${size.height}`, role: "img", "aria-label": label },
    svg("rect", { ...size, fill: "#fff" }),
  );
}

/** @param {string} words @param {number} x @param {number} y @param {Attributes} attributes */
export function text(words, x, y, attributes = {}) {
  return svg("text", { x: x.toFixed(1), y: y.toFixed(1), ...attributes }, words);
}

/** Keeps text legible over lines. */
export const HALO = {
  stroke: "#fff",
  "stroke-width": 3,
  "stroke-linejoin": "round",
  "paint-order": "stroke",
};
export const CENTRED = { "text-anchor": "middle" };
export const RIGHT = { "text-anchor": "end" };

/** @param {string} d @param {string} stroke @param {number} width @param {Attributes} attributes */
export function path(d, stroke, width = 1, attributes = {}) {
  const line = { fill: "none", stroke, "stroke-width": width, "stroke-linejoin": "round" };
  return svg("path", { d, ...line, ...attributes });
}

/** A pair of coordinates in a path. @param {number} x @param {number} y */
export function xy(x, y) {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

/** Circle, square, triangle and diamond, as paths of about this radius. @type {((r: number) => string)[]} */
const SHAPES = [
  (r) => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
  (r) => `m${-0.9 * r} ${-0.9 * r}h${1.8 * r}v${1.8 * r}h${-1.8 * r}z`,
  (r) => `m0 ${-1.2 * r}l${1.1 * r} ${2 * r}h${-2.2 * r}z`,
  (r) =>
    `m0 ${-1.25 * r}l${1.25 * r} ${1.25 * r}l${-1.25 * r} ${1.25 * r}l${-1.25 * r} ${-1.25 * r}z`,
];

/** @param {number} index @param {number} x @param {number} y @param {number} radius */
export function symbol(index, x, y, radius) {
  return `M${xy(x, y)}${SHAPES[index % SHAPES.length](radius)}`;
}

/** @param {number} x @param {number} y @param {number} r */
export function cross(x, y, r) {
  return `M${xy(x - r, y - r)}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;
}

/** @typedef {{name: string, swatch: Element[]}} Key a legend entry; the swatch is centred on 0, 0 */

/** Lays keys out in rows. @param {Key[]} keys @param {number} width */
export function legend(keys, width) {
  const group = svg("g", { class: "legend" });
  let x = 4;
  let y = 10;
  for (const key of keys) {
    const name = shortened(key.name, width - 40);
    const length = 42 + textWidth(name);
    if (x > 4 && x + length - 16 > width) [x, y] = [4, y + 19];
    group.append(
      svg("g", { transform: `translate(${x + 10} ${y})` }, ...key.swatch, text(name, 15, 4)),
    );
    x += length;
  }
  return { group, height: keys.length > 0 ? y + 12 : 0 };
}

/**
 * A horizontal colour scale, 20 pixels high.
 * @param {string} label
 * @param {Interval} domain
 * @param {(share: number) => number[]} colour
 * @param {number} right where it ends
 * @param {number} top
 * @param {(value: number) => string} [show]
 */
export function colourBar(label, domain, colour, right, top, show = number) {
  const [low, high] = domain.map((value) => show(value));
  const end = right - textWidth(high) - 6;
  const start = end - 120;
  const steps = Array.from({ length: 24 }, (_, i) =>
    svg("rect", {
      x: start + 5 * i,
      y: top + 5,
      width: 5.5,
      height: 10,
      fill: rgb(colour(i / 23)),
    }),
  );
  const room = start - textWidth(low) - 16;
  return svg(
    "g",
    {},
    ...steps,
    text(low, start - 6, top + 14, { ...RIGHT, fill: MUTED }),
    text(high, end + 6, top + 14, { fill: MUTED }),
    text(shortened(label, room), room, top + 14, RIGHT),
  );
}

/**
 * Places labels beside points, clear of each other and inside the bounds where it can.
 * @param {{left: number, right: number, top: number, bottom: number}} bounds
 * @param {number[][]} [dots] pixels that a label should cover few of
 */
export function labeller(bounds, dots = []) {
  /** @type {number[][]} */
  const taken = [];
  /** @param {string} words @param {number} x @param {number} y @param {Attributes} attributes */
  return (words, x, y, attributes = {}) => {
    const width = 1.06 * textWidth(words);
    const covered = (/** @type {number[]} */ [a, b]) =>
      dots.filter(([u, v]) => u > a - 3 && u < a + width + 3 && v > b - 14 && v < b + 5).length;
    // A label moves away from its point only to clear several dots.
    const places = [-9, 19, -24, 34, -39, 49]
      .flatMap((dy) =>
        [x + 9, x - 9 - width, x - width / 2].map((a, i) => [
          a,
          y + dy + (i === 2 ? 4 * Math.sign(dy) : 0),
        ]),
      )
      .map((place, i) => [...place, covered(place) + (i < 6 ? 0.1 : 1) * i])
      .sort((one, other) => one[2] - other[2]);
    const inside = places.filter(
      ([a, b]) =>
        a >= bounds.left && a + width <= bounds.right && b - 11 >= bounds.top && b <= bounds.bottom,
    );
    const free = inside.find(([a, b]) =>
      taken.every(([c, d, w]) => a > c + w || c > a + width || Math.abs(b - d) > 13),
    );
    const [left, base] = free ?? inside[0] ?? places[0];
    taken.push([left, base, width]);
    return text(words, left, base, { ...HALO, ...attributes });
  };
}
