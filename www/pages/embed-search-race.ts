// A race of search algorithms for an iframe.
import type {} from "../search/race.js";
import { RACE_ATTRIBUTES } from "../search/settings.js";
import { runEmbedded } from "./parts/embedded.js";

runEmbedded(document.querySelector("arcstep-search-race"), RACE_ATTRIBUTES);
