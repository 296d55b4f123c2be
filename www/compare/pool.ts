// Shares trials out among workers, or does them in slices on the page where workers are blocked.
import { carryOut, type Job, type Result, type Start } from "./trial.js";

/** Who carries out the trials of a family of algorithms. */
export interface Crew {
  moduleBytes(): Promise<ArrayBuffer>;
  /** A worker's script. */
  code: string;
  start: Start;
  /** The most workers. */
  most: number;
}

export interface Work {
  /** Up to `count` of the jobs that nobody has taken yet. */
  take(count: number): Job[];
  record(result: Result): void;
}

/** How long a worker may take to start before the page does without it. */
const PATIENCE = 10_000;

/** Resolves when all is done or the signal aborts. `started` is told the number of workers, which may be 0. */
export async function share(
  crew: Crew,
  work: Work,
  signal: AbortSignal,
  started?: (workers: number) => void,
): Promise<void> {
  const module = await crew.moduleBytes();
  const url = URL.createObjectURL(new Blob([crew.code], { type: "text/javascript" }));
  const wanted = Math.min(navigator.hardwareConcurrency || 2, crew.most);
  const candidates = await Promise.all(Array.from({ length: wanted }, () => startWorker(url, module)));
  const workers = candidates.filter((worker) => worker !== undefined);
  URL.revokeObjectURL(url);
  try {
    if (signal.aborted) return;
    started?.(workers.length);
    const aborted = new Promise((stop) => signal.addEventListener("abort", stop));
    const feeding = workers.map((worker) => feed(worker, work));
    await (workers.length > 0 ? Promise.race([Promise.all(feeding), aborted]) : inSlices(crew.start, work, signal));
  } finally {
    for (const worker of workers) stop(worker);
  }
}

function stop(worker: Worker): void {
  worker.onmessage = null;
  worker.terminate();
}

/** A page's policy may refuse a worker by throwing, or by an error event. */
async function startWorker(url: string, module: ArrayBuffer): Promise<Worker | undefined> {
  try {
    const worker = new Worker(url);
    const ready = await new Promise<boolean>((settle) => {
      worker.onmessage = () => settle(true);
      worker.onerror = (event) => {
        event.preventDefault();
        settle(false);
      };
      setTimeout(settle, PATIENCE, false);
      worker.postMessage(module);
    });
    if (!ready) stop(worker);
    return ready ? worker : undefined;
  } catch {
    return undefined;
  }
}

/** Batches grow while they are quick, so that a worker does not wait on a busy page for each short trial. */
async function feed(worker: Worker, work: Work): Promise<void> {
  for (let size = 1, jobs = work.take(size); jobs.length > 0; jobs = work.take(size)) {
    const since = performance.now();
    let left = jobs.length;
    await new Promise<void>((done, fail) => {
      worker.onmessage = ({ data }: MessageEvent<Result>) => {
        work.record(data);
        if (--left === 0) done();
      };
      worker.onerror = (event) => fail(new Error(`A worker failed: ${event.message}`));
      worker.postMessage(jobs);
    });
    size = performance.now() - since < 100 ? Math.min(2 * size, 256) : Math.ceil(size / 2);
  }
}

async function inSlices(start: Start, work: Work, signal: AbortSignal): Promise<void> {
  let rested = performance.now();
  for (let [job] = work.take(1); job; [job] = work.take(1)) {
    const slices: Iterator<void, Result> = carryOut(job, start);
    for (let slice = slices.next(); ; slice = slices.next()) {
      if (slice.done) work.record(slice.value);
      if (performance.now() - rested >= 8) {
        await new Promise((resume) => setTimeout(resume));
        rested = performance.now();
      }
      if (signal.aborted) return void slices.return?.();
      if (slice.done) break;
    }
  }
}
