// "I only have a number": the search for the algorithms and counters that give it.
import { traceCount } from "../engine/check.js";
import type { NumberReport, ProblemHandle } from "../wasm/arcstep.js";

/** As people write a count: `22725`, `22,725`, `22.725` or `22 725`. */
function readCount(text: string): number | undefined {
  return /^(\d{1,15}|\d{1,3}([,.'\s_]\d{3}){1,4})$/.test(text) ? Number(text.replace(/\D/g, "")) : undefined;
}

export class CountSearch {
  text = "";
  error: string | undefined;
  /** The number that was looked for, and what has been found so far. */
  found: (NumberReport & { count: number }) | undefined;
  #abort: AbortController | undefined;

  constructor(private readonly changed: () => void) {}

  get busy(): boolean {
    return this.#abort !== undefined;
  }

  async start(problem: ProblemHandle): Promise<void> {
    this.clear();
    const count = readCount(this.text.trim());
    if (count === undefined) {
      this.error = "Type a whole number, such as 392 or 22,725.";
      return;
    }
    const abort = new AbortController();
    this.#abort = abort;
    try {
      await traceCount(problem, count, abort.signal, (report) => {
        this.found = { ...report, count };
        this.changed();
      });
      this.stop();
    } catch (error) {
      if (!abort.signal.aborted) throw error;
    }
  }

  stop(): void {
    this.#abort?.abort();
    this.#abort = undefined;
    this.changed();
  }

  clear(): void {
    this.stop();
    this.found = this.error = undefined;
  }
}
