// The app: one player that fills the page.
import type {} from "../player/element.js";
import { ATTRIBUTES } from "../player/settings.js";
import { runApp, SOLVER_OPENING } from "./parts/app.js";

const player = document.querySelector("arcstep-player");
if (player) runApp(player, ATTRIBUTES, () => player.status && player.moment, SOLVER_OPENING);
