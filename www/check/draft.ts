// The log in the box. No error takes it away.
import { checkLogSize } from "../engine/check.js";
import { MAX_EDITABLE } from "../player/open/draft.js";
import { number } from "../shell/parts.js";
import { keep, recall } from "../shell/session.js";
import { fileText } from "../wasm/arcstep.js";
import { STORED_LOG } from "./handover.js";

export class LogDraft {
  text = "";
  /** A log that is too long for the box, or no text. It is checked in place of `text`, until that is edited. */
  held: { input: string | Uint8Array; title: string } | undefined;
  /** What was in the box before a file or a paste took its place. */
  displaced = "";

  constructor() {
    const stored = recall(STORED_LOG);
    if (typeof stored === "string") this.text = stored;
  }

  get input(): string | Uint8Array {
    return this.held?.input ?? this.text;
  }

  type(text: string): void {
    [this.text, this.held] = [text, undefined];
    keep(STORED_LOG, text);
  }

  /** Replaces all of it. Throws for a log that is too large, and then changes nothing. */
  take(input: string | Uint8Array, name = "The pasted log"): void {
    checkLogSize(input.length);
    const text = input.length > MAX_EDITABLE ? undefined : typeof input === "string" ? input : fileText(input);
    if (this.text.trim() && this.text !== text) this.displaced = this.text;
    this.type(text ?? "");
    const unit = typeof input === "string" ? "characters" : "bytes";
    if (text === undefined) this.held = { input, title: `${name} (${number(input.length)} ${unit})` };
  }

  async takeFile(file: File): Promise<void> {
    checkLogSize(file.size);
    this.take(new Uint8Array(await file.arrayBuffer()), file.name);
  }

  restore(): void {
    this.type(this.displaced);
    this.displaced = "";
  }
}
