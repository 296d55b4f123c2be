// The ways in for a puzzle: the Open dialog, and pasting or dropping anywhere on the player.
import { html, nothing, type TemplateResult } from "lit";
import { looksLikeLog, openChecker } from "../../check/handover.js";
import type { Dialogs } from "../../shell/dialog.js";
import { offerElsewhere } from "../../shell/elsewhere.js";
import { Intake } from "../../shell/intake.js";
import { type Content, number } from "../../shell/parts.js";
import { keeps } from "../../shell/session.js";
import type { ProblemHandle } from "../../wasm/arcstep.js";
import type { PuzzleHolder } from "../family.js";
import { Draft } from "./draft.js";
import { GeneratorForm } from "./generate.js";
import { PasteBox } from "./paste.js";
import { SaveForm } from "./save.js";

export class Opener extends Intake {
  readonly #changed = (): void => this.player.refresh();
  readonly #draft = new Draft(this.#changed);
  readonly #box = new PasteBox(this.#draft, this.#changed, () => this.#loadDraft());
  readonly #generator = new GeneratorForm(this.#changed, (problem, label) => this.#load(problem, label));
  readonly #save = new SaveForm(this.#changed);

  constructor(
    private readonly player: PuzzleHolder,
    private readonly dialogs: Dialogs,
  ) {
    super(player);
  }

  open(): void {
    this.dialogs.open(
      "Paste or open a puzzle",
      () => this.#render(),
      () => this.#generator.stop(),
    );
  }

  protected async receive(text: string, files: File[]): Promise<void> {
    const draft = this.#draft;
    if (files.length === 0) draft.take(text);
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
    const { host, puzzle } = this.player;
    return html`${this.#box.render(offerElsewhere(host, this.#draft.text, "Search") ?? this.#checkOffer())}
      <details><summary>Generate a new Sudoku</summary>${this.#generator.render()}</details>
      ${puzzle ? html`<details><summary>Copy or save the puzzle on the board</summary>${this.#save.render(puzzle)}</details>` : nothing}`;
  }

  /** For a text that is no puzzle, but may be the steps of a student's own solver. */
  #checkOffer(): Content {
    const [{ host }, { text, bytes, reading }] = [this.player, this.#draft];
    if (!keeps(host) || reading?.length || !looksLikeLog(bytes ?? text)) return nothing;
    return html`<p>This looks like the log of a solver.
      <button type="button" class="link" @click=${() => openChecker(host, text)}>Check my work</button></p>`;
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
