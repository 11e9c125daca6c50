// How the search went: a Page that the Java code writes from every evaluation.

/** @import { Viewing } from "./viewing.js" */
import { notices, pageBody } from "../blocks.js";
import { fill, html } from "../dom.js";
import { sentence } from "../server.js";
import { designsIn } from "./address.js";

/** @param {Viewing} viewing */
export function storyTab(viewing) {
  const element = html("div", {}, html("p", { role: "status" }, "Reading every evaluation…"));
  // Following a link to a design would drop the rest of the address: pins, brushes and limits.
  element.addEventListener("click", (event) => {
    if (!(event.target instanceof HTMLAnchorElement)) return;
    event.preventDefault();
    viewing.set({ tab: "design", design: designsIn(event.target.hash).design });
  });
  let busy = false;
  const load = async () => {
    if (busy) return;
    busy = true;
    const { stamp } = viewing.run;
    const content = await viewing.source
      .story()
      .then(pageBody, (failure) => [notices("warnings", [sentence(failure)])]);
    // Charts take their height only once they are on the page; until then the old one holds.
    element.style.minHeight = `${element.offsetHeight}px`;
    fill(element, ...content);
    busy = false;
    if (stamp !== viewing.run.stamp && viewing.view.tab === "run") void load();
  };
  viewing.watch("run", () => [viewing.run.stamp], load);
  return element;
}
