// Numbers and labels as people read them, the same in every locale.

/** @import { Axis } from "./types.js" */

/**
 * A number with the given decimals, or else to four significant figures.
 * @param {number | null} value
 * @param {number} [decimals]
 */
export function number(value, decimals) {
  if (value === null || !Number.isFinite(value)) return "–";
  const size = Math.abs(value);
  if (size >= 1e12 || (decimals === undefined && size > 0 && size < 1e-5)) {
    return value.toExponential(2).replace("-", "−");
  }
  const text = size.toFixed(decimals ?? (Number.isInteger(value) ? 0 : decimalsFor(size)));
  // A thin space groups the digits: a comma would be a decimal sign to half the readers.
  const grouped = size < 1e4 ? text : text.replace(/^\d+/, groupDigits);
  return value < 0 && Number(text) !== 0 ? `−${grouped}` : grouped;
}

/** @param {string} digits */
function groupDigits(digits) {
  return digits.replace(/\B(?=(\d{3})+$)/g, "\u202f");
}

/** The decimals that show a number of this size to four figures. @param {number} size */
export function decimalsFor(size) {
  return size > 0 ? Math.min(12, Math.max(0, 3 - Math.floor(Math.log10(size)))) : 0;
}

/** @param {string} text @param {string} unit */
export function withUnit(text, unit) {
  return unit === "" ? text : unit === "°" ? text + unit : `${text}\u00a0${unit}`;
}

/** @param {Axis} axis */
export function title(axis) {
  return axis.unit === "" ? axis.label : `${axis.label} (${axis.unit})`;
}

/** A change, with its sign. @param {number} value @param {number} [decimals] */
export function signed(value, decimals) {
  const text = number(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}
