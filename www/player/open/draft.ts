// What is in the Open dialog: a text or a file, and what it reads as. It outlives the dialog, so nothing is lost.
import { checkSize, ParseError, read } from "../../engine/read.js";
import { messageOf } from "../../shell/errors.js";
import { fileText, type ProblemKind, type ReadingHandle } from "../../wasm/arcstep.js";

/** A text box with more than this in it makes a browser crawl. */
export const MAX_EDITABLE = 200_000;
const SHOWN_ERRORS = 5;

export class Draft {
  text = "";
  /** An input too large for the text box, or that is no text. */
  bytes: Uint8Array | undefined;
  fileName: string | undefined;
  /** Files that were dropped with this one, and come after it. */
  unopened: string[] = [];
  /** What was typed before a file or a paste took its place. */
  displaced = "";
  box: string | undefined;
  colors: number | undefined;
  /** The reading that the user chose. It holds while the text is corrected. */
  as: ProblemKind | undefined;
  reading: ReadingHandle | undefined;
  errors: (Partial<ParseError> & { message: string })[] = [];
  errorCount = 0;
  /** Which of its puzzles is chosen. */
  index = 0;
  #typed = false;

  constructor(private readonly changed: () => void) {}

  type(text: string): void {
    [this.text, this.bytes, this.#typed] = [text, undefined, true];
    if (!text.trim()) this.as = undefined;
    this.#readAnew();
  }

  /** Replaces all of it. */
  take(input: string | Uint8Array, fileName?: string): void {
    if (this.#typed && this.text.trim()) this.displaced = this.text;
    const text = input.length > MAX_EDITABLE ? undefined : typeof input === "string" ? input : fileText(input);
    this.bytes = text !== undefined ? undefined : typeof input === "string" ? new TextEncoder().encode(input) : input;
    [this.text, this.fileName, this.#typed, this.as] = [text ?? "", fileName, false, undefined];
    this.#readAnew();
  }

  async takeFile(file: File): Promise<void> {
    try {
      checkSize(file.size);
      this.take(new Uint8Array(await file.arrayBuffer()), file.name);
    } catch (error) {
      this.#fail(`${file.name}: ${messageOf(error)}`);
    }
  }

  restore(): void {
    this.type(this.displaced);
    [this.displaced, this.fileName] = ["", undefined];
  }

  /** With the box shape and colors as they are now. */
  read(): void {
    this.#clear();
    try {
      if (this.bytes || this.text.trim()) this.reading = read(this.bytes ?? this.text, this);
      this.errors = this.reading?.errors(SHOWN_ERRORS).map((fault) => new ParseError(fault)) ?? [];
      this.errorCount = this.reading?.errorCount ?? 0;
      this.index = Math.max(Math.min(this.index, (this.reading?.length ?? 0) - 1), 0);
      this.changed();
    } catch (error) {
      this.#fail(messageOf(error));
    }
  }

  #readAnew(): void {
    this.box = this.colors = undefined;
    [this.index, this.unopened] = [0, []];
    this.read();
  }

  #clear(): void {
    this.reading?.free();
    this.reading = undefined;
  }

  #fail(message: string): void {
    this.#clear();
    [this.errors, this.errorCount] = [[{ message }], 1];
    this.changed();
  }
}
