// Editing a Sudoku on the board. Every stroke makes the edited board the player's puzzle, so nothing is left to save.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, count, inputValue, options } from "../../shell/parts.js";
import type { BoardInfo, RunHandle, View } from "../../wasm/arcstep.js";
import type { Mode } from "../mode.js";
import type { Player } from "../player.js";
import type { Puzzle } from "../puzzle.js";
import type { Attributes } from "../settings.js";
import { SHAPES, shapeEntry } from "../shapes.js";

const BLANKS = ["Backspace", "Delete", " ", ".", "0", "-"];

export class BoardEditor implements Mode {
  readonly name = "edit";
  readonly view: View = { bare: true, heat: false };
  readonly #past: Attributes[] = [];
  readonly #future: Attributes[] = [];
  /** The digit just typed in a cell, which the next may extend to a number such as 12. */
  #typed: { cell: number; digit: string } | undefined;

  constructor(private readonly player: Player) {
    player.transport.seek(0);
    player.select({ focus: player.selection.focus ?? 0 });
  }

  get #board(): BoardInfo | undefined {
    return this.player.puzzle?.info.board;
  }

  fits({ info }: Puzzle): boolean {
    return info.board !== undefined;
  }

  panel(run: RunHandle): Content {
    const board = this.#board;
    if (!board) return nothing;
    const { text, detail } = run.narration("search");
    const clashes = run.clashes() > 0;
    const held = board.cells[this.player.selection.focus ?? -1];
    const key = (symbol: string, value: number): TemplateResult =>
      html`<button type="button" aria-pressed=${value === held && value > 0} @click=${() => this.#write(value)}>${symbol}</button>`;
    const tool = (label: string, usable: boolean, act: () => void): TemplateResult =>
      html`<button type="button" aria-disabled=${!usable} @click=${() => usable && act()}>${label}</button>`;
    const givens = board.cells.filter(Boolean).length;
    return html`<section class="editor" aria-label="Edit the puzzle">
      <div class="keypad" role="group" aria-label="Values">${board.symbols.map((symbol, slot) => key(symbol, slot + 1))}${key("Erase", 0)}</div>
      <div class="row">
        ${tool("Undo", this.#past.length > 0, () => this.#travel(this.#past, this.#future))}
        ${tool("Redo", this.#future.length > 0, () => this.#travel(this.#future, this.#past))}
        ${tool("Clear all", givens > 0, () =>
          this.#change(
            board.boxRows,
            board.boxCols,
            board.cells.map(() => 0),
          ),
        )}
        <button type="button" class="primary" @click=${() => this.player.enter(undefined)}>Done</button>
      </div>
      <p class="state ${clashes ? "problem" : ""}" role="status">${clashes ? `${text} ${detail}` : `${count(givens, "given")}, and none clash.`}</p>
      <div class="row"><label for="shape">Board</label> <select id="shape" @change=${this.#reshape}>${options(SHAPES.map(shapeEntry), `${board.boxRows}x${board.boxCols}`)}</select></div>
      <p class="small">Select a cell, then type or tap its value. Arrow keys move, Delete erases, Ctrl+Z undoes.
        Another size starts an empty board; this one stays in the Puzzle menu.</p>
    </section>`;
  }

  key(event: KeyboardEvent): void {
    const [board, cell, key] = [this.#board, this.player.selection.focus, event.key.toLowerCase()];
    if (event.ctrlKey || event.metaKey) {
      if (key === "y" || (key === "z" && event.shiftKey)) this.#travel(this.#future, this.#past);
      else if (key === "z") this.#travel(this.#past, this.#future);
      else return;
    } else {
      const target = event.target as Element;
      if (!board || cell === undefined || target.matches("select") || (key === " " && target.matches("button"))) return;
      const valueOfSymbol = (text: string): number =>
        board.symbols.findIndex((symbol) => symbol.toLowerCase() === text) + 1;
      const extended = this.#typed && this.#typed.cell === cell ? valueOfSymbol(this.#typed.digit + key) : 0;
      const value = extended || valueOfSymbol(key);
      const ends = key === " " && this.#typed?.cell === cell;
      if (!value && !BLANKS.includes(event.key)) return;
      // Backspace in an empty cell takes back the one before it, as in text.
      if (key === "backspace" && !board.cells[cell] && cell > 0) this.player.select({ focus: cell - 1 });
      if (!ends) this.#write(value);
      const waits = !extended && board.symbols.some((symbol) => symbol.length > 1 && symbol.startsWith(key));
      this.#typed = waits ? { cell, digit: key } : undefined;
      // Moving on lets a board be typed in row by row. A space after a waiting digit only ends its number.
      if (event.key.length === 1 && !waits) this.player.select({ focus: Math.min(cell + 1, board.cells.length - 1) });
    }
    event.preventDefault();
  }

  #write(value: number): void {
    const [board, cell] = [this.#board, this.player.selection.focus];
    if (board && cell !== undefined && board.cells[cell] !== value)
      this.#change(board.boxRows, board.boxCols, board.cells.with(cell, value));
  }

  readonly #reshape = (event: Event): void => {
    const shape = SHAPES.find(({ name }) => name === inputValue(event));
    const cells = this.#board?.cells;
    if (!shape || !cells) return;
    this.#change(shape.rows, shape.cols, cells.length === shape.size ** 2 ? cells : new Array(shape.size ** 2).fill(0));
  };

  #change(rows: number, cols: number, cells: number[]): void {
    const { puzzle, moment } = this.player;
    const edited = puzzle?.handle.withCells(rows, cols, Uint8Array.from(cells));
    if (!puzzle || !edited) return;
    const label =
      cells.length === puzzle.info.names.length ? puzzle.label?.replace(/(, edited)?$/, ", edited") : undefined;
    this.#past.push({ puzzle: moment.puzzle, label: moment.label });
    this.#future.length = 0;
    this.#load({ puzzle: edited.source(), label });
    edited.free();
  }

  #travel(from: Attributes[], to: Attributes[]): void {
    const { puzzle, label } = this.player.moment;
    const state = from.pop();
    if (!state) return;
    to.push({ puzzle, label });
    this.#typed = undefined;
    this.#load(state);
  }

  #load(state: Attributes): void {
    this.player.restartWith(state);
    this.player.select({ focus: this.player.selection.focus ?? 0 });
  }
}
