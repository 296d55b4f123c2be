import { type ProblemKind, ReadingHandle } from "../wasm/arcstep.js";
import { checkSize, type Input, ParseError, toBytes } from "./input.js";

export type { Input };
export { checkSize, ParseError };

/** What the input itself may leave open. */
export interface ParseOptions {
  /** The box shape of a Sudoku, as rows and columns: `"3x4"` or `[3, 4]`. */
  box?: string | readonly [number, number] | undefined;
  /** How many colors a graph may use. */
  colors?: number | undefined;
  /** What to read the input as, whatever it looks like. */
  as?: ProblemKind | undefined;
}

/** Reads all that an input holds, the bad puzzles beside the good. The caller frees the result. */
export function read(input: Input, { box, colors, as }: ParseOptions = {}): ReadingHandle {
  const bytes = toBytes(input);
  checkSize(bytes.length);
  if (colors !== undefined && !(Number.isInteger(colors) && colors >= 1 && colors <= 64)) {
    throw new RangeError(`colors must be a whole number from 1 to 64, not ${colors}`);
  }
  return new ReadingHandle(bytes, Array.isArray(box) ? box.join("x") : box?.toString(), colors, as);
}

export function firstError(reading: ReadingHandle): ParseError | undefined {
  return reading.errors(1).map((fault) => new ParseError(fault))[0];
}
