import { type ParseError as Fault, ReadingHandle } from "../wasm/arcstep.js";

/** What the input itself may leave open. */
export interface ParseOptions {
  /** The box shape of a Sudoku, as rows and columns: `"3x4"` or `[3, 4]`. */
  box?: string | readonly [number, number] | undefined;
  /** How many colors a graph may use. */
  colors?: number | undefined;
}

export type Input = string | ArrayBuffer | ArrayBufferView;

export const MAX_INPUT_BYTES = 64 * 2 ** 20;

/** Why an input could not be read. The message names the place and the cause. */
export class ParseError extends Error {
  override readonly name = "ParseError";
  /** From 1. */
  readonly line: number | undefined;
  /** From 1. */
  readonly column: number | undefined;

  /** @internal */
  constructor({ line, column, cause }: Fault) {
    super(line ? `line ${line}${column ? `, column ${column}` : ""}: ${cause}` : cause);
    this.line = line;
    this.column = column;
  }
}

/** Refuses a large input before it is copied anywhere. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_INPUT_BYTES) return;
  const cause = "the input is larger than 64 MiB; split it into smaller files";
  throw new ParseError({ line: undefined, column: undefined, cause });
}

function toBytes(input: Input): Uint8Array {
  if (typeof input === "string") {
    checkSize(input.length);
    return new TextEncoder().encode(input);
  }
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeof input?.byteLength === "number") return new Uint8Array(input);
  throw new TypeError(`the input must be text or bytes, not ${input === null ? "null" : typeof input}`);
}

/** Reads all that an input holds, the bad puzzles beside the good. The caller frees the result. */
export function read(input: Input, { box, colors }: ParseOptions = {}): ReadingHandle {
  const bytes = toBytes(input);
  checkSize(bytes.length);
  if (colors !== undefined && !(Number.isInteger(colors) && colors >= 1 && colors <= 64)) {
    throw new RangeError(`colors must be a whole number from 1 to 64, not ${colors}`);
  }
  return new ReadingHandle(bytes, Array.isArray(box) ? box.join("x") : box?.toString(), colors);
}

export function firstError(reading: ReadingHandle): ParseError | undefined {
  return reading.errors(1).map((fault) => new ParseError(fault))[0];
}
