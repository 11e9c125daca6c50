// Colours that stay apart for colour-blind readers. Where colour carries meaning, a shape, a dash
// or a word carries it too.

export const INK = "#17293a";
export const MUTED = "#5b6b7a";
export const RULE = "#e4e9ee";
export const FAINT = "#b4bfc9";
export const BLUE = "#0072b2";
export const VERMILION = "#d55e00";

/** Okabe and Ito's palette, less its yellow, which is lost on white. */
const SERIES = [BLUE, "#e69f00", "#009e73", "#cc79a7", "#56b4e9", VERMILION, "#3b3b3b"];

/** @param {number} index */
export function seriesColour(index) {
  return SERIES[index % SERIES.length];
}

/** @param {number[][]} stops evenly spaced @returns {(share: number) => number[]} */
function ramp(stops) {
  return (share) => {
    const at = Math.min(1, Math.max(0, share)) * (stops.length - 1);
    const i = Math.min(stops.length - 2, Math.floor(at));
    return stops[i].map((low, c) => Math.round(low + (at - i) * (stops[i + 1][c] - low)));
  };
}

/** Dark to light, after viridis. */
export const sequential = ramp([
  [68, 1, 84],
  [62, 74, 137],
  [38, 130, 142],
  [53, 183, 121],
  [170, 216, 45],
  [240, 215, 25],
]);

/** Troughs blue, still water white, crests orange. */
export const diverging = ramp([
  [8, 48, 107],
  [74, 148, 200],
  [247, 249, 250],
  [240, 160, 70],
  [150, 55, 4],
]);

/** @param {number[]} channels */
export function rgb(channels) {
  return `rgb(${channels.join(",")})`;
}
