// The text box of the Open dialog, and what its content reads as.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import { BoardCanvas } from "../../shell/canvas.js";
import { type Content, count, iconButton, inputValue, number, options } from "../../shell/parts.js";
import { type ProblemHandle, type ProblemKind, RunHandle } from "../../wasm/arcstep.js";
import { SHAPES, shapeEntry } from "../shapes.js";
import { type Draft, MAX_EDITABLE } from "./draft.js";
import { answers } from "./question.js";

export const KINDS: Record<ProblemKind, string> = {
  sudoku: "a Sudoku",
  model: "a typed model",
  graph: "a graph to color",
  queens: "a queens problem",
};

export class PasteBox {
  #field: HTMLTextAreaElement | undefined;
  #preview: BoardCanvas | undefined;
  #previews = 0;

  constructor(
    private readonly draft: Draft,
    private readonly changed: () => void,
    private readonly load: () => void,
  ) {}

  /** `advice` comes before the errors. */
  render(advice: Content): TemplateResult {
    const { draft } = this;
    const problem = draft.reading?.problem(draft.index);
    const large =
      draft.bytes && `${draft.fileName ?? "The pasted text"} (${number(draft.bytes.length)} bytes) is not shown here.`;
    const view = html`<div class="paste">
        <textarea aria-label="Puzzle text" autofocus spellcheck="false" autocapitalize="off" autocomplete="off" wrap="off" ${ref(this.#attach)}
          placeholder=${large ?? "Paste a puzzle, or drop a file here.\n\n81 characters on a line, a grid, CSV, .sdk, .ss…\nBlanks can be . 0 - _ * or x\n\nOr a model: A, B in 1..4; A < B\nOr the edges of a graph, or: queens 8"}
          aria-invalid=${draft.errorCount > 0} aria-describedby="reading" .value=${live(draft.text)}
          @input=${(event: Event) => draft.type(inputValue(event))} @paste=${this.#paste} @keydown=${this.#keydown}></textarea>
        <div class="preview" ?hidden=${!problem}>${problem ? this.#draw(problem) : nothing}</div>
      </div>
      <div class="reading" id="reading" role="status">${problem ? this.#summary(problem) : advice}${this.#errors()}
        ${draft.unopened.length ? html`<p>Not opened yet: ${draft.unopened.join(", ")}. Drop them again after this one.</p>` : nothing}</div>
      ${draft.reading ? html`<div class="row">${this.#kind()}${problem ? this.#settings(problem) : nothing}</div>` : nothing}
      <footer>
        <span class="row">
          <button type="button" @click=${this.#chooseFile}>Choose a file…</button>
          <input type="file" hidden @change=${this.#fileChosen}>
          ${draft.displaced ? html`<button type="button" class="link" @click=${() => draft.restore()}>Bring back what I typed</button>` : nothing}
        </span>
        <button type="button" class="primary" aria-disabled=${!problem} @click=${this.load}>Load</button>
      </footer>`;
    problem?.free();
    return view;
  }

  #draw(problem: ProblemHandle): Element {
    this.#preview ??= new BoardCanvas(this.changed);
    const run = new RunHandle(problem, []);
    this.#preview.draw(run, { bare: true }, this.#previews++);
    run.free();
    return this.#preview.element;
  }

  #summary(problem: ProblemHandle): TemplateResult {
    const { reading } = this.draft;
    const { board, names, title, constraints, colors } = problem.info();
    const size = board?.symbols.length;
    const what = board
      ? `${size}×${size} Sudoku with ${count(board.cells.filter(Boolean).length, "given")}`
      : colors
        ? `graph with ${number(names.length)} ${names.length === 1 ? "vertex" : "vertices"} and ${count(constraints, "edge")}`
        : `problem with ${count(names.length, "variable")} and ${count(constraints, "constraint")}`;
    return html`<p>${title ? html`<b>${title}</b>: a` : "A"} ${what}. <span class="small">${reading?.notes().join(" ")}</span></p>`;
  }

  #errors(): Content {
    const { errors, errorCount, reading, text } = this.draft;
    const show = (line: number | undefined): Content =>
      line && text
        ? html`<button type="button" class="link" @click=${() => this.#showLine(line)}>Show</button>`
        : nothing;
    const entry = (error: Draft["errors"][number]): TemplateResult =>
      html`<p class="problem">${error.message} ${show(error.line)}</p>${answers(error, text, (answered) => this.draft.type(answered))}`;
    const lead =
      errorCount && reading?.length ? html`<p>${count(errorCount, "other puzzle")} could not be read:</p>` : nothing;
    return html`${lead}${errors.map(entry)}${errorCount > errors.length ? html`<p class="small">and ${number(errorCount - errors.length)} more</p>` : nothing}`;
  }

  #kind(): TemplateResult {
    const { draft } = this;
    const kind = draft.as ?? draft.reading?.kind;
    const choose = (event: Event): void => Object.assign(draft, { as: inputValue(event) || undefined }).read();
    const entries: [string, string][] = kind
      ? Object.entries(KINDS)
      : [["", "something else"], ...Object.entries(KINDS)];
    return html`<label class="row">Taken for <select @change=${choose}>${options(entries, kind ?? "")}</select></label>`;
  }

  #settings(problem: ProblemHandle): TemplateResult {
    const { draft } = this;
    const [{ board, kind }, length] = [problem.info(), draft.reading?.length ?? 0];
    const go = (index: number): void => {
      if (Number.isInteger(index)) draft.index = Math.max(0, Math.min(index, length - 1));
      this.changed();
    };
    const reread = (settings: Partial<Pick<Draft, "box" | "colors">>): void => Object.assign(draft, settings).read();
    const shapes = SHAPES.filter(({ size }) => size === board?.symbols.length);
    return html`${
      length > 1
        ? html`<label class="row">Puzzle <input type="number" min="1" max=${length} .value=${String(draft.index + 1)} @keydown=${this.#keydown}
              @input=${(event: Event) => inputValue(event) && go(Number(inputValue(event)) - 1)}> of ${number(length)}</label>
            ${iconButton("back", "Previous puzzle", () => go(draft.index - 1))}${iconButton("step", "Next puzzle", () => go(draft.index + 1))}`
        : nothing
    }
      ${
        shapes.length > 1
          ? html`<label class="row">Read as <select @change=${(event: Event) => reread({ box: inputValue(event) })}
              >${options(shapes.map(shapeEntry), `${board?.boxRows}x${board?.boxCols}`)}</select></label>`
          : nothing
      }
      ${
        kind === "coloring"
          ? html`<label class="row">Colors <select @change=${(event: Event) => reread({ colors: Number(inputValue(event)) })}
              >${options(
                Array.from({ length: 64 }, (_, index) => [`${index + 1}`, `${index + 1}`]),
                String(problem.valueCount(0)),
              )}</select></label>`
          : nothing
      }`;
  }

  #showLine(line: number): void {
    const field = this.#field;
    if (!field) return;
    const lines = field.value.split("\n");
    const end = lines.slice(0, line).join("\n").length;
    field.focus();
    field.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
    field.scrollTop = (field.scrollHeight * (line - 3)) / lines.length;
  }

  readonly #attach = (element?: Element): void => {
    this.#field = element as HTMLTextAreaElement | undefined;
  };

  readonly #paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length <= MAX_EDITABLE) return;
    event.preventDefault();
    this.draft.take(text);
  };

  readonly #keydown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey || event.target !== this.#field)) return;
    event.preventDefault();
    this.load();
  };

  readonly #chooseFile = (event: Event): void => {
    ((event.target as Element).nextElementSibling as HTMLInputElement).click();
  };

  readonly #fileChosen = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) this.draft.takeFile(input.files[0]);
    // Or choosing the same file again, once it is corrected, would be no change.
    input.value = "";
  };
}
