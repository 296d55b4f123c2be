import { type Frame, ShellElement } from "../shell/element.js";
import { Guest } from "../shell/guest.js";
import type { Field, Standing } from "./field.js";
import { Race } from "./race.js";
import type { Sport } from "./sport.js";
import { RaceFrame } from "./views/frame.js";

/** Two to four algorithms of one family on one problem, advancing by equal work. */
export abstract class RaceElement<Result extends Standing> extends ShellElement {
  readonly #race: Race;
  protected readonly frame: Frame;
  protected readonly guest: Guest<Race>;
  #reported: [Field?, number?] = [];

  protected constructor(sport: Sport) {
    super();
    this.#race = new Race(this, sport);
    this.frame = new RaceFrame(this.#race);
    this.guest = new Guest(this.#race);
  }

  /** The units of work that each lane has done, unless it needed fewer. Setting it seeks. */
  get work(): number {
    return this.guest.sync().field?.work ?? 0;
  }

  set work(work: number | string) {
    this.setAttribute("work", String(work));
  }

  /** How each lane stands. Undefined while there is no race: before `ready`, or after an error. */
  get results(): Result[] | undefined {
    return this.guest.sync().field?.results as Result[] | undefined;
  }

  /** Goes to the first decision at which the lanes differ, if there is one, and takes the measure that counts those. */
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
