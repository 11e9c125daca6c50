// The viewer of one run, in a file or served live.

import { masthead, notices } from "./blocks.js";
import { button, embedded, fill, html } from "./dom.js";
import { TABS, designsIn, read } from "./run/address.js";
import { designTab } from "./run/design.js";
import { listCard } from "./run/list.js";
import { limitsCard, weightsCard } from "./run/sliders.js";
import { parallelCard } from "./run/parallel.js";
import { pinnedTab } from "./run/pinned.js";
import { scatterCard } from "./run/scatter.js";
import { Session } from "./run/session.js";
import { fileSource, liveSource } from "./run/source.js";
import { storyTab } from "./run/story.js";
import { summaryCard } from "./run/summary.js";
import { polling, sentence } from "./server.js";

/** @param {Session} session */
function frontTab(session) {
  return html(
    "div",
    { class: "explore" },
    scatterCard(session),
    summaryCard(session),
    parallelCard(session),
    html("div", { class: "choose" }, limitsCard(session), weightsCard(session)),
    listCard(session),
  );
}

/** @param {Session} session */
function header(session) {
  const element = html("div");
  const draw = () => {
    const { run, view, source, pinned } = session;
    const tabs = Object.entries(TABS).map(([tab, name]) =>
      button(
        tab === "pinned" && pinned.length > 0 ? `${name} ${pinned.length}` : name,
        () => session.set({ tab }),
        {
          "aria-label": name,
          "aria-current": tab === view.tab && "page",
        },
      ),
    );
    const home = source.live && html("a", { href: "/" }, "All runs");
    fill(element, masthead(run.title, run.subtitle, html("nav", {}, ...tabs, home)));
    document.title = `${run.title} · Hullfront`;
  };
  session.watch("", () => [session.run, session.view.tab, session.view.pins], draw);
  return element;
}

/** Keeps up with a search, and with designs that the reader asks for by number. @param {Session} session */
function following(session) {
  let asked = 0;
  const reload = async () => {
    const { design, pins } = session.view;
    const turn = ++asked;
    const run = await session.source.run(design === null ? pins : [design, ...pins]);
    if (turn === asked) session.follow(run);
  };
  session.watch(
    "",
    () => [session.view.design, session.view.pins],
    () => {
      const { design, pins } = session.view;
      const missing = [design, ...pins].some((id) => id !== null && !session.run.rowOf.has(id));
      // If this fails so does the next poll, which says why.
      if (missing) reload().catch(() => undefined);
    },
  );
  return polling(async () => {
    if ((await session.source.stamp()) !== session.run.stamp) await reload();
  });
}

async function start() {
  const data = embedded();
  const source = data.live ? liveSource() : fileSource(data);
  const { design, pins } = designsIn(location.hash);
  const session = new Session(source, await source.run(design === null ? pins : [design, ...pins]));
  const top = header(session);
  const remarks = html("div");
  const main = html("main", {}, source.live && following(session), remarks);
  session.watch(
    "",
    () => [session.run],
    () => fill(remarks, notices("warnings", session.run.warnings)),
  );
  const builders = { front: frontTab, design: designTab, pinned: pinnedTab, run: storyTab };
  for (const [tab, build] of Object.entries(builders)) {
    const body = main.appendChild(html("div", { id: `${tab}-tab` }, build(session)));
    session.watch(
      "",
      () => [session.view.tab],
      () => (body.hidden = tab !== session.view.tab),
    );
  }
  document.body.append(top, main);
  session.refresh();
  addEventListener("hashchange", () => {
    session.view = read(location.hash, session.run);
    session.refresh();
  });
}

start().catch((failure) => {
  const alert = html("p", { class: "warnings", role: "alert" }, sentence(failure));
  document.body.append(masthead("This run cannot be shown", ""), html("main", {}, alert));
  if (!embedded().live) throw failure;
});
