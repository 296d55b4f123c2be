// The commands that move a race, each cut into shares that fit in a frame.
import { workFor } from "../engine/budget.js";
import type { Job } from "../shell/clock.js";
import { accrue } from "../shell/jobs.js";
import type { State } from "../shell/state.js";
import { Transport } from "../shell/transport.js";
import type { Field } from "./field.js";

/** Milliseconds of a frame for the solvers. The rest is for drawing the boards. */
const SHARE = 8;

export class RaceTransport extends Transport {
  /** The last command looked for a difference, and there is none. */
  agreed = false;

  constructor(private readonly race: State & { field: Field | undefined }) {
    super(race.clock);
  }

  play(): Promise<void> {
    if (this.race.field?.ended) this.seek(0);
    // The first step comes at once.
    let due = 1;
    return this.#start({ kind: "play" }, (field, elapsed) => {
      const [{ speed }, from] = [this.race.settings, field.work];
      due = Number.isFinite(speed) ? accrue(due, elapsed, speed) : Number.MAX_SAFE_INTEGER;
      head(field, from + Math.floor(due));
      due -= field.work - from;
      return field.ended;
    });
  }

  override pause(): void {
    super.pause();
    this.race.field?.level();
  }

  step(by = 1): Promise<void> {
    return this.seek(Math.max((this.race.field?.work ?? 0) + by, 0));
  }

  back(): Promise<void> {
    return this.step(-1);
  }

  seek(goal: number): Promise<void> {
    return this.#start(Number.isFinite(goal) ? { kind: "seek", goal } : { kind: "finish" }, (field) =>
      head(field, goal),
    );
  }

  /** Lanes are at the same decision when they have done equal work by the first measure, so it goes over to that. */
  firstDifference(): Promise<void> {
    const { race } = this;
    if (race.field?.fine && race.field.fork !== 0) race.restartWith({ by: undefined });
    race.field?.level();
    return this.#start({ kind: "skip" }, (field) => {
      if (!workFor(SHARE, (events) => field.findFork(events))) return false;
      this.agreed = !field.fork;
      return !field.fork || head(field, field.fork);
    });
  }

  #start(job: Omit<Job, "work">, work: (field: Field, elapsed: number) => boolean): Promise<void> {
    const { race } = this;
    const { field } = race;
    this.agreed = false;
    return field ? race.clock.start({ ...job, work: (elapsed) => work(field, elapsed) }) : Promise.resolve();
  }
}

function head(field: Field, goal: number): boolean {
  return workFor(SHARE, (events) => field.move(goal, events));
}
