// Pictures with one labelled row for each item: bars, and dots for a spread.

/** @import { Bars, Spread } from "../types.js" */
import { BLUE, FAINT, INK, MUTED, RULE, VERMILION, seriesColour } from "../colours.js";
import { svg } from "../dom.js";
import { decimalsFor, number, title, withUnit } from "../format.js";
import {
  CENTRED,
  RIGHT,
  path,
  picture,
  shortened,
  symbol,
  text,
  textWidth,
  xy,
} from "./picture.js";
import { extent, padded, scale, ticks } from "./scale.js";

const ROW = 25;

/** A picture with the rows' names down its left. @param {string} label @param {string[]} names @param {number} width @param {number} footer */
function namedRows(label, names, width, footer) {
  const left = Math.min(0.45 * width, Math.max(40, ...names.map(textWidth))) + 12;
  const root = picture(width, names.length * ROW + footer, label);
  root.append(
    ...names.map((name, i) => {
      const words = text(shortened(name, left - 11), left - 10, i * ROW + 17, RIGHT);
      words.append(svg("title", {}, name));
      return words;
    }),
  );
  return { root, left };
}

/** @param {Bars} block @param {number} width */
export function drawBars(block, width) {
  const values = block.bars.map((bar) => bar.value ?? 0);
  const total = values.reduce((sum, value) => sum + value, 0);
  const [low, high] = extent([0, ...values]);
  const whole = values.every(Number.isInteger);
  const decimals = whole ? 0 : Math.max(0, decimalsFor(Math.max(high, -low)) - 1);
  const amount = (/** @type {number | null} */ value) =>
    withUnit(number(value, decimals), block.unit);
  const shares = block.shares && total > 0;
  const names = block.bars.map((bar) => bar.name);
  const { root, left } = namedRows(block.title, names, width, shares ? ROW + 6 : 4);
  const figures = width - (shares ? 58 : 4);
  const room = Math.max(...[...values, total].map((value) => textWidth(amount(value))));
  const x = scale([low, high > low ? high : 1], left, figures - room - 14);
  values.forEach((value, i) => {
    const [from, to] = [x.at(Math.min(0, value)), x.at(Math.max(0, value))];
    const fill = value < 0 ? VERMILION : BLUE;
    root.append(
      svg("rect", { x: from, y: i * ROW + 5, width: to - from, height: 15, rx: 2, fill }),
      text(amount(block.bars[i].value), figures, i * ROW + 17, RIGHT),
    );
    const share = withUnit(number((100 * value) / total, 1), "%");
    if (shares) root.append(text(share, width - 2, i * ROW + 17, { ...RIGHT, fill: MUTED }));
  });
  const end = values.length * ROW;
  root.append(path(`M${xy(x.at(0), 2)}V${end}`, FAINT));
  if (shares) {
    const bold = { ...RIGHT, "font-weight": 600 };
    root.append(
      path(`M0 ${end + 3}H${width}`, RULE),
      text("Total", left - 10, end + 21, bold),
      text(amount(total), figures, end + 21, bold),
    );
  }
  return root;
}

/** @param {Spread} block @param {number} width */
export function drawSpread(block, width) {
  const names = block.groups.map((group) => group.name);
  const { root, left } = namedRows(block.title, names, width, 46);
  const x = scale(
    padded(extent(block.groups.flatMap((group) => group.values)), 0.08),
    left,
    width - 20,
  );
  const end = names.length * ROW + 4;
  for (const tick of ticks(x.domain, (width - left) / 90)) {
    root.append(
      path(`M${xy(x.at(tick.value), 0)}V${end}`, RULE),
      text(tick.text, x.at(tick.value), end + 15, { ...CENTRED, fill: MUTED }),
    );
  }
  root.append(text(title(block.x), (left + width) / 2, end + 35, CENTRED));
  block.groups.forEach((group, i) => {
    const y = i * ROW + 13;
    const [low, high] = extent(group.values).map(x.at);
    const dots = group.values.map((value) => symbol(i, x.at(value), y, 4.5)).join("");
    root.append(
      path(`M${xy(low, y)}H${high}`, seriesColour(i), 2),
      path(dots, "#fff", 0.8, { fill: seriesColour(i) }),
      path(`M${xy(x.at(group.median), y - 10)}v20`, INK, 2),
    );
  });
  return root;
}
