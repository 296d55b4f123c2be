// A search for an iframe.
import type {} from "../search/element.js";
import { ATTRIBUTES } from "../search/settings.js";
import { runEmbedded } from "./parts/embedded.js";

runEmbedded(document.querySelector("arcstep-search"), ATTRIBUTES);
