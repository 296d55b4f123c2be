import { moduleBytes } from "../engine/load.js";
import type { ExperimentHandle, Options, ProblemHandle, TrialInfo } from "../wasm/arcstep.js";
import { start } from "./attempt.js";
import { type Crew, share } from "./pool.js";
import type { Setup } from "./setup.js";
import type { Job, Result } from "./trial.js";
import code from "./worker.ts?text";

export interface Trial extends TrialInfo {
  index: number;
  /** Known once it has run. */
  status?: string;
}

const CREW: Crew = { moduleBytes, code, start, most: 8 };

let made = 0;

/** An experiment that is being carried out, or has been. */
export class Results {
  /** Tells one from the next. */
  readonly serial = made++;
  readonly experiment: ExperimentHandle;
  readonly trials: readonly Trial[];
  /** The latest pass: the first has every trial, and a later one those that were stopped, with a raised budget. */
  pass: { done: number; all: number; budget?: string | undefined } = { done: 0, all: 0 };
  /** How many trials could go on, as of the end of the last pass. */
  unfinished = 0;
  state: "running" | "finished" | "cancelled" = "running";
  /** Unknown until they have started. With none, the page does the work itself. */
  workers: number | undefined;
  #cancel = new AbortController();

  constructor(readonly setup: Setup) {
    this.experiment = setup.experiment;
    this.trials = Array.from({ length: this.experiment.length }, (_, index) => ({
      index,
      ...this.experiment.trial(index),
    }));
  }

  /** Whether an algorithm runs more than once on a puzzle. */
  get repeats(): boolean {
    return this.trials.length > this.setup.puzzles.length * this.setup.algorithms.length;
  }

  /** Makes one pass, or as many as it takes for every run to finish. */
  async carryOut(changed: () => void, toTheEnd = false): Promise<void> {
    [this.#cancel, this.state] = [new AbortController(), "running"];
    const { signal } = this.#cancel;
    try {
      do await this.#makePass(changed, signal);
      while (toTheEnd && !signal.aborted && this.experiment.nextPass().unfinished > 0);
    } finally {
      if (!signal.aborted) this.#stop(this.pass.done === this.pass.all ? "finished" : "cancelled");
    }
  }

  #makePass(changed: () => void, signal: AbortSignal): Promise<void> {
    const { experiment } = this;
    const { trials, budget } = experiment.nextPass();
    this.pass = { done: 0, all: trials.length, budget };
    changed();
    // Every first run comes before any second, so that the table fills evenly. Jobs are taken from the end.
    const waiting = trials
      .flatMap((index) => this.trials[index] ?? [])
      .sort((a, b) => b.run - a.run || b.index - a.index);
    const shortest = this.trials.length > 2000 ? 0.5 : 4;
    const take = (count: number): Job[] =>
      (signal.aborted ? [] : waiting.splice(-count).reverse()).map(({ index }) => {
        const source = this.describe(index, (problem) => problem.source());
        return { index, source, options: experiment.nextOptions(index), shortest };
      });
    const record = ({ index, outcome }: Result): void => {
      const trial = this.trials[index];
      if (signal.aborted || !trial) return;
      experiment.record(index, outcome);
      trial.status = outcome.status;
      this.pass.done++;
      changed();
    };
    return share(CREW, { take, record }, signal, (workers) => {
      this.workers = workers;
    });
  }

  /** Lends a trial's problem and options. */
  describe<T>(index: number, use: (problem: ProblemHandle, options: Options) => T): T {
    const problem = this.experiment.problem(index);
    try {
      return use(problem, this.experiment.options(index));
    } finally {
      problem.free();
    }
  }

  /** Keeps the runs that have ended. */
  cancel(): void {
    if (this.state === "running") this.#stop("cancelled");
  }

  #stop(state: Results["state"]): void {
    [this.state, this.unfinished] = [state, this.experiment.nextPass().unfinished];
    this.#cancel.abort();
  }

  dispose(): void {
    this.cancel();
    this.experiment.free();
  }
}
