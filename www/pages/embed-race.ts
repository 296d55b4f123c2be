// A race for an iframe.

import { RACE_ATTRIBUTES } from "../race/attributes.js";
import type {} from "../race/element.js";
import { runEmbedded } from "./parts/embedded.js";

runEmbedded(document.querySelector("arcstep-race"), RACE_ATTRIBUTES);
