// Editing a problem, on its picture or as text. Each change is a new text, which is searched at once.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Content, count, inputValue, options } from "../../shell/parts.js";
import { keep, keeps, recall } from "../../shell/session.js";
import { sourceBox } from "../../shell/source-box.js";
import type { ProblemInfo, ProblemKind, RunHandle, View } from "../../wasm/search/arcstep.js";
import type { Mode } from "../mode.js";
import { Draft, MAX_EDITABLE } from "../open/draft.js";
import { openPuzzle, type Puzzle } from "../puzzle.js";
import type { Search } from "../search.js";
import type { Picture } from "../views/picture.js";
import { Hand } from "./hand.js";
import { COST, STARTERS, SYNTAX, type Tool, toolsOf } from "./tools.js";

/** Milliseconds without a key before the text is read. */
const PAUSE = 150;
/** How many characters of earlier texts are kept for Undo. */
const MOST_UNDONE = 8e6;
const STORED = "arcstep-unfinished-search";

export class Editor implements Mode {
  readonly #hand: Hand;
  readonly #draft = new Draft();
  /** The `text` of the problem on the board, which the draft began as. */
  #base: string | undefined;
  readonly #earlier: string[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly search: Search,
    picture: Picture,
  ) {
    this.#hand = new Hand(search, picture, this.#replace);
  }

  get view(): View {
    return { editing: true, held: this.#hand.held, missed: true };
  }

  readonly pick: Mode["pick"] = (place, at) => this.#hand.pick(place, at);
  readonly grab: Mode["grab"] = (place, at) => this.#hand.grab(place, at);

  key(event: KeyboardEvent): boolean {
    const undoes = (event.ctrlKey || event.metaKey) && event.key === "z";
    if (undoes) this.#undo();
    return undoes || this.#hand.key(event);
  }

  /** Begins with the problem on the board, or with a new one of some kind. */
  async open(kind?: ProblemKind): Promise<void> {
    const { search } = this;
    search.transport.pause();
    search.set({ mode: undefined });
    search.editor = this;
    if (kind) openPuzzle(search, kind, { puzzle: STARTERS[kind] });
    search.select(undefined);
    await search.host.updateComplete;
    const first = search.puzzle?.info.kind === "graph" ? ".source textarea" : ".grid";
    search.host.shadowRoot?.querySelector<HTMLElement>(first)?.focus({ preventScroll: true });
  }

  readonly close = (): void => {
    const { search } = this;
    this.#flush();
    search.editor = search.focus = undefined;
    search.invalidate("puzzle");
    search.restartWith({});
    search.host.focus({ preventScroll: true });
    if (this.#draft.error)
      search.notify("Your text has a mistake, so this is its last good version. Edit brings it back.");
  };

  panel(run: RunHandle): Content {
    const { puzzle } = this.search;
    if (!puzzle) return nothing;
    if (puzzle.text !== this.#base) this.#begin(puzzle);
    const { info } = puzzle;
    // A puzzle is edited as one large board, which has no room for a search.
    if (info.kind !== "puzzle" && run.status === "running" && !this.search.clock.job) queueMicrotask(this.#solve);
    const [{ text, error }, tool] = [this.#draft, this.#hand.toolFor(info)];
    return html`<section class="editor typed" aria-label="Edit the problem">
      <div class="row tools">
        <span class="switch" role="group" aria-label="Tool">${toolsOf(info).map((each) => this.#tool(each, each === tool))}</span>
        ${tool === COST ? this.#costs() : nothing}
        <button type="button" class="undo" aria-disabled=${this.#earlier.length === 0} @click=${this.#undo}>Undo</button>
        <button type="button" class="primary" @click=${this.close}>Done</button>
      </div>
      <p class="small">${tool.hint}</p>
      <p class="state" id="mistake" role="status">${error ? this.#draft.complaint(this.#load) : this.#result(run, info)}</p>
      ${text.length > MAX_EDITABLE ? html`<p class="small">Its text is too long to show here.</p>` : sourceBox(text, error, this.#type, this.#flush)}
      <p class="small">${info.fenced ? "Each cell is three characters wide, and its letters are its name." : SYNTAX[info.kind]}</p>
      ${this.#size(info)}
    </section>`;
  }

  #begin({ text, handle }: Puzzle): void {
    const [base, unfinished] = keeps(this.search.host) ? [recall(STORED)].flat() : [];
    const draft = this.#draft;
    if (draft.error) this.#keepForUndo(draft.text);
    [this.#base, this.#timer, draft.text, draft.options, draft.error] = [
      text,
      undefined,
      handle.source(),
      {},
      undefined,
    ];
    if (base === text && typeof unfinished === "string") draft.take(unfinished);
  }

  readonly #solve = (): void => {
    if (this.search.editor && !this.search.clock.job) this.search.transport.finish();
  };

  #result(run: RunHandle, info: ProblemInfo): Content {
    const { notice, verdict, estimates, method } = this.search;
    if (notice) return html`<b>${notice}</b>`;
    const said = this.#hand.said && html`<span class="unseen">${this.#hand.said}</span>`;
    if (info.kind === "puzzle") return html`${info.parity?.text ?? "The goal can be reached from this board."} ${said}`;
    if (run.status === "running") return `${method?.title}: ${count(run.stats().expanded, "expansion")} so far…`;
    const faults = estimates?.faults.length ? estimates.text : "";
    const missed = verdict?.cheapest === false ? verdict.finding.text : "";
    return html`<b>${info.notes.join(" ")}</b> ${run.narration("expand").text} ${missed} ${faults} ${said}`;
  }

  #tool(tool: Tool, inHand: boolean): TemplateResult {
    return html`<button type="button" aria-pressed=${inHand} @click=${() => this.#hand.take(tool)}>${tool.title}</button>`;
  }

  #costs(): TemplateResult {
    const choose = (event: Event): void => {
      this.#hand.cost = Number(inputValue(event));
    };
    const digits = new Set("23456789").entries();
    return html`<select aria-label="Cost" @change=${choose}>${options(digits, String(this.#hand.cost))}</select>`;
  }

  /** A grid's size, or a problem from a seed. */
  #size({ kind, fenced, places, columns }: ProblemInfo): Content {
    const field = (label: string, value: number, most: number, change?: (value: number) => void): TemplateResult =>
      html`<label class="row">${label} <input type="number" min="1" max=${most} required .value=${change ? live(String(value)) : String(value)}
        @change=${({ target }: { target: HTMLInputElement }) => target.reportValidity() && change?.(target.valueAsNumber)}></label>`;
    if (kind === "graph" || fenced) return nothing;
    const rows = places / columns;
    if (kind === "grid") {
      return html`<div class="row">
        ${field("Rows", rows, 1024, (rows) => this.#hand.apply({ tool: "resize", rows, columns }))}
        ${field("Columns", columns, 1024, (columns) => this.#hand.apply({ tool: "resize", rows, columns }))}
      </div>`;
    }
    const draw = (event: SubmitEvent): void => {
      const size = (event.target as Element).querySelector("input")?.valueAsNumber;
      event.preventDefault();
      this.#keepForUndo(this.#draft.text);
      const seed = Math.floor(Math.random() * 1e4);
      openPuzzle(this.search, kind, { puzzle: `${kind === "tour" ? "tour" : "8-puzzle"}-${size}-${seed}` });
    };
    return html`<form class="row" @submit=${draw}>
      ${kind === "tour" ? field("Cities", places, 64) : field("Moves", 12, 31)}
      <button>${kind === "tour" ? "Random tour" : "Random 8-puzzle"}</button>
    </form>`;
  }

  /** An edit on the picture. A stroke is undone whole, so only its `first` change is kept for that. */
  readonly #replace = (text: string, first: boolean): void => {
    const draft = this.#draft;
    if (text === draft.text) return;
    if (first) this.#keepForUndo(draft.text);
    [draft.text, draft.options, draft.error] = [text, {}, undefined];
    if (this.search.puzzle) this.#open(this.search.puzzle.info.kind, text);
  };

  #keepForUndo(text: string): void {
    this.#earlier.push(text);
    this.#earlier.splice(0, this.#earlier.length - Math.max(1, Math.floor(MOST_UNDONE / text.length)));
  }

  readonly #undo = (): void => {
    const text = this.#earlier.pop();
    if (text === undefined) return;
    this.#draft.take(text);
    this.#load();
  };

  readonly #type = (event: Event): void => {
    [this.#draft.text, this.#draft.options] = [inputValue(event), {}];
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#flush, PAUSE);
    this.search.notify("");
  };

  readonly #flush = (): void => {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#draft.read();
    this.#load();
  };

  /** A text that can be read becomes the problem; any other leaves the last one. */
  readonly #load = (): void => {
    const { reading, error, text } = this.#draft;
    // No link holds a text with a mistake.
    if (keeps(this.search.host)) keep(STORED, error && [this.#base, text]);
    if (reading && this.search.puzzle?.text === this.#base) this.#open(reading.info.kind, reading.attributes.puzzle);
    this.search.refresh();
  };

  #open(kind: ProblemKind, puzzle: string | undefined): void {
    const { search } = this;
    const label = search.puzzle?.info.kind === kind ? search.puzzle.label : undefined;
    openPuzzle(search, kind, { puzzle, label, position: kind === "puzzle" ? undefined : "end" });
    this.#base = search.puzzle?.text;
  }
}
