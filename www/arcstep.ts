// The entry of dist/arcstep.js: defines the elements.
import { ArcstepPlayer } from "./player/element.js";
import { ArcstepRace } from "./race/element.js";

export type { PlayerEvents, PracticeResult, StepDetail } from "./player/events.js";
export type { LaneResult, RaceDetail } from "./race/element.js";
export type { PracticeProgress } from "./shell/practice/result.js";
export type { ArcstepPlayer, ArcstepRace };

// A page may load the script twice.
if (!customElements.get("arcstep-player")) customElements.define("arcstep-player", ArcstepPlayer);
if (!customElements.get("arcstep-race")) customElements.define("arcstep-race", ArcstepRace);
