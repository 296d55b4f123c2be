// The moves that only a constraint solver has.
import { messageOf } from "../shell/errors.js";
import * as jobs from "../shell/jobs.js";
import { type Runner, RunTransport } from "../shell/transport.js";
import type { RunHandle } from "../wasm/arcstep.js";
import type { Puzzle } from "./puzzle.js";

export type Landmark = "pruning" | "guess" | "backtrack" | "change";

interface Steered extends Runner<RunHandle> {
  readonly puzzle: Puzzle | undefined;
  readonly selection: { focus?: number | undefined };
  notify(notice: string): void;
  revise(): void;
}

export class PlayerTransport extends RunTransport<RunHandle> {
  constructor(private readonly player: Steered) {
    super(player);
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
