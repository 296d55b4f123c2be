// Checking a student's own steps. Each function works in slices, so a page stays responsive.
import { fitsOf, type Notation, readLog, replayLog, type Signal, traceCount } from "../engine/check.js";
import type { Input } from "../engine/input.js";
import type { Fit, LogReading, NumberMatch, Verdict } from "../wasm/arcstep.js";
import { wholeNumber } from "./count.js";
import { handleOf, type Problem } from "./problem.js";
import type { RunOptions } from "./run.js";

export interface LogOptions extends Notation {
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: Signal | undefined;
}

export interface Identified {
  /** The options under which the log is right, or else gets farthest. The plainest come first. */
  fits: Fit[];
  reading: LogReading;
}

export interface Checking {
  /** Whether some run of the algorithm gives this log, and if not, its first wrong line. */
  check(problem: Problem, log: Input, options?: RunOptions & LogOptions): Promise<Verdict>;
  /** Holds a log against every algorithm. */
  identify(problem: Problem, log: Input, options?: LogOptions): Promise<Identified>;
  /** The algorithms and counters that give exactly this count. If it is stopped, it gives those found so far. */
  explainCount(problem: Problem, count: number, options?: Pick<LogOptions, "signal">): Promise<NumberMatch[]>;
}

export async function check(problem: Problem, log: Input, options: RunOptions & LogOptions = {}): Promise<Verdict> {
  const { naming, firstValue, signal, ...algorithm } = options;
  const read = await readLog(handleOf(problem), log, { naming, firstValue }, { signal });
  try {
    const replay = await replayLog(read, algorithm, { signal });
    try {
      return replay.verdict();
    } finally {
      replay.free();
    }
  } finally {
    read.free();
  }
}

export async function identify(problem: Problem, log: Input, options: LogOptions = {}): Promise<Identified> {
  const { signal } = options;
  const read = await readLog(handleOf(problem), log, options, { signal });
  try {
    return { fits: await fitsOf(read, { signal }), reading: read.reading() };
  } finally {
    read.free();
  }
}

export async function explainCount(
  problem: Problem,
  count: number,
  { signal }: Pick<LogOptions, "signal"> = {},
): Promise<NumberMatch[]> {
  let matches: NumberMatch[] = [];
  await traceCount(handleOf(problem), wholeNumber("the count", count), signal, (report) => {
    matches = report.matches;
  }).catch((error: unknown) => {
    if (!signal?.aborted) throw error;
  });
  return matches;
}
