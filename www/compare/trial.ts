// Carrying out one trial, in a worker or on the page alike.
import { workFor } from "../engine/budget.js";
import type { TrialOutcome } from "../wasm/arcstep.js";

export interface Job {
  index: number;
  source: string;
  options: object;
  /** A shorter run is repeated for this many milliseconds and its time averaged, since browsers blur their clocks. */
  shortest: number;
}

export interface Result {
  index: number;
  outcome: TrialOutcome;
}

/** A trial under way, of either family of algorithms. */
interface Attempt {
  restart(): void;
  /** Tells whether it has ended. */
  work(events: number): boolean;
  outcome(microseconds: number): TrialOutcome;
  free(): void;
}

export type Start = (job: Job) => Attempt;

const SLICE = 8;
const warmed = new Set<string>();

/** Yields between slices of a few milliseconds. Only the slices are timed. */
export function* carryOut(job: Job, start: Start): Generator<void, Result> {
  const attempt = start(job);
  try {
    yield* warmUp(attempt, job.options);
    let [spent, ended, done] = [0, 0, false];
    for (let fresh = true; !done; fresh = false) {
      if (!fresh) yield;
      const since = performance.now();
      if (fresh) attempt.restart();
      done = workFor(SLICE, (events) => {
        if (!attempt.work(events)) return false;
        ended++;
        if (spent + performance.now() - since >= job.shortest) return true;
        attempt.restart();
        return false;
      });
      spent += performance.now() - since;
    }
    return { index: job.index, outcome: attempt.outcome(Math.round((1000 * spent) / ended)) };
  } finally {
    attempt.free();
  }
}

/** A browser optimizes code only once it has run for a while, which would count against whoever came first. */
function* warmUp(attempt: Attempt, options: object): Generator<void> {
  const kind = JSON.stringify({ ...options, seed: 0, limit: 0 });
  if (warmed.has(kind)) return;
  warmed.add(kind);
  for (let slice = 0; slice < 4; slice++) {
    workFor(SLICE, (events) => {
      if (attempt.work(events)) attempt.restart();
      return false;
    });
    yield;
  }
}
