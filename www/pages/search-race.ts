// One race of search algorithms that fills the page.
import type {} from "../search/race.js";
import { RACE_ATTRIBUTES } from "../search/settings.js";
import { runApp } from "./parts/app.js";

const race = document.querySelector("arcstep-search-race");
if (race) runApp(race, RACE_ATTRIBUTES, () => race.results && race.moment);
