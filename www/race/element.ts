import { unsafeCSS } from "lit";
import playerStyles from "../player/styles/player.css?text";
import type { Stats, Status } from "../wasm/arcstep.js";
import { RACE_ATTRIBUTES } from "./attributes.js";
import { RaceElement } from "./base.js";
import { CONSTRAINT_RACE } from "./constraints.js";
import type { Standing } from "./field.js";
import raceStyles from "./race.css?text";

export type LaneResult = Standing<Status, Stats>;

export interface RaceDetail {
  work: number;
  results: LaneResult[];
}

/** Two to four algorithms on one puzzle, advancing by equal work. docs/embedding.md lists its attributes and events. */
export class ArcstepRace extends RaceElement<LaneResult> {
  static override styles = unsafeCSS(playerStyles + raceStyles);
  protected static override attributeNames = RACE_ATTRIBUTES;

  constructor() {
    super(CONSTRAINT_RACE);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "arcstep-race": ArcstepRace;
  }

  interface GlobalEventHandlersEventMap {
    /** The work has changed. At most one a frame, so fast play passes over steps. */
    "arcstep-race-step": CustomEvent<RaceDetail>;
    /** Every lane has ended. */
    "arcstep-race-finish": CustomEvent<RaceDetail>;
  }
}
