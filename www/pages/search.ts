// One search that fills the page.
import type {} from "../search/element.js";
import { ATTRIBUTES } from "../search/settings.js";
import { runApp } from "./parts/app.js";

const search = document.querySelector("arcstep-search");
if (search) runApp(search, ATTRIBUTES, () => search.status && search.moment);
