// The designs inside the brushes, as a table to sort, pick from and save.

/** @import { Session } from "./session.js" */
/** @import { Quantity } from "./data.js" */
import { card } from "../blocks.js";
import { button, fill, html, tick } from "../dom.js";
import { counted, number } from "../format.js";
import { csvStyle } from "../save.js";
import { heading } from "../table.js";
import { faults, figure } from "./data.js";
import { saveDesigns } from "./downloads.js";
import { PIN_LETTERS } from "./paint.js";
import { listed } from "./parallel.js";
import { cached } from "./session.js";

/** Rows are added as the reader scrolls, so that a brush redraws few. */
const PAGE = 60;
const MOST_ROWS_AT_ONCE = 600;

/** @param {Session} session */
function sorted(session) {
  const { sort } = session.view;
  const ranks = session.ranks();
  const values = session.run.named.get(sort.replace(/^-/, ""))?.values;
  const key = (/** @type {number} */ row) => (values ? values[row] : (ranks.get(row) ?? NaN));
  const sign = sort.startsWith("-") ? -1 : 1;
  const breach = (/** @type {number} */ row) =>
    session.run.margins.reduce((sum, margin) => sum - Math.min(0, margin.values[row] || 0), 0) ||
    Infinity;
  const { chosen } = session.designs();
  const keyed = chosen.filter((row) => !Number.isNaN(key(row)));
  const rest = chosen.filter((row) => Number.isNaN(key(row))).map((row) => [row, breach(row)]);
  return [
    ...keyed.sort((a, b) => sign * (key(a) - key(b))),
    ...rest.sort((a, b) => a[1] - b[1] || 0).map(([row]) => row),
  ];
}

/** @param {Session} session @param {Quantity[]} quantities */
function head(session, quantities) {
  const { sort } = session.view;
  const columns = [
    { name: "rank", label: "Rank", unit: "", description: "By your weights" },
    ...quantities,
  ];
  const cells = columns.map((column) => {
    const { name, label, description } = column;
    const order = sort === name ? "ascending" : sort === `-${name}` && "descending";
    const toggle = () => session.set({ sort: sort === name ? `-${name}` : name });
    const control = button("", toggle, { "aria-label": `Sort by ${label}`, title: description });
    return html(
      "th",
      { scope: "col", class: "number", "aria-sort": order },
      fill(control, ...heading(column)),
    );
  });
  cells.splice(2, 0, html("th", { scope: "col" }, "Remarks"));
  return html("thead", {}, html("tr", {}, ...cells));
}

/** @param {Session} session @param {Quantity[]} quantities @param {number} row */
function line(session, quantities, row) {
  const { run } = session;
  const pin = session.pinned.indexOf(row);
  const remarks = [
    ...(pin < 0 ? [] : [`Pin ${PIN_LETTERS[pin]}`]),
    ...(run.labels.get(row) ?? []),
    ...faults(run, row),
  ].join("; ");
  const said = remarks || (session.designs().onFront.has(row) ? "" : "Not on the front");
  const cell = (/** @type {string} */ words) => html("td", { class: "number" }, words);
  return html(
    "tr",
    { "data-row": row, "aria-selected": String(row === session.selected) },
    cell(number(session.ranks().get(row) ?? null)),
    cell(String(run.ids[row])),
    html("td", { class: "remarks", title: said }, said),
    ...quantities.slice(1).map((quantity) => cell(figure(quantity, quantity.values[row]))),
  );
}

/** @param {Session} session */
export function listCard(session) {
  const order = cached(
    () => [session.ranks(), session.view.sort],
    () => sorted(session),
  );
  const columns = cached(
    () => [session.run, session.view.axes, session.view.brush],
    () => [...new Set([session.quantity("id"), ...session.run.objectives, ...listed(session)])],
  );
  const body = html("tbody");
  const table = html("table", { role: "grid" });
  const hint = "Designs. Up and down move the selection, P pins it, Enter opens it.";
  const box = html(
    "div",
    { class: "scroll list", tabindex: 0, role: "group", "aria-label": hint },
    table,
  );
  const count = html("span", { id: "count", role: "status", class: "unit" });
  const grow = (/** @type {number} */ length) =>
    body.append(
      ...order()
        .slice(body.rows.length, length)
        .map((row) => line(session, columns(), row)),
    );
  session.watch(
    "front",
    () => [order(), columns(), session.view.pins],
    () => {
      const length = box.scrollTop > 0 ? Math.max(PAGE, body.rows.length) : PAGE;
      fill(table, head(session, columns()), fill(body));
      grow(length);
      fill(
        count,
        `${number(order().length)} of ${counted(session.designs().shown.length, "design")}`,
      );
    },
  );
  session.watch(
    "front",
    () => [session.selected],
    () => {
      const index = order().indexOf(session.selected ?? -1);
      if (index < MOST_ROWS_AT_ONCE) grow(index + 10);
      body.querySelector("[aria-selected=true]")?.setAttribute("aria-selected", "false");
      const row = body.rows[index];
      if (!row) return;
      row.ariaSelected = "true";
      const top = row.offsetTop - (table.tHead?.offsetHeight ?? 0);
      const bottom = row.offsetTop + row.offsetHeight - box.clientHeight;
      box.scrollTop = Math.min(top, Math.max(bottom, box.scrollTop));
    },
  );
  box.addEventListener("scroll", () => {
    if (box.scrollTop + 2 * box.clientHeight > box.scrollHeight) grow(body.rows.length + PAGE);
  });
  body.addEventListener("click", ({ target }) => {
    if (target instanceof Element) session.select(Number(target.closest("tr")?.dataset.row));
  });
  body.addEventListener("dblclick", () => session.set({ tab: "design" }));
  box.addEventListener("keydown", (event) => {
    if (event.target !== box || event.ctrlKey || event.metaKey) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) session.select(order()[order().indexOf(session.selected ?? -1) + step]);
    else if (event.key === "p") session.pin(session.selected);
    else if (event.key === "Enter") session.set({ tab: "design" });
    else return;
    event.preventDefault();
  });
  const csv = button("CSV", () => saveDesigns(session.run, order()), {
    "aria-label": "Save these designs as CSV",
  });
  const comma = tick("Decimal comma", false, (on) => (csvStyle.decimalComma = on));
  addEventListener("beforeprint", () => grow(MOST_ROWS_AT_ONCE));
  return card(
    { title: "Designs", wide: true },
    [count, html("div", { class: "controls" }, comma), csv],
    box,
  );
}
