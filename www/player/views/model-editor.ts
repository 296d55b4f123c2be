// Editing a problem as text. Each text that can be read becomes the player's puzzle; any other leaves the last one.
import { html, nothing } from "lit";
import { firstError, type ParseError } from "../../engine/read.js";
import { type Content, count, inputValue } from "../../shell/parts.js";
import { keep, recall } from "../../shell/session.js";
import { mistake, sourceBox } from "../../shell/source-box.js";
import { ReadingHandle, type RunHandle, type View } from "../../wasm/arcstep.js";
import type { Mode } from "../mode.js";
import { MAX_EDITABLE } from "../open/draft.js";
import { answers } from "../open/question.js";
import type { Player } from "../player.js";
import type { Puzzle } from "../puzzle.js";

export const STARTER = `# Change anything: the picture follows.
var A, B, C in 1..4
A < B
abs(B - C) > 1
C != 2
`;

const SYNTAX = [
  ["var A, B in 1..4", "whole numbers"],
  ["var X, Y in {red, green}", "named values"],
  ["A + 1 <= B or not A = 2", "any condition"],
  ["alldiff(A, B, C)", "every two differ"],
  ["(A, B) in {(1, 3), (2, 4)}", "the allowed rows"],
  ["given A = 2", "fixed from the start"],
  ["queens 8", "alone, a chessboard"],
];

/** Milliseconds without a key before the text is read. */
const PAUSE = 150;
const STORED = "arcstep-unfinished";

/** What was typed, by the problem that was on the board meanwhile. It outlives the editor. */
const drafts = new Map<string, string>();

function draftOf(base: string): string | undefined {
  const [storedBase, text] = [recall(STORED)].flat();
  return drafts.get(base) ?? (storedBase === base && typeof text === "string" ? text : undefined);
}

export class ModelEditor implements Mode {
  readonly name = "edit";
  readonly view: View = { bare: true, heat: false };
  /** The `text` of the puzzle on the board. */
  #base: string | undefined;
  #text = "";
  #error: ParseError | undefined;
  #notes: string[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly player: Player) {
    player.transport.seek(0);
  }

  fits({ info }: Puzzle): boolean {
    return info.board === undefined;
  }

  panel(run: RunHandle): Content {
    const { puzzle } = this.player;
    if (!puzzle) return nothing;
    if (puzzle.text !== this.#base) {
      [this.#base, this.#text] = [puzzle.text, draftOf(puzzle.text) ?? puzzle.handle.source()];
      this.#timer = undefined;
      this.#check();
    }
    const error = this.#error;
    const { text } = run.narration("search");
    const summary = `${count(puzzle.info.names.length, "variable")} and ${count(puzzle.info.arcs, "arc")}. ${this.#notes.join(" ")}`;
    const tooLong = this.#text.length > MAX_EDITABLE && !drafts.has(puzzle.text);
    return html`<section class="editor typed" aria-label="Edit the problem">
      ${tooLong ? html`<p>This problem is too long to edit here. Change its file, and open that again.</p>` : sourceBox(this.#text, error, this.#input, this.#flush)}
      <div class="row">
        <p class="state ${error ? "problem" : ""}" id="mistake" role="status">${
          error ? mistake(error, this.#text) : `${summary} ${run.domains().some(({ length }) => !length) ? text : ""}`
        }</p>
        <button type="button" class="primary" @click=${this.#done}>Done</button>
      </div>
      ${error ? answers(error, this.#text, this.#type) : nothing}
      <dl class="syntax small">${SYNTAX.map(([example, meaning]) => html`<dt>${example}</dt><dd>${meaning}</dd>`)}</dl>
    </section>`;
  }

  readonly #input = (event: Event): void => this.#type(inputValue(event));

  readonly #type = (text: string): void => {
    this.#text = text;
    drafts.set(this.#base ?? "", this.#text);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#flush, PAUSE);
    this.player.refresh();
  };

  #check(): void {
    const reading = ReadingHandle.typed(this.#text);
    [this.#error, this.#notes] = [firstError(reading), reading.notes()];
    reading.free();
  }

  readonly #flush = (): void => {
    const [{ player }, base] = [this, this.#base];
    if (this.#timer === undefined || base === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#check();
    // No link holds a text with a mistake.
    keep(STORED, this.#error && [base, this.#text]);
    player.refresh();
    if (this.#error || player.puzzle?.text !== base) return;
    const { graph, layout } = player.moment;
    player.restartWith({ puzzle: this.#text, graph, layout });
    drafts.delete(base);
    this.#base = player.puzzle?.text;
    // Queens and graphs are written anew, without their comments.
    drafts.set(this.#base ?? "", this.#text);
  };

  readonly #done = (): void => {
    this.#flush();
    this.player.enter(undefined);
    if (this.#error)
      this.player.notify("Your text has a mistake, so this is its last good version. Edit brings it back.");
  };
}
