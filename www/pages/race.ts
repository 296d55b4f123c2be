// One race that fills the page.

import { RACE_ATTRIBUTES } from "../race/attributes.js";
import type {} from "../race/element.js";
import { runApp } from "./parts/app.js";

const race = document.querySelector("arcstep-race");
if (race) runApp(race, RACE_ATTRIBUTES, () => race.results && race.moment);
