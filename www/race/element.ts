import { unsafeCSS } from "lit";
import playerStyles from "../player/styles/player.css?text";
import { type Frame, ShellElement } from "../shell/element.js";
import { Guest } from "../shell/guest.js";
import type { Field, LaneResult } from "./field.js";
import raceStyles from "./race.css?text";
import { Race } from "./race.js";
import { RACE_ATTRIBUTES } from "./settings.js";
import { RaceFrame } from "./views/frame.js";

export interface RaceDetail {
  work: number;
  results: LaneResult[];
}

/** Two to four algorithms on one puzzle, advancing by equal work. docs/race.md lists its attributes and events. */
export class ArcstepRace extends ShellElement {
  static override styles = unsafeCSS(playerStyles + raceStyles);
  protected static override attributeNames = RACE_ATTRIBUTES;

  readonly #race = new Race(this);
  protected readonly frame: Frame = new RaceFrame(this.#race);
  protected readonly guest = new Guest(this.#race);
  #reported: [Field?, number?] = [];

  /** The assignments or checks that each lane has made, unless it needed fewer. Setting it seeks. */
  get work(): number {
    return this.guest.sync().field?.work ?? 0;
  }

  set work(work: number | string) {
    this.setAttribute("work", String(work));
  }

  /** How each lane stands. Undefined while there is no race: before `ready`, or after an error. */
  get results(): LaneResult[] | undefined {
    return this.guest.sync().field?.results;
  }

  /** Goes to the first assignment at which the lanes differ, if there is one, and measures by assignments. */
  firstDifference(): Promise<void> {
    return this.guest.whenReady(({ transport }) => transport.firstDifference());
  }

  protected report(): void {
    const [{ field }, [lastField, lastWork]] = [this.#race, this.#reported];
    this.#reported = [field, field?.work];
    if (!field || field.work === (field === lastField ? lastWork : 0)) return;
    // Read before any listener runs, since one may replace the race.
    const { work, results, ended } = field;
    this.emit("arcstep-race-step", { work, results });
    if (ended) this.emit("arcstep-race-finish", { work, results });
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
