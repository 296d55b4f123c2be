// The wasm module of state-space search, and the ways into it.
import { type Input, optionPairs, ParseError, toBytes } from "../engine/input.js";
import { PackedModule } from "../engine/module.js";
import init, { ProblemHandle, type ProblemKind, type Refusal, RunHandle } from "../wasm/search/arcstep.js";
import packed from "../wasm/search/arcstep_bg.wasm?gzip";

export const { load: loadEngine, isLoaded, bytes: moduleBytes } = new PackedModule(packed, init);

/** What the input itself may leave open. */
export interface ParseOptions {
  /** What to read it as, if it fits two kinds. */
  kind?: ProblemKind | undefined;
  /** The name of the start, in place of what the input says. */
  start?: string | undefined;
  /** The name of the one goal, in place of what the input says. */
  goal?: string | undefined;
}

/** Why an input gave no problem: a mistake, or a question. */
export class ReadError extends ParseError {
  /** If the input fits more than one kind of problem, those kinds. */
  readonly kinds: ProblemKind[];

  /** @internal */
  constructor(refusal: Refusal) {
    super(refusal);
    this.kinds = refusal.kinds;
  }
}

/** Refuses a large input before it is copied anywhere. */
export function checkSize(bytes: number): void {
  if (bytes <= 16 * 2 ** 20) return;
  throw new ReadError({ line: undefined, column: undefined, cause: "the input is larger than 16 MiB", kinds: [] });
}

/** The caller frees the result. */
export function read(input: Input, { kind, start, goal }: ParseOptions = {}): ProblemHandle {
  if (typeof input === "string") checkSize(input.length);
  const bytes = toBytes(input);
  checkSize(bytes.length);
  try {
    return new ProblemHandle(bytes, kind?.toString(), start?.toString(), goal?.toString());
  } catch (error) {
    throw error instanceof Error ? error : new ReadError(error as Refusal);
  }
}

/** `lanes` is how many runs share the memory budget. */
export function startRun(problem: ProblemHandle, options: object, lanes = 1): RunHandle {
  return new RunHandle(problem, optionPairs(options), lanes);
}
