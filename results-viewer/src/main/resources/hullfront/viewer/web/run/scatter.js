// The front: designs on two or three axes, to pick from and to brush.

/** @import { Session } from "./session.js" */
/** @import { Placing } from "./dots.js" */
/** @import { Frame } from "../charts/frame.js" */
import { card, pictureTools } from "../blocks.js";
import { cube } from "../charts/cube.js";
import { frame } from "../charts/frame.js";
import { colourBar, text } from "../charts/picture.js";
import { padded } from "../charts/scale.js";
import { BLUE, MUTED, sequential } from "../colours.js";
import { clickOrDrag, fill, fitted, html, menu, svg, tick, withTip } from "../dom.js";
import { counted, title } from "../format.js";
import { figure, options } from "./data.js";
import { cloud, highlights, keys, nearest } from "./dots.js";
import { describe, palette, span, tidy } from "./paint.js";

const TITLE = "The front";

/** @typedef {{root: SVGSVGElement, place: Placing, flat: Frame | null, mark: () => void}} Drawn */

/** @param {Session} session */
function controls(session) {
  const { run, view } = session;
  const all = options(run.quantities);
  const optional = [{ value: "", text: "None" }, ...all];
  return [
    menu("Across", all, view.x, (x) => session.set({ x })),
    menu("Up", all, view.y, (y) => session.set({ y })),
    menu("Third", optional, view.z, (z) => session.set({ z })),
    menu("Colour", optional, view.colour, (colour) => session.set({ colour })),
  ];
}

/** @param {Session} session */
function switches(session) {
  const { view } = session;
  return [
    tick("Dominated", view.dominated, (dominated) => session.set({ dominated })),
    tick("Infeasible", view.infeasible, (infeasible) => session.set({ infeasible })),
    tick("Zoom to the brush", view.zoom, (zoom) => session.set({ zoom })),
  ];
}

/** @param {Session} session */
function axesOf(session) {
  const { view, run } = session;
  const { shown, removed, chosen } = session.designs();
  const zoomed = view.zoom && chosen.length > 0;
  const rows = zoomed ? chosen : [...shown, ...removed, ...run.labels.keys()];
  return (view.z ? [view.x, view.z, view.y] : [view.x, view.y]).map((name) => {
    const quantity = session.quantity(name);
    const goal = quantity.sense > 0 ? ", less is better" : quantity.sense ? ", more is better" : "";
    return {
      ...quantity,
      label: title(quantity) + (view.z ? "" : goal),
      unit: "",
      domain: padded(span(session, quantity, rows), 0.05),
    };
  });
}

/** @param {Session} session @param {number} width @param {{turn: number, tilt: number}} viewpoint @returns {Drawn} */
function draw(session, width, viewpoint) {
  const axes = axesOf(session);
  const height = Math.min(520, Math.max(300, innerHeight - 295));
  const common = { label: TITLE, width, height, keys: keys(session), footer: 20 };
  const flat = axes.length === 2 ? frame({ ...common, x: axes[0], y: axes[1] }) : null;
  const on = flat
    ? { ...flat, at: (/** @type {number[]} */ [x, y]) => [flat.x.at(x), flat.y.at(y)] }
    : cube({ ...common, axes, view: viewpoint });
  /** @type {Placing} */
  const place = (row) =>
    axes.every(({ values, domain }) => values[row] >= domain[0] && values[row] <= domain[1])
      ? on.at(axes.map(({ values }) => values[row]))
      : null;
  on.area.append(cloud(session, place));
  const { quantity, domain } = palette(session);
  if (quantity && domain[1] > domain[0]) {
    const show = (/** @type {number} */ value) => figure(quantity, value);
    on.root.append(colourBar(title(quantity), domain, sequential, on.right, on.bottom + 41, show));
  }
  const hidden = session.designs().chosen.filter((row) => !place(row)).length;
  if (hidden > 0) {
    const words = `${counted(hidden, "design")} off the axes or without a value`;
    on.root.append(text(words, 4, on.bottom + 55, { fill: MUTED }));
  }
  const layer = on.root.appendChild(svg("g"));
  const mark = () => void fill(layer, highlights(session, place, on));
  mark();
  return { root: on.root, place, flat, mark };
}

