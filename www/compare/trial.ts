// Carrying out one trial, in a worker or on the page alike.
import { workFor } from "../engine/budget.js";
import { optionPairs } from "../engine/input.js";
import { read } from "../engine/read.js";
import { AttemptHandle, type Options, type ProblemHandle, type TrialOutcome } from "../wasm/arcstep.js";

export interface Job {
  index: number;
  source: string;
  options: Options;
  /** A shorter run is repeated for this many milliseconds and its time averaged, since browsers blur their clocks. */
  shortest: number;
}

export interface Result {
  index: number;
  outcome: TrialOutcome;
}

const SLICE = 8;
const warmed = new Set<string>();

function start({ source, options }: Job): AttemptHandle {
  const reading = read(source);
  const problem = reading.problem(0) as ProblemHandle;
  reading.free();
  try {
    return new AttemptHandle(problem, optionPairs(options));
  } finally {
    problem.free();
  }
}

/** Yields between slices of a few milliseconds. Only the slices are timed. */
export function* carryOut(job: Job): Generator<void, Result> {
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
function* warmUp(attempt: AttemptHandle, options: Options): Generator<void> {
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
