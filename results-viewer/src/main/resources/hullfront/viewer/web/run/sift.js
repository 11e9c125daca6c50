// Sorts a run's designs by the reader's limits, brushes and weights. No figure is recomputed here.

/** @import { Run } from "./data.js" */
/** @import { View } from "./address.js" */
import { FRONT, range } from "./data.js";

export const USUAL_WEIGHT = 50;

/** Whether one design is as good as another in every objective. @param {Run} run @param {number} a @param {number} b */
export function covers(run, a, b) {
  for (const { sense, values } of run.objectives) {
    if (sense * values[a] > sense * values[b]) return false;
  }
  return true;
}

/**
 * The candidates that neither a settled design nor another candidate covers.
 * @param {Run} run
 * @param {number[]} settled
 * @param {number[]} candidates
 */
function unbeaten(run, settled, candidates) {
  const count = run.objectives.length;
  // In this order a design can only be covered by one that comes before it.
  const ordered = candidates.toSorted((a, b) => {
    for (const { sense, values } of run.objectives) {
      if (values[a] !== values[b]) return sense * (values[a] - values[b]);
    }
    return a - b;
  });
  const points = new Float64Array(count * (settled.length + ordered.length));
  let end = 0;
  const place = (/** @type {number} */ row) =>
    run.objectives.forEach(({ sense, values }, k) => (points[end + k] = sense * values[row]));
  for (const row of settled) {
    place(row);
    end += count;
  }
  return ordered.filter((row) => {
    place(row);
    for (let other = end - count; other >= 0; other -= count) {
      let k = count - 1;
      while (k >= 0 && points[other + k] <= points[end + k]) k--;
      if (k < 0) return false;
    }
    end += count;
    return true;
  });
}

/** Designs that nothing dominates but that the front's thinning left out. @type {WeakMap<Run, Set<number>>} */
const thinnedOut = new WeakMap();

/** @param {Run} run */
function leftOut(run) {
  const others = run.feasible.filter((row) => run.standing[row] !== FRONT);
  const rows = thinnedOut.get(run) ?? new Set(unbeaten(run, run.front, others));
  thinnedOut.set(run, rows);
  return rows;
}

/** Whether a design keeps the reader's limits. @param {Run} run @param {Pick<View, "min" | "max">} view */
export function keepsLimits(run, { min, max }) {
  const names = [...new Set([...Object.keys(min), ...Object.keys(max)])];
  return within(
    run,
    names.map((name) => [name, [min[name] ?? -Infinity, max[name] ?? Infinity]]),
    true,
  );
}

/**
 * @param {Run} run
 * @param {[string, number[]][]} intervals
 * @param {boolean} lenient whether a check that does not apply to a design counts as kept
 */
function within(run, intervals, lenient) {
  const tests = intervals.flatMap(([name, [low, high]]) => {
    const quantity = run.named.get(name);
    return quantity ? [{ ...quantity, low, high }] : [];
  });
  return (/** @type {number} */ row) =>
    tests.every(({ values, role, low, high }) =>
      Number.isNaN(values[row])
        ? lenient && role === "margin"
        : values[row] >= low && values[row] <= high,
    );
}

/**
 * The front under the reader's limits: what is left of the run's, and the designs that only the
 * excluded ones had beaten.
 * @param {Run} run
 * @param {Pick<View, "min" | "max">} view
 */
export function remaining(run, view) {
  const keeps = keepsLimits(run, view);
  const allowed = run.feasible.filter(keeps);
  const kept = run.front.filter(keeps);
  const removed = run.front.filter((row) => !keeps(row));
  /** @type {number[]} */
  let promoted = [];
  if (allowed.length < run.feasible.length) {
    const spare = leftOut(run);
    const reserves = allowed.filter((row) => spare.has(row));
    const rest = allowed.filter((row) => run.standing[row] !== FRONT && !spare.has(row));
    promoted = unbeaten(run, [...reserves, ...kept], rest);
    if (kept.length === 0) promoted = [...reserves, ...promoted];
  }
  const front = new Set([...kept, ...promoted]);
  const dominated = allowed.filter((row) => !front.has(row));
  return { front: [...front], onFront: front, promoted, removed, dominated };
}

/**
 * The designs on show, and those of them inside every brush.
 * @param {Run} run
 * @param {ReturnType<typeof remaining>} left
 * @param {View} view
 */
export function showing(run, left, view) {
  const dominated = view.dominated ? left.dominated : [];
  const infeasible = view.infeasible ? run.infeasible : [];
  const shown = [...left.front, ...dominated, ...infeasible];
  const chosen = shown.filter(within(run, Object.entries(view.brush), false));
  return { ...left, dominated, infeasible, shown, chosen, isChosen: new Set(chosen) };
}

/**
 * Ranks from 1 for the chosen feasible designs, by weighted distance from the best value of each
 * objective over the front's range. The front ranks before the rest; equal weights put the knee first.
 * @param {Run} run
 * @param {ReturnType<typeof showing>} designs
 * @param {Record<string, number>} weight
 */
export function ranking(run, { chosen, infeasible, onFront }, weight) {
  const goals = run.objectives.map((objective) => {
    const [low, high] = range(objective, run.front);
    const share = Math.max(0, weight[objective.name] ?? USUAL_WEIGHT);
    const best = objective.sense > 0 ? low : high;
    return { ...objective, best, factor: share / (high - low || Math.abs(best) || 1) };
  });
  const distance = (/** @type {number} */ row) =>
    Math.hypot(...goals.map((g) => g.factor * Math.max(0, g.sense * (g.values[row] - g.best))));
  const unranked = new Set(infeasible);
  const order = chosen
    .filter((row) => !unranked.has(row))
    .map((row) => [row, distance(row)])
    .sort((a, b) => Number(onFront.has(b[0])) - Number(onFront.has(a[0])) || a[1] - b[1]);
  return new Map(order.map(([row], i) => [row, i + 1]));
}
