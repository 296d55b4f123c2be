// The lines to copy into a program.
import { html, type TemplateResult } from "lit";
import { copyField } from "../../shell/files.js";
import { inputValue, options } from "../../shell/parts.js";
import { LANGUAGES, type Language, type Program, snippet } from "../snippets.js";

const PROGRAMS: Record<Program, string> = { search: "a search", ac3: "AC-3 alone" };

export class PrintingGuide {
  #language: Language = "Python";
  #program: Program | undefined;
  /** The lines that were copied last. */
  #copied = "";

  constructor(private readonly changed: () => void) {}

  /** Until the student chooses, it shows the lines for the `likely` program. */
  render(likely: Program, sudoku: boolean): TemplateResult {
    const program = this.#program ?? likely;
    const lines = snippet(this.#language, program, sudoku);
    const copy = async (event: Event): Promise<void> => {
      const field = (event.target as Element).closest("details")?.querySelector("textarea");
      if (field && (await copyField(field))) this.#copied = lines;
      this.changed();
    };
    const variable = sudoku ? "A cell may be r1c1, A1, (0, 0) or an index" : "A variable may be its name or an index";
    return html`<details class="printing">
      <summary>What should my program print?</summary>
      <div class="row">
        <select aria-label="Language" @change=${this.#chooseLanguage}>${options(new Set(LANGUAGES).entries(), this.#language)}</select>
        <label>for <select aria-label="For" @change=${this.#chooseProgram}>${options(Object.entries(PROGRAMS), program)}</select></label>
        <button type="button" @click=${copy}>Copy</button>
        <span class="small" role="status">${this.#copied === lines ? "Copied." : ""}</span>
      </div>
      <textarea readonly aria-label="Lines to copy" wrap="off" rows=${lines.split("\n").length} .value=${lines}></textarea>
      <p class="small">Use your own names. ${variable}, from 0 or 1. Other output is skipped.</p>
    </details>`;
  }

  readonly #chooseLanguage = (event: Event): void => {
    this.#language = inputValue(event) as Language;
    this.changed();
  };

  readonly #chooseProgram = (event: Event): void => {
    this.#program = inputValue(event) as Program;
    this.changed();
  };
}
