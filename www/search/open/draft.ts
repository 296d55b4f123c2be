// A problem that is being typed or opened, and what it reads as.
import { html, nothing } from "lit";
import { messageOf } from "../../shell/errors.js";
import type { Content } from "../../shell/parts.js";
import type { Attributes } from "../../shell/settings.js";
import { type Mistake, mistake } from "../../shell/source-box.js";
import { fileText, type ProblemInfo, type ProblemKind } from "../../wasm/search/arcstep.js";
import { checkSize, type ParseOptions, ReadError, read } from "../engine.js";
import { KINDS } from "../puzzle.js";

/** A text box with more than this in it makes a browser crawl. */
export const MAX_EDITABLE = 200_000;

export class Draft {
  text = "";
  fileName: string | undefined;
  options: ParseOptions = {};
  /** Of a text that can be read: what it is, and the attributes that open it. */
  reading: { info: ProblemInfo; attributes: Attributes } | undefined;
  error: (Mistake & { kinds?: ProblemKind[] }) | undefined;

  /** Replaces all of it. */
  take(text: string, fileName?: string): void {
    [this.text, this.fileName, this.options] = [text, fileName, {}];
    this.read();
  }

  async takeFile(file: File): Promise<void> {
    try {
      checkSize(file.size);
      const text = fileText(new Uint8Array(await file.arrayBuffer()));
      if (text === undefined) throw new Error("this is not a text file");
      this.take(text, file.name);
    } catch (error) {
      [this.reading, this.error] = [undefined, { message: `${file.name}: ${messageOf(error)}` }];
    }
  }

  read(): void {
    this.reading = this.error = undefined;
    if (!this.text.trim()) return;
    try {
      const problem = read(this.text, this.options);
      this.reading = { info: problem.info(), attributes: { puzzle: problem.source(), label: this.fileName } };
      problem.free();
    } catch (error) {
      this.error = error instanceof ReadError ? error : { message: messageOf(error) };
    }
  }

  /** The mistake, or the question with its answers. `answered` is called once the text has been read again. */
  complaint(answered: () => void): Content {
    const { error } = this;
    if (!error) return nothing;
    const answer = (kind: ProblemKind): Content => {
      const choose = (): void => {
        this.options = { ...this.options, kind };
        this.read();
        answered();
      };
      return html` <button type="button" @click=${choose}>A ${KINDS[kind].noun}</button>`;
    };
    return error.kinds?.length
      ? html`${error.message}${error.kinds.map(answer)}`
      : html`<span class="problem">${mistake(error, this.text)}</span>`;
  }
}
