// The designs inside the brushes, as a table to sort, pick from and save.

/** @import { Viewing } from "./viewing.js" */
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
import { cached } from "./viewing.js";

/** Rows are added as the reader scrolls, so that a brush redraws few. */
const PAGE = 60;
const MOST_ROWS_AT_ONCE = 600;

/** @param {Viewing} viewing */
function sorted(viewing) {
  const { sort } = viewing.view;
  const ranks = viewing.ranks();
  const values = viewing.run.named.get(sort.replace(/^-/, ""))?.values;
  const key = (/** @type {number} */ row) => (values ? values[row] : (ranks.get(row) ?? NaN));
  const sign = sort.startsWith("-") ? -1 : 1;
  const breach = (/** @type {number} */ row) =>
    viewing.run.margins.reduce((sum, margin) => sum - Math.min(0, margin.values[row] || 0), 0) ||
    Infinity;
  const { chosen } = viewing.designs();
  const keyed = chosen.filter((row) => !Number.isNaN(key(row)));
  const rest = chosen.filter((row) => Number.isNaN(key(row))).map((row) => [row, breach(row)]);
  return [
    ...keyed.sort((a, b) => sign * (key(a) - key(b))),
    ...rest.sort((a, b) => a[1] - b[1] || 0).map(([row]) => row),
  ];
}

/** @param {Viewing} viewing @param {Quantity[]} quantities */
function head(viewing, quantities) {
  const { sort } = viewing.view;
  const columns = [
    { name: "rank", label: "Rank", unit: "", description: "By your weights" },
    ...quantities,
  ];
  const cells = columns.map((column) => {
    const { name, label, description } = column;
    const order = sort === name ? "ascending" : sort === `-${name}` && "descending";
    const toggle = () => viewing.set({ sort: sort === name ? `-${name}` : name });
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

/** @param {Viewing} viewing @param {Quantity[]} quantities @param {number} row */
function line(viewing, quantities, row) {
  const { run } = viewing;
  const pin = viewing.pinned.indexOf(row);
  const remarks = [
    ...(pin < 0 ? [] : [`Pin ${PIN_LETTERS[pin]}`]),
    ...(run.labels.get(row) ?? []),
    ...faults(run, row),
  ].join("; ");
  const said = remarks || (viewing.designs().onFront.has(row) ? "" : "Not on the front");
  const cell = (/** @type {string} */ words) => html("td", { class: "number" }, words);
  return html(
    "tr",
    { "data-row": row, "aria-selected": String(row === viewing.selected) },
    cell(number(viewing.ranks().get(row) ?? null)),
    cell(String(run.ids[row])),
    html("td", { class: "remarks", title: said }, said),
    ...quantities.slice(1).map((quantity) => cell(figure(quantity, quantity.values[row]))),
  );
}

/** @param {Viewing} viewing */
export function listCard(viewing) {
  const order = cached(
    () => [viewing.ranks(), viewing.view.sort],
    () => sorted(viewing),
  );
  const columns = cached(
    () => [viewing.run, viewing.view.axes, viewing.view.brush],
    () => [...new Set([viewing.quantity("id"), ...viewing.run.objectives, ...listed(viewing)])],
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
        .map((row) => line(viewing, columns(), row)),
    );
  viewing.watch(
    "front",
    () => [order(), columns(), viewing.view.pins],
    () => {
      const length = box.scrollTop > 0 ? Math.max(PAGE, body.rows.length) : PAGE;
      fill(table, head(viewing, columns()), fill(body));
      grow(length);
      fill(
        count,
        `${number(order().length)} of ${counted(viewing.designs().shown.length, "design")}`,
      );
    },
  );
  viewing.watch(
    "front",
    () => [viewing.selected],
    () => {
      const index = order().indexOf(viewing.selected ?? -1);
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
    if (target instanceof Element) viewing.select(Number(target.closest("tr")?.dataset.row));
  });
  body.addEventListener("dblclick", () => viewing.set({ tab: "design" }));
  box.addEventListener("keydown", (event) => {
    if (event.target !== box || event.ctrlKey || event.metaKey) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) viewing.select(order()[order().indexOf(viewing.selected ?? -1) + step]);
    else if (event.key === "p") viewing.pin(viewing.selected);
    else if (event.key === "Enter") viewing.set({ tab: "design" });
    else return;
    event.preventDefault();
  });
  const csv = button("CSV", () => saveDesigns(viewing.run, order()), {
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
