import { startRun } from "../engine/options.js";
import type { Options, RunEvent, RunHandle, Stats, Status, StepSize, Value } from "../wasm/arcstep.js";
import { handleOf, type Problem } from "./problem.js";
import { type Drawing, Stepper } from "./stepper.js";

export type RunOptions = Partial<Options>;

export type DrawOptions = Drawing<StepSize>;

/** One algorithm on one problem, as a stream of events that can be walked in both directions. */
export class Run extends Stepper<RunEvent, Status, Stats, StepSize> {
  readonly #handle: RunHandle;

  constructor(problem: Problem, options: RunOptions = {}) {
    const handle = startRun(handleOf(problem), options);
    super(handle, "search", "check");
    this.#handle = handle;
  }

  /** The values left to each variable, ascending. */
  get domains(): Value[][] {
    return this.#handle.domains();
  }

  /** Lets a solved run go on, as if its last assignment had failed. Tells whether it can. */
  nextSolution(): boolean {
    return this.#handle.nextSolution();
  }
}
