// The ways in for a puzzle: the Open dialog, and pasting or dropping anywhere on the player.
import { html, nothing, type TemplateResult } from "lit";
import type { Dialogs } from "../../shell/dialog.js";
import { number } from "../../shell/parts.js";
import type { ProblemHandle } from "../../wasm/arcstep.js";
import type { PuzzleHolder } from "../family.js";
import { Draft } from "./draft.js";
import { GeneratorForm } from "./generate.js";
import { PasteBox } from "./paste.js";
import { SaveForm } from "./save.js";

export class Opener {
  readonly #changed = (): void => this.player.refresh();
  readonly #draft = new Draft(this.#changed);
  readonly #box = new PasteBox(this.#draft, this.#changed, () => this.#loadDraft());
  readonly #generator = new GeneratorForm(this.#changed, (problem, label) => this.#load(problem, label));
  readonly #save = new SaveForm(this.#changed);

  constructor(
    private readonly player: PuzzleHolder,
    private readonly dialogs: Dialogs,
  ) {}

  get #allowed(): boolean {
    return this.player.allows("puzzle") && this.player.shows("toolbar");
  }

  open(): void {
    this.dialogs.open(
      "Paste or open a puzzle",
      () => this.#render(),
      () => this.#generator.stop(),
    );
  }

  readonly paste = (event: ClipboardEvent): void => {
    if ((event.target as Element).closest("input, textarea") || !this.#allowed) return;
    this.#receive(event, event.clipboardData);
  };

  readonly dragover = (event: DragEvent): void => {
    if (this.#allowed) event.preventDefault();
  };

  readonly drop = (event: DragEvent): void => {
    const intoField = (event.target as Element).closest("input, textarea") && !event.dataTransfer?.files.length;
    if (this.#allowed && !intoField) this.#receive(event, event.dataTransfer);
  };

  async #receive(event: Event, data: DataTransfer | null): Promise<void> {
    // A spreadsheet puts a picture of its cells beside their text, and a file manager a path beside its file.
    const text = data?.getData("text/plain");
    const files = [...(data?.files ?? [])].filter(({ type }) => !(text && type.startsWith("image/")));
    if (files.length === 0 && !text) return;
    event.preventDefault();
    const draft = this.#draft;
    if (files.length === 0) draft.take(text ?? "");
    do {
      const file = files.shift();
      if (file) await draft.takeFile(file);
      // With nothing to choose, correct or be told, the dialog would only be in the way.
      if (draft.reading?.length !== 1 || draft.errorCount > 0 || draft.reading.notes().length > 0) {
        draft.unopened = files.map(({ name }) => name);
        return this.open();
      }
      this.#loadDraft();
      // The menu takes in each puzzle that has been on the board.
      await this.player.host.updateComplete;
    } while (files.length > 0);
  }

  #render(): TemplateResult {
    const { puzzle } = this.player;
    return html`${this.#box.render()}
      <details><summary>Generate a new Sudoku</summary>${this.#generator.render()}</details>
      ${puzzle ? html`<details><summary>Copy or save the puzzle on the board</summary>${this.#save.render(puzzle)}</details>` : nothing}`;
  }

  #loadDraft(): void {
    const { reading, index, fileName } = this.#draft;
    const problem = reading?.problem(index);
    if (!reading || !problem) return;
    const name = reading.length > 1 ? `${fileName ?? "Puzzle"} #${number(index + 1)}` : fileName;
    this.#load(problem, problem.info().title ?? name);
  }

  #load(problem: ProblemHandle, label: string | undefined): void {
    this.dialogs.close();
    this.player.enter?.(undefined);
    this.player.restartWith({ puzzle: problem.source(), label });
    problem.free();
  }
}
