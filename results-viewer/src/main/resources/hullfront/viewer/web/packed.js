// Reads what Packed.java writes.

/** @import { PackedReals, Stroke } from "./types.js" */

/** @param {string} base64 */
function bytes(base64) {
  const text = atob(base64);
  const result = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) result[i] = text.charCodeAt(i);
  return result;
}

/** @param {string} base64 */
export function integers(base64) {
  const source = bytes(base64);
  const values = new Int32Array(source.length);
  let count = 0;
  let value = 0;
  let rest = 0;
  let shift = 0;
  for (const byte of source) {
    rest |= (byte & 0x7f) << shift;
    shift += 7;
    if (byte < 0x80) {
      value += (rest >>> 1) ^ -(rest & 1);
      values[count++] = value;
      rest = shift = 0;
    }
  }
  return values.subarray(0, count);
}

/** @param {PackedReals} packed */
export function reals(packed) {
  const step = 2 ** packed.power;
  return Float64Array.from(integers(packed.counts), (count) => (packed.origin + count) * step);
}

/** A line's coordinates, with null where the pen lifts. @param {Stroke} stroke */
export function strokePoints(stroke) {
  const starts = new Set(integers(stroke.starts));
  const [x, y] = [stroke.x, stroke.y].map((packed) =>
    [...reals(packed)].flatMap((value, i) => (starts.has(i) ? [null, value] : [value])),
  );
  return { x, y };
}

/** @param {string} base64 */
function inflated(base64) {
  const stream = new Blob([bytes(base64)]).stream();
  return new Response(stream.pipeThrough(new DecompressionStream("deflate")));
}

/** @param {string} base64 */
export function inflatedJson(base64) {
  return inflated(base64).json();
}

/**
 * Columns of doubles, each stored as all its first bytes, then all its second bytes, and so on.
 * @param {string} base64
 * @param {number} rows
 * @param {number} count how many columns
 */
export async function columns(base64, rows, count) {
  const planes = new Uint8Array(await inflated(base64).arrayBuffer());
  return Array.from({ length: count }, (_, c) => {
    const column = new Uint8Array(8 * rows);
    for (let b = 0; b < 8; b++) {
      const start = (8 * c + b) * rows;
      for (let row = 0; row < rows; row++) column[8 * row + b] = planes[start + row];
    }
    return new Float64Array(column.buffer);
  });
}
