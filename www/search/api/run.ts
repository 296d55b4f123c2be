import { wholeNumber } from "../../api/count.js";
import { type Drawing, Stepper } from "../../api/stepper.js";
import type {
  Options,
  PathInfo,
  RunEvent,
  RunHandle,
  Solution,
  Stats,
  Status,
  StepSize,
} from "../../wasm/search/arcstep.js";
import { startRun } from "../engine.js";
import { handleOf, type Problem } from "./problem.js";

export type RunOptions = Partial<Options>;

export type DrawOptions = Drawing<StepSize>;

/** One algorithm on one problem, as a stream of events that can be walked in both directions. */
export class Run extends Stepper<RunEvent, Status, Stats, StepSize> {
  readonly #handle: RunHandle;

  constructor(problem: Problem, options: RunOptions = {}) {
    const handle = startRun(handleOf(problem), options);
    super(handle, "expand", "successor");
    this.#handle = handle;
  }

  /** The path that was found, and its cost. */
  get solution(): Solution | undefined {
    return this.#handle.solution();
  }

  /** The first `most` paths of the frontier, in the order in which they would be taken. Deepening has none. */
  frontier(most = 100): PathInfo[] {
    return this.#handle.frontier(wholeNumber("the number of paths", most));
  }
}
