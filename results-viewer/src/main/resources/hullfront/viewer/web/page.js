// Shows the Page that this file carries.

/** @import { Page } from "./types.js" */
import { masthead, pageBody } from "./blocks.js";
import { embedded, html } from "./dom.js";

/** @type {Page} */
const page = embedded();
document.body.append(masthead(page.title, page.subtitle), html("main", {}, ...pageBody(page)));
