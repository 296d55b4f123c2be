// The puzzle on the board, as text to copy or save.
import { html, nothing, type TemplateResult } from "lit";
import { copyField, saveFile } from "../../shell/files.js";
import { inputValue, options } from "../../shell/parts.js";
import type { Puzzle } from "../puzzle.js";

const LAYOUTS = { line: "One line", grid: "A grid", csv: "CSV" };

export class SaveForm {
  #layout = "line";
  #said = "";

  constructor(private readonly changed: () => void) {}

  render({ handle, info }: Puzzle): TemplateResult {
    const text = handle.write(this.#layout) ?? handle.source();
    const ending = info.kind === "coloring" ? "col" : info.board && this.#layout === "csv" ? "csv" : "txt";
    const choose = (event: Event): void => {
      [this.#layout, this.#said] = [inputValue(event), ""];
      this.changed();
    };
    const copy = async (event: Event): Promise<void> => {
      const field = (event.target as Element).closest("details")?.querySelector("textarea");
      this.#said = field && (await copyField(field)) ? "Copied." : "Press Ctrl+C to copy.";
      this.changed();
    };
    return html`<textarea aria-label="This puzzle as text" readonly wrap="off" rows=${Math.min(text.split("\n").length + 1, 12)} .value=${text}></textarea>
      <div class="row">
        ${info.board ? html`<select aria-label="Layout" @change=${choose}>${options(Object.entries(LAYOUTS), this.#layout)}</select>` : nothing}
        <button type="button" @click=${copy}>Copy</button>
        <button type="button" @click=${() => saveFile(`puzzle.${ending}`, `${text}\n`)}>Save</button>
        <span class="small" role="status">${this.#said}</span>
      </div>`;
  }
}
