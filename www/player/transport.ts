// The moves that only a constraint solver has.
import type { Job } from "../shell/clock.js";
import { messageOf } from "../shell/errors.js";
import * as jobs from "../shell/jobs.js";
import { type Runner, RunTransport } from "../shell/transport.js";
import type { Beat, RunHandle } from "../wasm/arcstep.js";
import type { Puzzle } from "./puzzle.js";
import { type Detail, USUAL_SPEED } from "./settings.js";

export type Landmark = "pruning" | "guess" | "backtrack" | "change";

interface Steered extends Runner<RunHandle> {
  readonly detail: Detail;
  readonly beat: Beat | undefined;
  readonly racing: boolean;
  readonly puzzle: Puzzle | undefined;
  readonly selection: { focus?: number | undefined };
  notify(notice: string): void;
  revise(): void;
}

/** Milliseconds for which the way to the next stop is not shown. */
const UNSEEN_SEARCH = 300;

export class PlayerTransport extends RunTransport<RunHandle> {
  constructor(private readonly player: Steered) {
    super(player);
  }

  override get interval(): number {
    const { beat, settings } = this.player;
    return beat ? (beat.dwell * USUAL_SPEED) / settings.speed : super.interval;
  }

  protected override get stops(): string {
    return this.player.detail;
  }

  /** At `auto`, each step stays for a time of its own, unless the speed is too high for that to matter. */
  protected override playJob(run: RunHandle): Job {
    const even = super.playJob(run);
    // The first step comes at once.
    let [waited, searched] = [Number.POSITIVE_INFINITY, 0];
    const job: Job = {
      kind: "play",
      work: (elapsed) => {
        const paced = this.player.detail === "auto" && !this.player.racing;
        waited = paced ? waited + elapsed : 0;
        job.resting = paced;
        if (!paced) return even.work(elapsed);
        if (waited < this.interval) return false;
        const arrived = jobs.skip(run, "auto", true).work(0);
        [waited, searched] = arrived ? [0, 0] : [waited, searched + elapsed];
        job.resting = !arrived && searched < UNSEEN_SEARCH;
        return run.status !== "running";
      },
    };
    return job;
  }

  skip(to: Landmark, forward: boolean): Promise<void> {
    const { player } = this;
    const { focus } = player.selection;
    if (to === "change" && focus === undefined) {
      player.notify(`Select a ${player.puzzle?.info.noun} on the board first.`);
      return Promise.resolve();
    }
    const what = to === "change" ? `change to ${player.puzzle?.info.names[focus ?? 0]}` : to;
    const missing = (): void => player.notify(`There is no ${forward ? "later" : "earlier"} ${what} in this run.`);
    return this.start((run) => jobs.skip(run, to, forward, focus, missing));
  }

  /** Lets a solved run go on, and takes its first step. */
  nextSolution(): Promise<void> {
    const { run } = this.player;
    if (!run?.nextSolution()) return Promise.resolve();
    jobs.explore(run);
    return this.step();
  }

  /** Changes the course of the run, or says why that cannot be done. */
  steer(choose: (run: RunHandle) => void): void {
    const { player } = this;
    if (!player.run) return;
    this.pause();
    try {
      choose(player.run);
      player.moved();
      jobs.explore(player.run);
    } catch (error) {
      player.notify(messageOf(error));
    }
    player.revise();
  }
}
