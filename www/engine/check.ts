// Checking a log, in slices that leave a page responsive.
import {
  type Fit,
  type LogHandle,
  LogReader,
  type Naming,
  NumberHandle,
  type NumberReport,
  type ProblemHandle,
  type ReplayHandle,
} from "../wasm/arcstep.js";
import { workInSlices } from "./budget.js";
import { type Input, MAX_INPUT_BYTES, optionPairs, toBytes } from "./input.js";

/** How a log writes its variables and values. What is left out is worked out from the log. */
export interface Notation {
  naming?: Naming | undefined;
  /** The number of a queen's first row, or of the first color. */
  firstValue?: 0 | 1 | undefined;
}

/** An `AbortSignal`, described so that the API's types need no DOM library. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

export interface Watch {
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: Signal | undefined;
  /** Is told the share of the present stage that is done, from 0 to 1. */
  progress?: (share: number) => void;
}

/** In microseconds. Many quick turns must not earn a slow one a long budget. */
const LONGEST_TURN = 500;

interface Task {
  readonly progress: number;
  work(budget: number): boolean;
  free(): void;
}

/** Gives the task back when it is done, and frees it if it is stopped. */
async function complete<T extends Task>(task: T, { signal = { aborted: false }, progress }: Watch): Promise<T> {
  await workInSlices((budget) => {
    const done = task.work(Math.min(budget, LONGEST_TURN));
    progress?.(task.progress);
    return done || undefined;
  }, signal);
  if (!signal.aborted) return task;
  task.free();
  throw signal.reason;
}

/** Refuses a large log before it is copied anywhere. */
export function checkLogSize(bytes: number): void {
  if (bytes > MAX_INPUT_BYTES) throw new RangeError("the log is larger than 64 MiB; check its beginning alone");
}

export async function readLog(
  problem: ProblemHandle,
  log: Input,
  { naming, firstValue }: Notation,
  watch: Watch,
): Promise<LogHandle> {
  if (![undefined, 0, 1].includes(firstValue)) throw new RangeError(`firstValue must be 0 or 1, not ${firstValue}`);
  checkLogSize(typeof log === "string" ? log.length : (log?.byteLength ?? 0));
  const zero = firstValue === undefined ? undefined : firstValue === 0;
  return (await complete(new LogReader(problem, toBytes(log), naming?.toString(), zero), watch)).finish();
}

/** The log on a timeline, standing at its verdict. */
export function replayLog(log: LogHandle, options: object, watch: Watch): Promise<ReplayHandle> {
  return complete(log.replay(optionPairs(options)), watch);
}

/** The options under which the log gets farthest. */
export async function fitsOf(log: LogHandle, watch: Watch): Promise<Fit[]> {
  const identification = await complete(log.identify(), watch);
  const fits = identification.fits();
  identification.free();
  return fits;
}

/** `found` is given the report so far, whenever another run is over. */
export async function traceCount(
  problem: ProblemHandle,
  count: number,
  signal: Signal | undefined,
  found: (report: NumberReport) => void,
): Promise<void> {
  const search = new NumberHandle(problem, count);
  let reported = -1;
  const progress = (share: number): void => {
    if (share > reported) found(search.report());
    reported = share;
  };
  (await complete(search, { signal, progress })).free();
}
