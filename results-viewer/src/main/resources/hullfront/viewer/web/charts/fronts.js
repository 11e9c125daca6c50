// The fronts of several runs on one pair of axes.

/** @import { Fronts, Mark } from "../types.js" */
import { fitted, html, menu, tick } from "../dom.js";
import { title } from "../format.js";
import { drawPlot } from "./plot.js";

/** @param {Fronts} block */
export function frontsView(block) {
  const axes = [0, 1];
  const groups = [...new Set(block.fronts.map((front) => front.group))];
  const shown = new Set(groups);
  const style = block.fronts.flatMap((front) => front.values[0]).length > 200 ? "small" : "";
  const plot = fitted((width) => {
    /** @type {Mark[]} */
    const marks = block.fronts
      .filter((front) => shown.has(front.group))
      .map(({ group, values }) => {
        const [x, y] = axes.map((axis) => values[axis]);
        return { kind: "points", name: group, series: groups.indexOf(group), style, x, y };
      });
    const [x, y] = axes.map((axis) => block.objectives[axis]);
    return drawPlot({ type: "chart", title: block.title, x, y, marks }, width, 400);
  });
  const options = block.objectives.map((axis, i) => ({ value: String(i), text: title(axis) }));
  const menus = ["Across", "Up"].map((label, i) =>
    menu(label, options, String(axes[i]), (value) => {
      axes[i] = Number(value);
      plot.redraw();
    }),
  );
  const ticks = groups.map((group) =>
    tick(group, true, (on) => {
      if (on) shown.add(group);
      else shown.delete(group);
      plot.redraw();
    }),
  );
  return html("div", {}, html("div", { class: "controls" }, ...menus, ...ticks), plot.element);
}
