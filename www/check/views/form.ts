// What the student brings: a log, or only a number.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { methodOf } from "../../engine/method.js";
import { MAX_EDITABLE } from "../../player/open/draft.js";
import { type Puzzle, titleOf } from "../../player/puzzle.js";
import { Intake } from "../../shell/intake.js";
import { type Content, inputValue } from "../../shell/parts.js";
import { Tabs } from "../../shell/tabs.js";
import { logGuide } from "../../wasm/arcstep.js";
import type { Checker } from "../checker.js";
import { countForm } from "./count.js";
import { PrintingGuide } from "./printing.js";
import { notationPickers } from "./reading.js";

/** A program that does not restore its domains. */
const EXAMPLE = {
  attributes: { puzzle: "4-queens" },
  options: { inference: "fc", variable: "first", value: "ascending" },
  log: "assign Q1 1,assign Q2 3,undo Q2,assign Q2 4,assign Q3 2,undo Q3,undo Q2,undo Q1,assign Q1 2,undo Q1,failed",
};

export class Form extends Intake {
  readonly #tabs: Tabs;
  readonly #printing: PrintingGuide;

  constructor(
    private readonly checker: Checker,
    private readonly openPuzzle: () => void,
  ) {
    super(checker);
    this.#tabs = new Tabs(checker);
    this.#printing = new PrintingGuide(() => checker.refresh());
  }

  protected receive(text: string, [file]: File[]): void {
    this.#tabs.borrow("log");
    this.checker.take(file ?? text);
  }

  render(puzzle: Puzzle): Content {
    const about = html`<p>The puzzle is <b>${titleOf(puzzle)}</b>. If yours is another, choose it above or
      <button type="button" class="link" @click=${this.openPuzzle}>paste it</button>.</p>`;
    const tabs = [
      { name: "log", title: "Check my steps", content: () => this.#log(puzzle, about) },
      { name: "number", title: "I only have a number", content: () => countForm(this.checker, puzzle, about) },
    ];
    return this.#tabs.render(tabs, []);
  }

  #log(puzzle: Puzzle, about: TemplateResult): TemplateResult {
    const { checker } = this;
    const { draft, refusal, options, host } = checker;
    const { search, ac3 } = logGuide(puzzle.handle);
    const program = options && !methodOf(options).searches ? "ac3" : "search";
    const placeholder = draft.held
      ? `${draft.held.title} is not shown here, but Check uses it.`
      : `${search.join("\n")}\n\nor, for AC-3 alone:\n${ac3.join("\n")}`;
    const corrected = host.hasAttribute("naming") || host.hasAttribute("first-value");
    return html`<p class="lead">Paste what your program printed, or type the steps of an exercise, and see the first wrong step.</p>
      ${about}
      <textarea class="log" aria-label="Your log" spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
        wrap="off" placeholder=${placeholder} aria-invalid=${refusal !== undefined} aria-describedby="refusal"
        .value=${live(draft.text)} @input=${this.#type} @paste=${this.#paste} @keydown=${this.#keydown}></textarea>
      <p id="refusal" class="problem" role="alert">${refusal && `This cannot be checked: ${refusal}.`}</p>
      ${corrected ? notationPickers(checker, puzzle) : nothing}
      ${checker.inquiry ? this.#progress(checker.inquiry) : this.#buttons()}
      ${this.#printing.render(program, puzzle.info.board !== undefined)}
      <p class="small">Any tie-break and any order of arcs is right. Nothing leaves your browser.</p>`;
  }

  #progress({ stage, share }: { stage: string; share: number }): TemplateResult {
    return html`<div class="row">
      <label class="working">${stage}… <progress value=${share}></progress></label>
      <button type="button" @click=${() => this.checker.edit()}>Stop</button>
    </div>`;
  }

  #buttons(): TemplateResult {
    const { checker } = this;
    const { draft } = checker;
    const restore = (): void => {
      draft.restore();
      checker.edit();
    };
    const link = (label: string, act: () => void): TemplateResult =>
      html`<button type="button" class="link" @click=${act}>${label}</button>`;
    return html`<div class="row">
      <button type="button" class="primary" @click=${() => checker.check()}>Check</button>
      <button type="button" @click=${this.#chooseFile}>Choose a file…</button>
      <input type="file" hidden @change=${this.#fileChosen}>
      ${draft.displaced ? link("Bring back the earlier text", restore) : nothing}
      ${draft.input.length === 0 ? link("Show an example", this.#showExample) : nothing}
    </div>`;
  }

  readonly #showExample = (): void => {
    const { checker } = this;
    checker.restartWith(EXAMPLE.attributes);
    checker.say(EXAMPLE.options);
    checker.take(EXAMPLE.log.replaceAll(",", "\n"));
  };

  readonly #type = (event: Event): void => {
    this.checker.draft.type(inputValue(event));
    this.checker.edit();
  };

  readonly #paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length <= MAX_EDITABLE) return;
    event.preventDefault();
    this.checker.take(text);
  };

  readonly #keydown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.checker.check();
  };

  readonly #chooseFile = (event: Event): void => {
    ((event.target as Element).nextElementSibling as HTMLInputElement).click();
  };

  readonly #fileChosen = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) this.checker.take(input.files[0]);
    // Or choosing the same file again, once the program has written it anew, would be no change.
    input.value = "";
  };
}
