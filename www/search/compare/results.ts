import { type Crew, share } from "../../compare/pool.js";
import type { Job, Result } from "../../compare/trial.js";
import { type Study, StudyHandle, type StudyTrial } from "../../wasm/search/arcstep.js";
import { moduleBytes } from "../engine.js";
import { start } from "./attempt.js";
import code from "./worker.ts?text";

/** Few workers, since each may hold a large frontier. */
const CREW: Crew = { moduleBytes, code, start, most: 3 };

/** An experiment that is being carried out, or has been. */
export class Results {
  readonly handle: StudyHandle;
  readonly study: Study;
  readonly trials: StudyTrial[];
  readonly sizes: number[];
  done = 0;
  state: "Running" | "Finished" | "Cancelled" = "Running";
  readonly #cancel = new AbortController();

  /** Throws if there is no such experiment, or no such size in it. */
  constructor(name: string, largest: number | undefined) {
    this.handle = new StudyHandle(name, largest);
    this.study = StudyHandle.all().find((study) => study.name === name) as Study;
    this.trials = this.handle.trials();
    this.sizes = [...new Set(this.trials.map(({ size }) => size))];
  }

  /** The small problems come first, so the plot grows from the left. */
  async carryOut(changed: () => void): Promise<void> {
    const { signal } = this.#cancel;
    const waiting = this.trials.map(({ source, options }, index): Job => ({ index, source, options, shortest: 1 }));
    // Sizes grow steeply, so a batch of quick trials says nothing about the next.
    const take = (count: number): Job[] => (signal.aborted ? [] : waiting.splice(0, Math.min(count, 4)));
    const record = ({ index, outcome }: Result): void => {
      if (signal.aborted) return;
      this.handle.record(index, outcome);
      this.done++;
      changed();
    };
    try {
      await share(CREW, { take, record }, signal);
    } finally {
      this.state = this.done === this.trials.length ? "Finished" : "Cancelled";
    }
  }

  /** Keeps the runs that have ended. */
  cancel(): void {
    this.#cancel.abort();
  }

  dispose(): void {
    this.cancel();
    this.handle.free();
  }
}
