// The ways in for a problem: the Open dialog, and pasting or dropping anywhere on the element.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Dialogs } from "../../shell/dialog.js";
import { offerElsewhere } from "../../shell/elsewhere.js";
import { saveFile } from "../../shell/files.js";
import { Intake } from "../../shell/intake.js";
import { inputValue, number } from "../../shell/parts.js";
import { sourceBox } from "../../shell/source-box.js";
import type { State } from "../../shell/state.js";
import { openPuzzle, type Puzzle } from "../puzzle.js";
import { Draft, MAX_EDITABLE } from "./draft.js";

export class Opener extends Intake {
  /** It outlives the dialog, so nothing is lost. */
  readonly #draft = new Draft();
  /** What was typed before a file or a paste took its place. */
  #displaced = "";
  #typed = false;
  /** The names of the files that were dropped with the one in the draft. */
  #unopened: string[] = [];

  constructor(
    private readonly search: State<Puzzle>,
    private readonly dialogs: Dialogs,
  ) {
    super(search);
  }

  open(): void {
    this.dialogs.open("Paste or open a problem", () => this.#render());
    this.search.host.updateComplete.then(() =>
      this.search.host.shadowRoot?.querySelector<HTMLElement>("dialog textarea")?.focus(),
    );
  }

  protected async receive(text: string, [file, ...others]: File[]): Promise<void> {
    await this.#take(file ?? text);
    this.#unopened = others.map(({ name }) => name);
    // With nothing to choose, correct or be told, the dialog would only be in the way.
    if (this.#draft.reading?.info.notes.length === 0 && others.length === 0) this.#load();
    else this.open();
  }

  async #take(input: string | File): Promise<void> {
    const draft = this.#draft;
    if (this.#typed && draft.text.trim()) this.#displaced = draft.text;
    [this.#typed, this.#unopened] = [false, []];
    if (typeof input === "string") draft.take(input);
    else await draft.takeFile(input);
    this.search.refresh();
  }

  #render(): TemplateResult {
    const [draft, { puzzle }] = [this.#draft, this.search];
    const { text, error, reading, fileName } = draft;
    const long = html`<p>${fileName ?? "The pasted text"} (${number(text.length)} characters) is too long to show here.
      <button type="button" class="link" @click=${() => this.#take("")}>Clear</button></p>`;
    const about =
      "A graph, a maze, a sliding puzzle or cities: also edge lists, Pacman layouts, MovingAI maps and TSPLIB.";
    return html`<div class="editor opening">
        ${text.length > MAX_EDITABLE ? long : sourceBox(text, error, this.#type, () => {})}
        <p class="reading" id="mistake" role="status">${
          reading
            ? html`${reading.info.summary} <span class="small">${reading.info.notes.slice(0, 3).join(" ")}</span>`
            : error
              ? draft.complaint(() => this.search.refresh())
              : html`<span class="small">${about}</span>`
        }</p>
        ${error && offerElsewhere(this.search.host, text, "Constraints")}
        ${this.#unopened.length ? html`<p>One problem opens at a time. Not opened: ${this.#unopened.join(", ")}.</p>` : nothing}
        ${reading?.info.kind === "tour" ? nothing : html`<div class="row">${this.#end("start", "Start")}${this.#end("goal", "Goal")}</div>`}
      </div>
      <footer>
        <span class="row">
          <button type="button" @click=${(event: Event) => ((event.target as Element).nextElementSibling as HTMLElement).click()}>Choose a file…</button>
          <input type="file" hidden @change=${this.#fileChosen}>
          ${puzzle ? html`<button type="button" class="link" @click=${() => saveFile(`${puzzle.info.kind}.txt`, puzzle.handle.source())}>Save the present problem</button>` : nothing}
          ${this.#displaced ? html`<button type="button" class="link" @click=${this.#restore}>Bring back what I typed</button>` : nothing}
        </span>
        <button type="button" class="primary" aria-disabled=${!reading} @click=${() => this.#load()}>Load</button>
      </footer>`;
  }

  /** Some formats name no start and no goal. */
  #end(name: "start" | "goal", label: string): TemplateResult {
    const draft = this.#draft;
    const type = (event: Event): void => {
      draft.options = { ...draft.options, [name]: inputValue(event).trim() ? inputValue(event) : undefined };
      this.#reread();
    };
    return html`<label class="row">${label} <input placeholder="as in the text" size="12" autocapitalize="off" spellcheck="false"
      .value=${live(draft.options[name] ?? "")} @input=${type}></label>`;
  }

  #reread(): void {
    this.#draft.read();
    this.search.refresh();
  }

  readonly #type = (event: Event): void => {
    const draft = this.#draft;
    [draft.text, draft.options.kind, this.#typed] = [inputValue(event), undefined, true];
    this.#reread();
  };

  readonly #restore = (): void => {
    this.#draft.take(this.#displaced);
    [this.#displaced, this.#typed] = ["", true];
    this.search.refresh();
  };

  readonly #fileChosen = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) this.#take(input.files[0]);
    // Or choosing the same file again, once it is corrected, would be no change.
    input.value = "";
  };

  #load(): void {
    const { reading } = this.#draft;
    if (!reading) return;
    this.dialogs.close();
    openPuzzle(this.search, reading.info.kind, reading.attributes);
  }
}
