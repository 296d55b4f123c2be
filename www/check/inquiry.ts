// One check of one log: reading it, finding its algorithm if nobody has said, and judging it.
import { fitsOf, type Notation, readLog, replayLog, type Watch } from "../engine/check.js";
import type { Input } from "../engine/input.js";
import { methodOf } from "../engine/method.js";
import { startRun } from "../engine/options.js";
import type { Attributes } from "../shell/settings.js";
import type { Fit, Options, ProblemHandle, ReplayHandle, Verdict } from "../wasm/arcstep.js";

export interface Finding {
  run: ReplayHandle;
  verdict: Verdict;
  /** Those that it was judged by. */
  options: Options;
  title: string;
  /** If no algorithm was named: all under which the log gets farthest. It was judged by the first. */
  fits: Fit[] | undefined;
}

/** Every option, from those that are given. Throws for bad ones. */
export function allOptions(problem: ProblemHandle, given: Attributes): Options {
  const run = startRun(problem, given);
  const options = run.options();
  run.free();
  return options;
}

export class Inquiry {
  stage = "";
  /** Of this stage, from 0 to 1. */
  share = 0;
  readonly #abort = new AbortController();

  constructor(private readonly changed: () => void) {}

  get stopped(): boolean {
    return this.#abort.signal.aborted;
  }

  /** It must be stopped before the problem is freed. */
  stop(): void {
    this.#abort.abort();
  }

  async run(problem: ProblemHandle, input: Input, notation: Notation, said: Attributes | undefined): Promise<Finding> {
    const log = await readLog(problem, input, notation, this.#enter("Reading the log"));
    let run: ReplayHandle | undefined;
    try {
      const fits = said ? undefined : await fitsOf(log, this.#enter("Trying each algorithm"));
      this.#abort.signal.throwIfAborted();
      // With no fit, the checker has a reason to refuse the problem, which it gives under any options.
      const options = allOptions(problem, said ?? fits?.[0]?.options ?? {});
      run = await replayLog(log, options, this.#enter("Checking each step"));
      return { run, verdict: run.verdict(), options, title: methodOf(options).title, fits };
    } catch (error) {
      run?.free();
      throw error;
    } finally {
      log.free();
    }
  }

  #enter(stage: string): Watch {
    const progress = (share: number): void => {
      const moved = stage !== this.stage || share - this.share >= 0.01;
      if (!moved) return;
      [this.stage, this.share] = [stage, share];
      this.changed();
    };
    progress(0);
    return { signal: this.#abort.signal, progress };
  }
}
