// What goes into the wasm module of any family: texts, files and options.

export type Input = string | ArrayBuffer | ArrayBufferView;

export const MAX_INPUT_BYTES = 64 * 2 ** 20;

/** Some words on the line of an error, and what may be meant by them. */
interface Question {
  written: string;
  answers: string[];
}

interface Fault {
  line: number | undefined;
  column: number | undefined;
  cause: string;
  question?: Question | undefined;
}

/** Why an input could not be read. The message names the place and the cause. */
export class ParseError extends Error {
  override readonly name = "ParseError";
  /** From 1. */
  readonly line: number | undefined;
  /** From 1. */
  readonly column: number | undefined;
  /** @internal */
  readonly question: Question | undefined;

  /** @internal */
  constructor({ line, column, cause, question }: Fault) {
    super(line ? `line ${line}${column ? `, column ${column}` : ""}: ${cause}` : cause);
    this.line = line;
    this.column = column;
    this.question = question;
  }
}

/** Refuses a large input before it is copied anywhere. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_INPUT_BYTES) return;
  const cause = "the input is larger than 64 MiB; split it into smaller files";
  throw new ParseError({ line: undefined, column: undefined, cause });
}

export function toBytes(input: Input): Uint8Array {
  if (typeof input === "string") {
    checkSize(input.length);
    return new TextEncoder().encode(input);
  }
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeof input?.byteLength === "number") return new Uint8Array(input);
  throw new TypeError(`the input must be text or bytes, not ${input === null ? "null" : typeof input}`);
}

/** Options as the engine takes them: each name, then its value as text. The engine checks both. */
export function optionPairs(options: object): string[] {
  return Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    if (value === undefined || value === null) return [];
    return [name, String(value)];
  });
}