/** Shows the box being dragged; returns what brushes both axes with it. @param {Session} session @param {Frame} on @param {number[]} from */
function boxing(session, on, from) {
  const box = on.root.appendChild(svg("rect", { fill: BLUE, "fill-opacity": 0.1, stroke: BLUE }));
  return {
    move: (/** @type {number[]} */ to) => {
      box.setAttribute("x", String(Math.min(from[0], to[0])));
      box.setAttribute("y", String(Math.min(from[1], to[1])));
      box.setAttribute("width", String(Math.abs(from[0] - to[0])));
      box.setAttribute("height", String(Math.abs(from[1] - to[1])));
    },
    end: (/** @type {number[]} */ to) => {
      const brush = { ...session.view.brush };
      [on.x, on.y].forEach((axis, i) => {
        const [a, b] = [from[i], to[i]].map((pixel) => tidy(axis.invert(pixel), axis.domain));
        brush[i ? session.view.y : session.view.x] = [Math.min(a, b), Math.max(a, b)];
      });
      session.set({ brush });
    },
  };
}

/** Moves the selection along an axis. @param {Session} session @param {string} name @param {number} step */
function walk(session, name, step) {
  const { values } = session.quantity(name);
  const { selected } = session;
  const rows = [...new Set([...session.designs().chosen, selected ?? -1])]
    .filter((row) => Number.isFinite(values[row]))
    .sort((a, b) => values[a] - values[b] || a - b);
  session.select(rows[rows.indexOf(selected ?? -1) + step]);
}

/** @param {Session} session */
export function scatterCard(session) {
  const viewpoint = { turn: 0.6, tilt: 0.35 };
  /** @type {Drawn | undefined} */
  let drawn;
  const plot = fitted((width) => (drawn = draw(session, width, viewpoint)).root);
  const under = (/** @type {number[]} */ pointer) =>
    drawn && nearest(session, drawn.place, pointer);
  const turn = (/** @type {number} */ round, /** @type {number} */ up) => {
    Object.assign(viewpoint, { turn: round, tilt: Math.min(1.4, Math.max(0.05, up)) });
    plot.redraw();
  };
  withTip(plot.element, (x, y) => describe(session, under([x, y])));
  clickOrDrag(
    plot.element,
    (pointer) => session.select(under(pointer)),
    (from) => {
      if (drawn?.flat) return boxing(session, drawn.flat, from);
      const start = { ...viewpoint };
      return {
        move: ([x, y]) => turn(start.turn + (x - from[0]) / 150, start.tilt + (y - from[1]) / 200),
      };
    },
  );
  /** @type {Record<string, () => void>} */
  const actions = {
    ArrowLeft: () => walk(session, session.view.x, -1),
    ArrowRight: () => walk(session, session.view.x, 1),
    ArrowDown: () => walk(session, session.view.y, -1),
    ArrowUp: () => walk(session, session.view.y, 1),
    "[": () => turn(viewpoint.turn - 0.15, viewpoint.tilt),
    "]": () => turn(viewpoint.turn + 0.15, viewpoint.tilt),
    p: () => session.pin(session.selected),
    Escape: () => session.set({ brush: {} }),
  };
  plot.element.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(actions, event.key) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actions[event.key]();
  });
  Object.assign(plot.element, { tabIndex: 0, id: "plot", role: "application" }).ariaLabel =
    "Designs. Arrow keys move the selection, P pins it, brackets turn three axes.";

  const bar = html("div", { class: "controls axes" });
  const choices = () => {
    const { x, y, z, colour, dominated, infeasible, zoom } = session.view;
    return [x, y, z, colour, dominated, infeasible, zoom];
  };
  const ticks = html("div", { class: "controls" });
  session.watch("front", choices, () => {
    fill(bar, ...controls(session));
    fill(ticks, ...switches(session));
  });
  session.watch("front", () => [session.designs(), ...choices()], plot.redraw);
  session.watch(
    "front",
    () => [session.selected, session.view.pins],
    () => drawn?.mark(),
  );
  const notes = html("p", { class: "caption", id: "sample" });
  session.watch(
    "front",
    () => [session.run],
    () => fill(notes, session.run.notes.join(" ")),
  );
  return card(
    { title: TITLE },
    [ticks, ...pictureTools(TITLE, plot.element)],
    bar,
    plot.element,
    notes,
  );
}
